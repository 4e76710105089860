package dev.variate.tck;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Plugin;
import dev.variate.api.SideStream;
import dev.variate.registry.Registry;
import dev.variate.tck.Result.Outcome;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/** Sound plugins pass the kit, and each of its rules catches a plugin that breaks it. */
class ConformanceTest {
  private static final Registry REGISTRY = Registry.load();

  /** A plugin with a sampler and nothing else; high must be above low. */
  record Bare(double low, long high) implements Distribution {
    @Override
    public double sample(RandomGenerator random) {
      return random.nextDouble(low, (double) high);
    }
  }

  public static final class BareProvider implements DistributionProvider {
    private static final Parameter LOW = Parameter.between("low", 100, 200);
    private static final Parameter HIGH = Parameter.count("high", 0).and("above low");

    @Override
    public String name() {
      return "bare";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(LOW, HIGH);
    }

    @Override
    public Bare create(Parameters values) {
      HIGH.check(values.get("high"), values.get("high") > values.get("low"));
      return new Bare(values.get("low"), values.getLong("high"));
    }
  }

  @AfterEach
  void mend() {
    FlawedDecay.flaw = FlawedDecay.Flaw.NONE;
    FlawedInflation.flaw = FlawedInflation.Flaw.NONE;
  }

  private static Set<String> rules(List<Result> results, Outcome outcome) {
    return results.stream().filter(r -> r.outcome() == outcome).map(Result::rule).collect(toSet());
  }

  private static void assertCaught(Plugin plugin, String rule) {
    List<Result> results =
        Contract.of(plugin).stream()
            .filter(c -> c.rule().equals(rule))
            .limit(1)
            .map(Check::run)
            .toList();
    assertEquals(Set.of(rule), rules(results, Outcome.FAILED), results.toString());
  }

  @TestFactory
  Stream<DynamicTest> aSoundPluginPassesThroughJUnit() {
    return ConformanceTests.of(new FlawedDecay.Provider(), "flawed-decay(3)");
  }

  @ParameterizedTest
  @EnumSource(names = "NONE", mode = EnumSource.Mode.EXCLUDE)
  void aFlawedEngineIsCaught(FlawedEngine.Flaw flaw) {
    assertCaught(FlawedEngine.with(flaw), flaw.rule);
  }

  @ParameterizedTest
  @EnumSource(names = "NONE", mode = EnumSource.Mode.EXCLUDE)
  void aFlawedDistributionIsCaught(FlawedDecay.Flaw flaw) {
    FlawedDecay.flaw = flaw;
    assertCaught(new FlawedDecay.Provider(), flaw.rule);
  }

  @ParameterizedTest
  @EnumSource(names = "NONE", mode = EnumSource.Mode.EXCLUDE)
  void aFlawedCombinatorIsCaught(FlawedInflation.Flaw flaw) {
    FlawedInflation.flaw = flaw;
    assertCaught(new FlawedInflation.Provider(), flaw.rule);
  }

  @Test
  void withoutItsFlawACombinatorPassesAloneAndAsAPart() {
    Plugin provider = new FlawedInflation.Provider();
    String nested = "1 - mixture([1, 2], [flawed-inflation(gamma(2, 1)), poisson(2) / 4])";
    for (List<Result> results :
        List.of(Conformance.check(provider), Conformance.check(provider, nested))) {
      assertEquals(List.of(), results.stream().filter(Result::failed).toList());
      assertTrue(rules(results, Outcome.PASSED).containsAll(Set.of("fit", "density", "json")));
    }
  }

  /** A uniform value, whose start and width are in the first row of a matrix. */
  @SuppressWarnings("ArrayRecordComponent") // A matrix is what is tested.
  public record Boxed(double[][] limits) implements Distribution {
    @Override
    public double sample(RandomGenerator random) {
      return limits[0][0] + random.nextDouble() * limits[0][limits[0].length - 1];
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Boxed that && Arrays.deepEquals(limits, that.limits);
    }

    @Override
    public int hashCode() {
      return Arrays.deepHashCode(limits);
    }
  }

  public static final class BoxedProvider implements DistributionProvider {
    @Override
    public String name() {
      return "boxed";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.positive("limits").matrix());
    }

    @Override
    public Boxed create(Parameters values) {
      return new Boxed(values.getMatrix("limits"));
    }
  }

  @Test
  void aMatrixIsFoundAndAConstructorThatDoesNotCheckItIsCaught() {
    List<Result> results = Conformance.check(new BoxedProvider());
    assertEquals(Set.of("constructor"), rules(results, Outcome.FAILED), results.toString());
    assertTrue(rules(results, Outcome.PASSED).containsAll(Set.of("bad-parameters", "json")));
  }

  @Test
  void withoutItsFlawAnEnginePassesEveryRuleAndEachRuleHasAFlaw() {
    List<Result> results = Conformance.check(new FlawedEngine());
    Set<String> broken =
        Arrays.stream(FlawedEngine.Flaw.values()).skip(1).map(flaw -> flaw.rule).collect(toSet());
    broken.remove("creation");
    assertEquals(List.of(), results.stream().filter(r -> r.outcome() != Outcome.PASSED).toList());
    assertEquals(broken, rules(results, Outcome.PASSED));
  }

  @Test
  void withoutItsFlawADistributionPassesEveryRuleAndEachRuleHasAFlaw() {
    List<Result> results = Conformance.check(new FlawedDecay.Provider());
    Set<String> broken =
        Arrays.stream(FlawedDecay.Flaw.values()).skip(1).map(flaw -> flaw.rule).collect(toSet());
    broken.remove("examples");
    broken.add("registration");
    assertEquals(List.of(), results.stream().filter(r -> r.outcome() != Outcome.PASSED).toList());
    assertEquals(broken, rules(results, Outcome.PASSED));
  }

  @Test
  void massThatPilesUpAtALimitRaisesNoFalseAlarm() {
    Registry registry = Registry.load();
    for (String law :
        List.of("weibull(0.005, 100)", "frechet(0.05, 0.5, 250)", "kumaraswamy(0.002, 0.08)")) {
      assertEquals(
          List.of(), Conformance.check(registry, law).stream().filter(Result::failed).toList());
    }
  }

  @Test
  void whatDoesNotApplyIsNotPassed() {
    List<Result> bare = Conformance.check(new BareProvider(), "bare(150, 400)");
    assertEquals(
        Set.of(),
        rules(bare, Outcome.FAILED),
        bare.stream().filter(Result::failed).toList().toString());
    assertTrue(
        rules(bare, Outcome.NOT_APPLICABLE)
            .containsAll(
                Set.of("fit", "inverses", "monotone", "density", "nan", "moments", "mode")));
    assertEquals(
        Set.of("uniform-words", "uniform-draws"),
        rules(Conformance.check(REGISTRY, "secure"), Outcome.PASSED));
  }

  @Test
  void parametersAreFoundForEveryFamily() {
    REGISTRY
        .families()
        .forEach(
            f -> assertFalse(Examples.of(REGISTRY, Factory.of(f.provider())).isEmpty(), f.name()));
    assertFalse(Examples.of(REGISTRY, Factory.of(new BareProvider())).isEmpty());
  }

  @Test
  void anUnknownSubjectIsRefused() {
    var refusal =
        assertThrows(IllegalArgumentException.class, () -> Conformance.check(REGISTRY, "gama"));
    assertTrue(refusal.getMessage().contains("gamma"), refusal.getMessage());
    assertThrows(IllegalArgumentException.class, () -> Conformance.check(REGISTRY, "gamma(-1, 1)"));
    assertThrows(IllegalArgumentException.class, () -> Conformance.check(new FlawedEngine(), "x"));
  }

  @Test
  void junitSeesFailuresAndSkips() {
    FlawedDecay.flaw = FlawedDecay.Flaw.HAS_A_WRONG_MODE;
    assertThrows(AssertionFailedError.class, mode(new FlawedDecay.Provider()).getExecutable());
    assertThrows(TestAbortedException.class, mode(new BareProvider()).getExecutable());
  }

  private static DynamicTest mode(Plugin plugin) {
    return ConformanceTests.of(plugin)
        .filter(test -> test.getDisplayName().endsWith(" mode"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aCheckThatNeverEndsFails() {
    Check endless = new Check("s", "r", "p", () -> new CountDownLatch(1).await());
    assertTrue(endless.run(Duration.ofMillis(20)).detail().startsWith("did not end"));
  }

  @Test
  void theExtremeWordsStartTheExtremeSideStreams() {
    assertEquals(0, new SideStream(SamplerChecks.SIDE_LEAST).nextLong());
    assertEquals(-1, new SideStream(SamplerChecks.SIDE_GREATEST).nextLong());
  }
}
