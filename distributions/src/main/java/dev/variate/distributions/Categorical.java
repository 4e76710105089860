package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static java.lang.Math.min;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.Sampler;
import dev.variate.distributions.formulas.CountFormulas;
import dev.variate.distributions.numerics.counting.Proportions;
import dev.variate.distributions.numerics.moments.MomentsFrom;
import dev.variate.distributions.sampling.discrete.CountSamplers;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;

/**
 * The categorical distribution on the indices of a list of weights: P(k) = w[k] / (w[0] + w[1] +
 * ...). Weights may be of any size, and an index of weight 0 is never drawn.
 *
 * <p>Sampled by the alias method of Walker (1977), "An efficient method for generating discrete
 * random variables with general distributions".
 */
public final class Categorical extends CachedDistribution
    implements ParametricDistribution.Discrete {
  private static final long serialVersionUID = 1;
  private static final Parameter WEIGHTS =
      Parameter.nonNegative("weights")
          .alias("p", "prob", "probs", "probabilities")
          .list()
          .and("not all 0");

  private final double[] weights;

  /** The distribution with these weights, which are copied and need not add up to 1. */
  public Categorical(double... weights) {
    this.weights = WEIGHTS.checkList(weights);
    if (this.weights[Proportions.indexOfGreatest(this.weights)] == 0) {
      throw WEIGHTS.refusal("all 0");
    }
  }

  /** A copy of the weights, as given. */
  public double[] weights() {
    return weights.clone();
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {weights};
  }

  @Override
  protected Formulas newFormulas() {
    int first = endOfSupport(0, 1);
    int last = endOfSupport(weights.length - 1, -1);
    int mode = Proportions.indexOfGreatest(weights);
    Proportions proportions = Proportions.of(weights);
    double[] probabilities = new double[weights.length];
    for (int k = first; k <= last; k++) {
      probabilities[k] = proportions.share(weights[k]);
    }
    return new CountFormulas(first, last) {
      // Summed on first use, since sampling does not need them.
      private @Nullable Tails tails;

      @Override
      protected Sampler sampler() {
        return CountSamplers.categorical(probabilities);
      }

      @Override
      protected double pdf(double k) {
        return probabilities[(int) k];
      }

      @Override
      protected double logPdf(double k) {
        double mass = pdf(k);
        if (mass > 0.5) {
          return logDominantMass(k);
        }
        return mass > TINY ? log(mass) : logTinyShare((int) k, (int) k);
      }

      @Override
      protected double cdf(double k) {
        return tails().cdf[(int) k];
      }

      @Override
      protected double logCdf(double k) {
        return cdf(k) > TINY ? super.logCdf(k) : logTinyShare(first, (int) k);
      }

      @Override
      protected double sf(double k) {
        return tails().sf[(int) k];
      }

      @Override
      protected double logSf(double k) {
        return sf(k) > TINY ? super.logSf(k) : logTinyShare((int) k + 1, last);
      }

      /** Bisects the smaller tail. */
      @Override
      protected double guess(double below, double above) {
        Tails known = tails();
        int low = first;
        int high = last;
        while (low < high) {
          int middle = (low + high) >>> 1;
          if (below < above ? known.cdf[middle] >= below : known.sf[middle] <= above) {
            high = middle;
          } else {
            low = middle + 1;
          }
        }
        return low;
      }

      @Override
      protected Moments moments() {
        return MomentsFrom.expectation(mode(), this::expectation);
      }

      @Override
      protected double entropy() {
        return 0 - expectation(k -> pdf(k) == 0 ? 0 : logPdf(k));
      }

      @Override
      protected double mode() {
        return mode;
      }

      private double logTinyShare(int from, int to) {
        Sum sum = Sum.of(Arrays.copyOfRange(weights, from, to + 1));
        return log(sum.getAsDouble()) + log(proportions.scale()) - log(proportions.total());
      }

      private Tails tails() {
        Tails known = tails;
        if (known == null) {
          known = new Tails(weights, proportions, first, last);
          tails = known;
        }
        return known;
      }

      private double expectation(DoubleUnaryOperator f) {
        Sum sum = Sum.create();
        for (int k = first; k <= last; k++) {
          sum.addProduct(weights[k] * proportions.scale(), f.applyAsDouble(k));
        }
        return sum.getAsDouble() / proportions.total();
      }
    };
  }

  /** The first index with any weight, searching from {@code start} in this direction. */
  private int endOfSupport(int start, int direction) {
    int k = start;
    while (weights[k] == 0) {
      k += direction;
    }
    return k;
  }

  /** Each tail, summed from its own end. */
  private static final class Tails {
    final double[] cdf;
    final double[] sf;

    Tails(double[] weights, Proportions proportions, int first, int last) {
      cdf = new double[last];
      sf = new double[last];
      Sum rising = Sum.create();
      Sum falling = Sum.create();
      for (int k = first; k < last; k++) {
        int mirrored = last - (k - first);
        rising.add(weights[k] * proportions.scale());
        falling.add(weights[mirrored] * proportions.scale());
        cdf[k] = min(1, rising.getAsDouble() / proportions.total());
        sf[mirrored - 1] = min(1, falling.getAsDouble() / proportions.total());
      }
    }
  }

  /** Offers this distribution as {@code categorical}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super("categorical", "An index from 0, in proportion to the weights");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(WEIGHTS);
    }

    @Override
    public Categorical create(Parameters values) {
      return new Categorical(values.getList("weights"));
    }

    @Override
    public boolean meetsConditions(double[] values) {
      return values[Proportions.indexOfGreatest(values)] > 0;
    }
  }
}
