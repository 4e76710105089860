package dev.variate.tck;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.SideStream;
import dev.variate.api.Support;
import java.io.NotSerializableException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;

/** The exponential distribution with one flaw, or none. */
public record FlawedDecay(double rate) implements Distribution {
  /** Each flaw, with the rule that must catch it. */
  enum Flaw {
    NONE(""),
    REMEMBERS_ITS_CALLS("one-word"),
    ROUNDS_OTHERWISE_IN_BLOCKS("blocks"),
    IGNORES_THE_OFFSET("fill"),
    LEAVES_ITS_SUPPORT("support"),
    TAKES_THE_LOG_OF_ZERO("extreme-words"),
    DRAWS_FROM_ELSEWHERE("determinism"),
    COUNTS_ITS_DRAWS("skip"),
    SHARES_A_COUNT_WITH_COPIES("copy"),
    IS_NOT_RECOGNISED_AGAIN("json"),
    CANNOT_BE_SERIALIZED("serialization"),
    IS_TWO_PERCENT_TOO_WIDE("fit"),
    CUTS_OFF_ITS_TAIL("fit"),
    HAS_ONE_WILD_VALUE_IN_100000("fit"),
    HAS_A_DIP_IN_ITS_CDF("monotone"),
    HAS_A_WRONG_LOG_TAIL("tails"),
    HAS_A_ROUGH_QUANTILE("inverses"),
    INVERTS_ONE_LESS_Q("far-tails"),
    HAS_AN_UNSCALED_DENSITY("density"),
    TURNS_NAN_INTO_ZERO("nan"),
    THROWS_FOR_A_BAD_PROBABILITY("nan"),
    HAS_A_WRONG_MEAN("moments"),
    CONFUSES_VARIANCE_AND_DEVIATION("deviation"),
    HAS_A_WRONG_MODE("mode"),
    ALLOWS_A_NEGATIVE_RATE("bad-parameters"),
    REFUSES_WITHOUT_A_NAME("bad-parameters"),
    LETS_NAN_INTO_ITS_CONSTRUCTOR("constructor"),
    READS_BACK_THE_SCALE("accessors"),
    ACCEPTS_NOTHING("examples");

    final String rule;

    Flaw(String rule) {
      this.rule = rule;
    }
  }

  /** Not a component, which would make it a parameter. */
  static volatile Flaw flaw = Flaw.NONE;

  private static final AtomicLong CALLS = new AtomicLong();

  public FlawedDecay {
    if (!(flaw == Flaw.LETS_NAN_INTO_ITS_CONSTRUCTOR && Double.isNaN(rate))) {
      rule().check(rate, flaw != Flaw.ACCEPTS_NOTHING);
    }
    if (flaw == Flaw.REFUSES_WITHOUT_A_NAME && rate == 1) {
      throw new IllegalArgumentException("no");
    }
  }

  private static Parameter rule() {
    return flaw == Flaw.ALLOWS_A_NEGATIVE_RATE
        ? Parameter.finite("rate")
        : Parameter.positive("rate");
  }

  @Override
  public double sample(RandomGenerator random) {
    double u = random.nextDouble();
    double x = -StrictMath.log1p(-u) / rate;
    return switch (flaw) {
      case REMEMBERS_ITS_CALLS,
          DRAWS_FROM_ELSEWHERE,
          COUNTS_ITS_DRAWS,
          SHARES_A_COUNT_WITH_COPIES ->
          new SideStream(CALLS.incrementAndGet()).nextExponential() / rate;
      case LEAVES_ITS_SUPPORT -> x - 0.001;
      case TAKES_THE_LOG_OF_ZERO -> -StrictMath.log(u) / rate;
      case IS_TWO_PERCENT_TOO_WIDE -> x * 1.02;
      case CUTS_OFF_ITS_TAIL -> x * rate > 9 ? x - 9 / rate : x;
      case HAS_ONE_WILD_VALUE_IN_100000 -> u < 1e-5 ? 50 / rate : x;
      default -> x;
    };
  }

  @Override
  public Sampler sampler() {
    Sampler plain = Distribution.super.sampler();
    return new Sampler() {
      @Override
      public double sample(long word) {
        return plain.sample(word);
      }

      @Override
      public void fill(long[] words, double[] out, int offset, int count) {
        plain.fill(words, out, flaw == Flaw.IGNORES_THE_OFFSET ? 0 : offset, count);
        if (flaw == Flaw.ROUNDS_OTHERWISE_IN_BLOCKS && count == BLOCK) {
          out[offset + 1000] = Math.nextUp(out[offset + 1000]);
        }
      }
    };
  }

  @Override
  public Support support() {
    return Support.NON_NEGATIVE;
  }

  @Override
  public double pdf(double x) {
    return x < 0 ? 0 : (flaw == Flaw.HAS_AN_UNSCALED_DENSITY ? 1 : rate) * Math.exp(-rate * x);
  }

  @Override
  public double cdf(double x) {
    if (flaw == Flaw.TURNS_NAN_INTO_ZERO && !(x > 0)) {
      return 0;
    }
    double dip = flaw == Flaw.HAS_A_DIP_IN_ITS_CDF && rate * x > 8 && rate * x < 9 ? 1e-3 : 0;
    return -Math.expm1(-rate * Math.max(x, 0)) - dip;
  }

  @Override
  public double sf(double x) {
    return Math.exp(-rate * Math.max(x, 0));
  }

  @Override
  public double logSf(double x) {
    return (flaw == Flaw.HAS_A_WRONG_LOG_TAIL ? -1 : -rate) * Math.max(x, 0);
  }

  @Override
  public double quantile(double p) {
    if (flaw == Flaw.THROWS_FOR_A_BAD_PROBABILITY && p > 1) {
      throw new IllegalArgumentException("p is above 1");
    }
    double x = p >= 0 ? -Math.log1p(-p) / rate : Double.NaN;
    return flaw == Flaw.HAS_A_ROUGH_QUANTILE ? (double) (float) x : x;
  }

  @Override
  public double isf(double q) {
    return flaw == Flaw.INVERTS_ONE_LESS_Q ? quantile(1 - q) : Distribution.super.isf(q);
  }

  @Override
  public double mean() {
    return (flaw == Flaw.HAS_A_WRONG_MEAN ? 1.0001 : 1) / rate;
  }

  @Override
  public double variance() {
    return flaw == Flaw.CONFUSES_VARIANCE_AND_DEVIATION ? 1 / rate : 1 / (rate * rate);
  }

  @Override
  public double standardDeviation() {
    return 1 / rate;
  }

  @Override
  public double mode() {
    return flaw == Flaw.HAS_A_WRONG_MODE ? mean() : 0;
  }

  private Object writeReplace() throws NotSerializableException {
    if (flaw == Flaw.CANNOT_BE_SERIALIZED) {
      throw new NotSerializableException("a table");
    }
    return this;
  }

  /** Its provider. */
  public static final class Provider implements DistributionProvider {
    private final AtomicLong made = new AtomicLong();

    @Override
    public String name() {
      return "flawed-decay";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(rule());
    }

    @Override
    public FlawedDecay create(Parameters values) {
      long drift = flaw == Flaw.IS_NOT_RECOGNISED_AGAIN ? made.incrementAndGet() : 0;
      return new FlawedDecay(values.get("rate") + (double) drift);
    }

    @Override
    public Optional<Parameters> parametersOf(Distribution distribution) {
      return flaw == Flaw.READS_BACK_THE_SCALE && distribution instanceof FlawedDecay decay
          ? Optional.of(Parameters.ofNumbers(parameters(), 1 / decay.rate()))
          : DistributionProvider.super.parametersOf(distribution);
    }
  }
}
