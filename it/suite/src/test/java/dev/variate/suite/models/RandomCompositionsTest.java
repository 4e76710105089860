package dev.variate.suite.models;

import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Distribution;
import dev.variate.api.MixedDistribution;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** Laws composed at random, up to four deep, keep every promise that a plain one does. */
class RandomCompositionsTest {
  private static final Options SEEDED = Options.defaults().seed(7);
  private static final int DRAWS = 20_000;

  /** By Dvoretzky, Kiefer and Wolfowitz, a sound law is this far from its draws once in 1e9. */
  private static final double BOUND = Math.sqrt(Math.log(2e9) / (2 * DRAWS));

  @Provide
  Arbitrary<String> laws() {
    return Arbitraries.integers().between(1, 4).flatMap(RandomCompositionsTest::law);
  }

  private static Arbitrary<String> law(int depth) {
    if (depth == 0) {
      return Arbitraries.of(
          "normal(1, 2)",
          "gamma(shape=0.6, scale=3)",
          "cauchy",
          "uniform(-3, 4)",
          "poisson(3)",
          "binomial(5, 0.4)",
          "constant(0.5)",
          "empirical([-1, 0.25, 2, 2, 7], [1, 0, 2, 1, 3])",
          "histogram([0, 1, 3, 4], [2, 0, 1])",
          "piecewise-linear([-2, 0, 5], [0, 3, 1])");
    }
    Arbitrary<String> form =
        Arbitraries.of(
            "3 + 2 * (X)",
            "0.1 - (X) / 3",
            "-(X)",
            "mixture([2, 1], [X, Y])",
            "mixture([1, 0, 1], [X, t(1), 4 + (Y)])",
            "clamp(X, -1, 2.5)",
            "round(X)",
            "floor(X)",
            "ceil(X)",
            "order-statistic(X, 2, 5)",
            "truncate(X, P20, P90)",
            "truncate(X, P90)");
    return Combinators.combine(form, law(depth - 1), law(Math.min(depth - 1, 1)))
        .as(RandomCompositionsTest::compose);
  }

  /** Limits at quantiles always enclose mass, and lie on an atom wherever there is one. */
  private static String compose(String form, String x, String y) {
    Distribution base = REGISTRY.distribution(x);
    String limited =
        form.contains("P90")
            ? form.replace("P20", "" + base.quantile(0.2)).replace("P90", "" + base.quantile(0.9))
            : form;
    return limited.replace("X", x).replace("Y", y);
  }

  @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
  void drawsFitTheCdf(@ForAll("laws") String expression) {
    Distribution law = REGISTRY.distribution(expression);
    double[] values = new double[DRAWS];
    REGISTRY.generator(expression, SEEDED).fill(values);
    Arrays.sort(values);
    assertTrue(law.support().contains(values[0]) && law.support().contains(values[DRAWS - 1]));
    for (int i = DRAWS / 80; i < DRAWS; i += DRAWS / 40) {
      double x = values[i];
      double atMost = DoubleStream.of(values).filter(value -> value <= x).count() / (double) DRAWS;
      double equal = DoubleStream.of(values).filter(value -> value == x).count() / (double) DRAWS;
      double mass =
          law instanceof MixedDistribution mixed
              ? mixed.mass(x)
              : law instanceof Distribution.Discrete ? law.pdf(x) : 0;
      assertEquals(atMost, law.cdf(x), BOUND, "cdf at " + x);
      assertEquals(equal, mass, 2 * BOUND, "mass at " + x);
    }
  }

  @Property(tries = 200, seed = "2", shrinking = ShrinkingMode.OFF)
  void textJsonFillAndNextAgree(@ForAll("laws") String expression) {
    Distribution law = REGISTRY.distribution(expression);
    String text = REGISTRY.expression(law);
    assertEquals(law, REGISTRY.distribution(text));

    Generator generator = REGISTRY.generator(expression, SEEDED);
    String json = generator.toJSON();
    assertEquals(law, REGISTRY.fromJSON(json).distribution());
    // A live engine makes the generator draw one value at a time.
    generator.engine();
    double[] singly = DoubleStream.generate(generator::next).limit(1500).toArray();
    for (Generator twin :
        List.of(
            REGISTRY.fromJSON(json),
            REGISTRY.generator(text, SEEDED),
            REGISTRY.generator(law, SEEDED))) {
      double[] filled = new double[singly.length];
      twin.fill(filled, 0, 37);
      twin.fill(filled, 37, filled.length);
      assertArrayEquals(singly, filled);
    }
  }
}
