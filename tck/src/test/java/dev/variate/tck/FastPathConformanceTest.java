package dev.variate.tck;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DirectProvider;
import dev.variate.api.Distribution;
import dev.variate.api.Formulas;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The kit catches a fast path that changes a value. */
class FastPathConformanceTest {
  enum Flaw {
    NONE(),
    CREATES_FROM_LIMITS_OUT_OF_ORDER("direct"),
    SAMPLES_THE_HIGH_BITS_ONLY("direct"),
    FILLS_WITH_THE_FIRST_PARAMETERS("direct"),
    TURNS_DOWN_A_NEGATIVE_LIMIT("bad-parameters"),
    DRAWS_ANOTHER_FIRST_VALUE("bad-parameters"),
    HAS_A_DENSITY_OUTSIDE_ITS_SUPPORT("function-blocks");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<String> rules;

    Flaw(String... rules) {
      this.rules = List.of(rules);
    }
  }

  static final class Flat extends CachedDistribution {
    private static final long serialVersionUID = 1;
    private final double low;
    private final double high;
    private final Flaw flaw;

    Flat(double low, double high, Flaw flaw) {
      this.low = low;
      this.high = high;
      this.flaw = flaw;
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {low, high, flaw};
    }

    @Override
    protected double sampleOnce(long word) {
      return super.sampleOnce(flaw == Flaw.DRAWS_ANOTHER_FIRST_VALUE ? ~word : word);
    }

    @Override
    protected Formulas newFormulas() {
      return new Formulas(low, high) {
        @Override
        protected double pdf(double x) {
          return 1 / (high - low);
        }

        @Override
        protected double cdf(double x) {
          return (x - low) / (high - low);
        }

        @Override
        protected double quantile(double p) {
          return low + p * (high - low);
        }

        @Override
        public boolean pdfAll(double[] x, double[] out, int count) {
          for (int i = 0; i < count; i++) {
            boolean known = x[i] > low && x[i] < high;
            out[i] =
                known || flaw == Flaw.HAS_A_DENSITY_OUTSIDE_ITS_SUPPORT ? pdf(x[i]) : Double.NaN;
          }
          return true;
        }
      };
    }
  }

  static final class FlatProvider extends AbstractDistributionProvider implements DirectProvider {
    private static final Parameter HIGH = Parameter.finite("high").and("above low");
    private final Flaw flaw;

    FlatProvider(Flaw flaw) {
      super("flat", "A uniform distribution with one flaw, or none");
      this.flaw = flaw;
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.finite("low"), HIGH);
    }

    @Override
    public Flat create(Parameters values) {
      double low = values.get("low");
      return new Flat(low, HIGH.check(values.get("high"), values.get("high") > low), flaw);
    }

    @Override
    public boolean meetsConditions(double[] values) {
      return values[1] > values[0] && (values[0] >= 0 || flaw != Flaw.TURNS_DOWN_A_NEGATIVE_LIMIT);
    }

    @Override
    public Distribution create(double low, double high, double c) {
      if (flaw == Flaw.CREATES_FROM_LIMITS_OUT_OF_ORDER && high < low) {
        return new Flat(high, low, flaw);
      }
      return high > low ? new Flat(low, high, flaw) : null;
    }

    @Override
    public double sample(long word, double low, double high, double c) {
      long used = flaw == Flaw.SAMPLES_THE_HIGH_BITS_ONLY ? word >>> 20 << 20 : word;
      return DirectProvider.super.sample(used, low, high, c);
    }

    @Override
    public void fill(
        long[] words, double[] low, double[] high, double[] c, double[] out, int count) {
      for (int i = 0; i < count; i++) {
        int at = flaw == Flaw.FILLS_WITH_THE_FIRST_PARAMETERS ? 0 : i;
        out[i] = sample(words[i], low[at], high[at], 0);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void justTheFlawedPathFails(Flaw flaw) {
    List<Result> results =
        Contract.of(new FlatProvider(flaw), "flat(1, 2)").stream()
            .filter(
                check ->
                    Set.of("bad-parameters", "direct", "function-blocks").contains(check.rule()))
            .map(Check::run)
            .toList();
    assertEquals(3, results.size());
    assertEquals(flaw.rules, results.stream().filter(Result::failed).map(Result::rule).toList());
  }
}
