package dev.variate.distributions.composed.laws;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1mExp;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.numerics.incomplete.BetaArgument;
import dev.variate.distributions.numerics.incomplete.IncompleteBeta;
import dev.variate.distributions.numerics.moments.QuadratureRule;
import dev.variate.distributions.numerics.special.LogBeta;
import dev.variate.distributions.sampling.GammaDraws;
import java.util.List;

/**
 * The law of the k-th smallest of n independent values. Its cdf is that of beta(k, n - k + 1) at
 * the part's cdf, with or without atoms: David and Nagaraja (2003), "Order Statistics".
 *
 * <p>It is sampled as the part's quantile of such a beta value, in a time that does not grow with
 * n. A few values are quicker to draw and sort, which needs no quantile.
 */
public final class OrderStatistic extends Law {
  /** Up to this many draws a value, nested order statistics included, sorting beats inversion. */
  private static final int FEW = 16;

  /** The limit on those draws for a part that has no quantile, and so must be sorted. */
  private static final int MOST_SORTED = 1_000_000;

  private static final QuadratureRule RULE = QuadratureRule.gaussLegendre(0, 1, 1);

  private final Law part;
  private final double k;

  /** The rank from the top: n - k + 1. */
  private final double m;

  private final IncompleteBeta beta;
  private final double logBeta;
  private final double median;
  private final boolean sorts;

  private OrderStatistic(Law part, double k, double n, boolean sorts) {
    super(part.outline.ordered(sorts ? n * part.outline.draws() : 1));
    this.part = part;
    this.k = k;
    this.m = n - k + 1;
    this.sorts = sorts;
    beta = new IncompleteBeta(k, m);
    logBeta = LogBeta.logBeta(k, m);
    median = outline.hasCdf() ? part.inverse(0.5, false) : NaN;
  }

  /** The part's two tails at a cut, from one call: only the smaller needs all its digits. */
  private BetaArgument tails(boolean cutsAbove, double x) {
    boolean upper = cutsAbove ? x >= median : x > median;
    return split(part.probability(Side.of(upper, cutsAbove), x), upper);
  }

  private static BetaArgument split(double tail, boolean upper) {
    return upper ? BetaArgument.of(1 - tail, tail) : BetaArgument.of(tail, 1 - tail);
  }

  private static double side(BetaArgument at, boolean upper) {
    return (upper ? at.y() : at.x()).value();
  }

  @Override
  double tail(Side side, double x) {
    BetaArgument at = tails(side.cutsAbove(), x);
    double own = side(at, side.isUpper());
    return own == 0 || side(at, !side.isUpper()) == 0 ? own : beta.tail(at, side.isUpper());
  }

  @Override
  double logTinyTail(Side side, double x) {
    BetaArgument at = tails(side.cutsAbove(), x);
    if (side(at, side.isUpper()) > TINY) {
      return beta.logTail(at, side.isUpper());
    }
    // The first term of the series is then all of it.
    double power = side.isUpper() ? m : k;
    return power * part.logProbability(side, x) - log(power) - logBeta;
  }

  @Override
  double density(double x) {
    double own = part.density(x);
    BetaArgument at = tails(true, x);
    double run = side(at, false) * side(at, true);
    return run > TINY && own > TINY && own <= Double.MAX_VALUE
        ? betaDensity(at, own)
        : exp(logDensity(x));
  }

  private double betaDensity(BetaArgument at, double factor) {
    return beta.density(at, 1, side(at, false) * side(at, true)) * factor;
  }

  @Override
  double logDensity(double x) {
    double own = part.logDensity(x);
    BetaArgument at = tails(true, x);
    double run = side(at, false) * side(at, true);
    if (run > TINY) {
      return own + beta.logDensity(at, 1, run);
    }
    boolean upper = side(at, true) < 0.5;
    double power = (upper ? m : k) - 1;
    double fall = power == 0 ? 0 : power * part.logProbability(Side.of(upper, true), x);
    return fall == NEGATIVE_INFINITY ? fall : own + fall - logBeta;
  }

  @Override
  double mass(double x) {
    return exp(logMass(x));
  }

  /** The beta law's mass between the part's cdf just below x and at x. */
  @Override
  double logMass(double x) {
    double logOwn = part.logMass(x);
    if (!(logOwn > NEGATIVE_INFINITY) || !outline.hasCdf()) {
      return outline.hasCdf() ? logOwn : NaN;
    }
    boolean upper = probability(Side.AT_MOST, x) > 0.5;
    double with = logProbability(upper ? Side.AT_LEAST : Side.AT_MOST, x);
    double without = logProbability(upper ? Side.ABOVE : Side.BELOW, x);
    if (without - with < -0.25) {
      return with + log1mExp(without - with);
    }
    // The difference would cancel. The beta density, being log-concave, is then nearly constant.
    BetaArgument before = tails(false, x);
    boolean high = side(before, true) < 0.5;
    double edge = high ? side(tails(true, x), true) : side(before, false);
    if (edge < TINY) {
      double logEdge = part.logProbability(high ? Side.ABOVE : Side.BELOW, x);
      return without + log(StrictMath.expm1((high ? m : k) * log1p(exp(logOwn - logEdge))));
    }
    double own = part.mass(x);
    double level = logBetaDensity(edge + own / 2, high);
    double mean = RULE.integrate(t -> exp(logBetaDensity(edge + t * own, high) - level));
    return logOwn + level + log(mean);
  }

  private double logBetaDensity(double tail, boolean upper) {
    return beta.logDensity(split(tail, upper), 1, tail * (1 - tail));
  }

  @Override
  double atomBeyond(double x, boolean upward) {
    return part.atomBeyond(x, upward);
  }

  @Override
  double breakpointBeyond(double x, boolean upward) {
    return part.breakpointBeyond(x, upward);
  }

  @Override
  double inverse(double p, boolean upper) {
    BetaArgument at = beta.inverse(p, upper);
    boolean high = side(at, true) < 0.5;
    double x = part.invert(side(at, high), high);
    return kind().hasAtoms() ? search(p, upper, x) : x;
  }

  @Override
  Sampler newSampler() {
    if (sorts) {
      return new SortingSampler(part.sampler(), (int) k, (int) (k + m - 1));
    }
    // Odds keep their digits in both tails, which the beta value itself would not.
    Sampler odds = GammaDraws.betaPrime(k, m);
    return new Sampler() {
      @Override
      public double sample(long word) {
        return atOdds(odds.sample(word));
      }

      @Override
      public void fill(long[] words, double[] out, int offset, int count) {
        odds.fill(words, out, offset, count);
        for (int i = offset; i < offset + count; i++) {
          out[i] = atOdds(out[i]);
        }
      }
    };
  }

  private double atOdds(double odds) {
    return part.inverse(Math.max(Math.min(odds, 1) / (1 + odds), Double.MIN_NORMAL), odds > 1);
  }

  /** Offers this law as {@code order-statistic}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends Combinator {
    private static final Parameter K = Parameter.count("k", 1).and("at most n");

    /** Called by the service loader. */
    public Provider() {
      super("order-statistic", "The k-th smallest of n independent values of x");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.distribution("x"), K, Parameter.count("n", 1));
    }

    @Override
    Law law(Parameters values) {
      double n = values.get("n");
      double k = K.check(values.get("k"), values.get("k") <= n);
      Law part = Law.of(values.getDistribution("x"));
      if (n == 1 || part.lower() == part.upper()) {
        return part;
      }
      double draws = n * part.outline.draws();
      if (!part.outline.hasCdf() && draws > MOST_SORTED) {
        throw new IllegalArgumentException(
            "n is too large for an x without a cdf: a value would take %s draws, and %s is the most"
                .formatted((long) draws, MOST_SORTED));
      }
      return new OrderStatistic(part, k, n, draws <= FEW || !part.outline.hasCdf());
    }
  }
}
