package dev.variate.tck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.VectorDistribution;
import dev.variate.registry.Registry;
import dev.variate.tck.Result.Outcome;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each rule for vectors passes a sound plugin, and catches one that breaks it. */
class VectorConformanceTest {
  private static final Registry REGISTRY =
      Registry.builder().add(new FlawedPair.Provider()).build();

  /** Its only coordinate leans towards 0. */
  record Leaning() implements VectorDistribution.Copula {
    @Override
    public int dimension() {
      return 1;
    }

    @Override
    public double[] sample(RandomGenerator random) {
      return new double[] {StrictMath.pow(random.nextDouble(), 1.1)};
    }
  }

  /** It states a fair coin, and throws one of 47%. */
  record Coin() implements VectorDistribution.Discrete {
    @Override
    public int dimension() {
      return 1;
    }

    @Override
    public double[] sample(RandomGenerator random) {
      return new double[] {random.nextDouble() < 0.47 ? 1 : 0};
    }

    @Override
    public double logPdf(double[] x) {
      return StrictMath.log(0.5);
    }
  }

  /** It counts in an int within a fill, and so repeats its start past 2^31. */
  record Wrapping() implements VectorDistribution.Sequence {
    @Override
    public int dimension() {
      return 1;
    }

    @Override
    public long length() {
      return 1L << 40;
    }

    @Override
    public Points points(long key) {
      return (index, out, offset, count) -> {
        for (int i = 0; i < count; i++) {
          out[offset + i] = (double) (i == 0 ? index : (int) index + i);
        }
      };
    }
  }

  @AfterEach
  void mend() {
    FlawedPair.flaw = FlawedPair.Flaw.NONE;
  }

  private static void assertCaught(List<Check> checks, String rule) {
    Result result =
        checks.stream().filter(c -> c.rule().equals(rule)).findFirst().orElseThrow().run();
    assertTrue(result.failed() && !result.detail().startsWith("threw"), result::toString);
  }

  private static Supplier<VectorSample> sample(VectorDistribution d) {
    return VectorSample.shared(() -> REGISTRY.vectorGenerator(d, GeneratorChecks.SEEDED));
  }

  @Test
  void aSoundPluginPassesEveryRuleOfItsKind() {
    assertEquals(
        List.of("points", "margins"),
        Conformance.check(new FlawedPair.Provider(), "flawed-pair(3)").stream()
            .filter(result -> result.outcome() != Outcome.PASSED)
            .map(result -> result.failed() ? result.toString() : result.rule())
            .toList());
  }

  @ParameterizedTest
  @EnumSource(names = "NONE", mode = EnumSource.Mode.EXCLUDE)
  void aFlawIsCaught(FlawedPair.Flaw flaw) {
    FlawedPair.flaw = flaw;
    assertCaught(Contract.of(REGISTRY, "flawed-pair"), flaw.rule);
  }

  @Test
  void eachKindOfDistributionIsHeldToItsPromise() {
    assertCaught(new VectorMomentChecks("", new Leaning(), sample(new Leaning())).all(), "margins");
    assertCaught(new VectorDensityChecks("", new Coin(), sample(new Coin())).all(), "fit");
    assertCaught(new VectorSamplerChecks("", new Wrapping()).all(), "points");
  }

  @Test
  void parametersAreFoundForEveryBuiltIn() {
    REGISTRY
        .vectorFamilies()
        .forEach(f -> assertFalse(Examples.of(REGISTRY, Factory.of(f)).isEmpty(), f.name()));
  }
}
