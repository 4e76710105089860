package dev.variate.suite.contract;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import dev.variate.api.Profile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** What the library's classes may use, so that the bits are the same everywhere. */
class ArchitectureTest {
  /** The folder of each module, by the package under {@code dev.variate}. */
  private static final Map<String, String> MODULES =
      Map.of(
          "api", "api",
          "engines", "engines",
          "distributions", "distributions",
          "registry", "registry",
          "fit", "fit",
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
  void nothingNeedsTheJdksRandomModule() {
    forbid(
            "look up a JDK algorithm, which a trimmed runtime lacks",
            use ->
                use.getTargetOwner().getPackageName().equals("java.util.random")
                    && Set.of("of", "getDefault", "all").contains(use.getName()))
        .check(MAIN);
  }

  @Test
  void oneClassChoosesByTheJdksVersion() {
    forbid(
            "ask for the JDK's version outside JdkTuning",
            use ->
                isTo(use, "java.lang.Runtime")
                    && use.getName().equals("version")
                    && !isFrom(use, "JdkTuning"))
        .check(MAIN);
  }

  @Test
  void onePackageKeepsThreadLocals() {
    forbid(
            "use a thread-local outside api.scratch, since it can keep a class loader alive",
            use ->
                use.getTargetOwner().isAssignableTo(ThreadLocal.class)
                    && !use.getOriginOwner().getPackageName().equals("dev.variate.api.scratch"))
        .check(MAIN);
  }

  @Test
  void samplersDeriveWordsInOnePlace() {
    forbid(
            "mix words outside DerivedWords and the engines",
            use ->
                isTo(use, "dev.variate.api.words.SplitMix")
                    && !use.getOriginOwner().getName().startsWith("dev.variate.engines.")
                    && !isFrom(use, "SplitMix")
                    && !isFrom(use, "DerivedWords"))
        .check(MAIN);
  }

  private static boolean isFrom(JavaAccess<?> use, String simpleName) {
    return outermost(use.getOriginOwner()).endsWith("." + simpleName);
  }

  private static boolean isTo(JavaAccess<?> use, String owner) {
    return use.getTargetOwner().getName().equals(owner);
  }

  /** Calls and method references alike. */
  private static ArchRule forbid(String what, Predicate<JavaAccess<?>> forbidden) {
    return noClasses().should().accessTargetWhere(describe(what, forbidden));
  }
}
