package dev.variate.suite.contract;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import dev.variate.api.Profile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who may use what, and the arithmetic that keeps the bits the same everywhere. */
class ArchitectureTest {
  /** The folder of each module, by the package under {@code dev.variate}. */
  private static final Map<String, String> MODULES =
      Map.of(
          "api", "api",
          "engines", "engines",
          "distributions", "distributions",
          "registry", "registry",
          "tck", "tck");

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .importPackages(MODULES.keySet().stream().map(name -> "dev.variate." + name).toList())
          .that(describe("are main code", ArchitectureTest::isMain));

  /** Their results may differ between JDKs and processors; fma is very slow on some. */
  private static final Set<String> NOT_PORTABLE =
      Set.of(
          "log", "log10", "log1p", "exp", "expm1", "pow", "sin", "cos", "tan", "asin", "acos",
          "atan", "atan2", "sinh", "cosh", "tanh", "cbrt", "hypot", "fma", "random");

  private static final Set<String> MOMENTS =
      Set.of("mean", "variance", "standardDeviation", "skewness", "kurtosis", "entropy");

  private static boolean isMain(JavaClass type) {
    String module = MODULES.get(type.getName().split("\\.", -1)[2]);
    String file = outermost(type).replace('.', '/') + ".java";
    return Files.exists(Path.of("../..", module, "src/main/java", file));
  }

  private static String outermost(JavaClass type) {
    return type.getName().replaceFirst("\\$.*", "");
  }

  @ParameterizedTest
  @CsvSource({
    "api, dev.variate.api..",
    "engines, dev.variate.api..",
    "distributions, dev.variate.api.. org.apache.commons.numbers..",
    "registry, dev.variate.api dev.variate.api.names dev.variate.api.numerics dev.variate.api.snapshots com.fasterxml.jackson.. org.snakeyaml.engine..",
    "tck, dev.variate.api dev.variate.registry org.junit.jupiter.api.."
  })
  void aModuleUsesOnlyWhatItMay(String module, String allowed) {
    List<String> packages = new ArrayList<>(List.of(allowed.split(" ", -1)));
    packages.addAll(List.of("java..", "org.jspecify..", "com.google.auto.service"));
    packages.add("dev.variate." + module + "..");
    classes()
        .that()
        .resideInAPackage("dev.variate." + module + "..")
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(packages.toArray(String[]::new))
                .or(describe("are primitive", type -> type.getBaseComponentType().isPrimitive())))
        .check(MAIN);
  }

  @Test
  void theRegistryNamesNoBuiltInClassEvenAsText() throws Exception {
    try (Stream<Path> files = Files.walk(Path.of("../../registry/src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        List<String> named =
            Files.readAllLines(file).stream()
                .filter(line -> line.matches(".*dev\\.variate\\.(engines|distributions)\\.[A-Z].*"))
                .toList();
        assertEquals(List.of(), named, file.toString());
      }
    }
  }

  @Test
  void onlyTheJUnitFrontNeedsJUnit() {
    noClasses()
        .that()
        .doNotHaveSimpleName("ConformanceTests")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.junit..")
        .check(MAIN);
  }

  @Test
  void enginesAndDefaultSamplersKnowNoProfile() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.variate.engines..", "dev.variate.distributions..")
        .and()
        .resideOutsideOfPackage("dev.variate.distributions.profiles..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("dev.variate.distributions.profiles..")
                .or(
                    describe(
                        "are Profile", type -> outermost(type).equals(Profile.class.getName()))))
        .check(MAIN);
  }

  /** The api's default methods are implemented in its inner packages, which need its types. */
  @Test
  void packagesFormNoCycle() {
    slices()
        .matching("dev.variate.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            resideInAnyPackage("dev.variate.api.*"), resideInAnyPackage("dev.variate.api"))
        .check(MAIN);
  }

  @Test
  void mathsIsPortable() {
    forbid(
            "use a function of Math that may differ between machines",
            use -> isTo(use, "java.lang.Math") && NOT_PORTABLE.contains(use.getName()))
        .check(MAIN);
  }

  @Test
  void onlyMomentsUseLibrariesThatCallMath() {
    forbid(
            "use Commons Numbers beyond plain arithmetic, outside a moment",
            use -> callsMath(use) && !isInMoment(use))
        .check(MAIN);
  }

  private static boolean callsMath(JavaAccess<?> use) {
    String numbers = "org.apache.commons.numbers.";
    boolean plain =
        isTo(use, numbers + "core.Sum")
            || (isTo(use, numbers + "core.DD") && !use.getName().equals("pow"));
    return use.getTargetOwner().getName().startsWith(numbers) && !plain;
  }

  private static boolean isInMoment(JavaAccess<?> use) {
    return MOMENTS.contains(use.getOrigin().getName())
        || outermost(use.getOriginOwner()).endsWith("Moments");
  }

  @Test
  void onlyTheJdkEnginesNeedTheJdksRandomModule() {
    forbid(
            "look up a JDK algorithm, which a trimmed runtime lacks",
            use ->
                use.getTargetOwner().getPackageName().equals("java.util.random")
                    && Set.of("of", "getDefault", "all").contains(use.getName())
                    && !use.getOriginOwner().getName().startsWith("dev.variate.engines.Jdk"))
        .check(MAIN);
  }

  private static boolean isTo(JavaAccess<?> use, String owner) {
    return use.getTargetOwner().getName().equals(owner);
  }

  /** Calls and method references alike. */
  private static ArchRule forbid(String what, Predicate<JavaAccess<?>> forbidden) {
    return noClasses().should().accessTargetWhere(describe(what, forbidden));
  }
}
