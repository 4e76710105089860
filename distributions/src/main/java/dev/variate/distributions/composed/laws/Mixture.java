package dev.variate.distributions.composed.laws;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.LogSpace.logAddExp;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;

import com.google.auto.service.AutoService;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.numerics.Inversion;
import dev.variate.distributions.Categorical;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;

/** A value from one of several laws, which is chosen in proportion to the weights. */
public final class Mixture extends Law {
  /** Trying each part's mode costs the square of their number, so it stops here. */
  private static final int MOST_MODES = 1000;

  private final Law[] parts;
  private final Categorical choice;

  /** Exact multiples of those given, so that integer weights give correctly rounded steps. */
  private final double[] weights;

  private final double total;

  private Mixture(double[] given, Law[] parts) {
    super(Arrays.stream(parts).map(part -> part.outline).reduce(Outline::and).orElseThrow());
    this.parts = parts;
    choice = new Categorical(given);
    weights = Lists.scaled(given);
    total = Sum.of(weights).getAsDouble();
  }

  private double average(ToDoubleFunction<Law> f) {
    Sum sum = Sum.create();
    for (int i = 0; i < parts.length; i++) {
      sum.add(weights[i] * f.applyAsDouble(parts[i]));
    }
    return sum.getAsDouble() / total;
  }

  private double logAverage(ToDoubleFunction<Law> logF) {
    double sum = NEGATIVE_INFINITY;
    for (int i = 0; i < parts.length; i++) {
      sum = logAddExp(sum, choice.logPdf(i) + logF.applyAsDouble(parts[i]));
    }
    return sum;
  }

  @Override
  double tail(Side side, double x) {
    return Math.min(average(part -> part.probability(side, x)), 1);
  }

  @Override
  double logTinyTail(Side side, double x) {
    return logAverage(part -> part.logProbability(side, x));
  }

  @Override
  double mass(double x) {
    return Math.min(average(part -> part.mass(x)), 1);
  }

  @Override
  double logMass(double x) {
    return Math.min(logAverage(part -> part.logMass(x)), 0);
  }

  @Override
  double density(double x) {
    return average(part -> part.density(x));
  }

  @Override
  double logDensity(double x) {
    double density = density(x);
    return density > TINY && density <= Double.MAX_VALUE
        ? log(density)
        : logAverage(part -> part.logDensity(x));
  }

  @Override
  double atomBeyond(double x, boolean upward) {
    return nearest(upward, part -> part.atomBeyond(x, upward));
  }

  @Override
  double breakpointBeyond(double x, boolean upward) {
    return nearest(upward, part -> part.edgeBeyond(x, upward));
  }

  private double nearest(boolean upward, ToDoubleFunction<Law> next) {
    double nearest = end(upward);
    for (Law part : parts) {
      double x = next.applyAsDouble(part);
      nearest = upward ? Math.min(nearest, x) : Math.max(nearest, x);
    }
    return nearest;
  }

  @Override
  double continuousShare() {
    return average(Law::continuousShare);
  }

  @Override
  double inverse(double p, boolean upper) {
    Law heaviest = parts[(int) choice.mode()];
    if (kind().hasAtoms() || !outline.hasCdf()) {
      return search(p, upper, heaviest.inverse(p, upper));
    }
    double guess = outline.hasPdf() ? new NewtonSearch(this, heaviest).inverse(p, upper) : NaN;
    Side side = Side.of(upper, true);
    return Inversion.leastNear(
        outline.support(),
        false,
        guess,
        x -> upper ? excess(side, x, p) <= 0 : excess(side, x, p) >= 0);
  }

  /**
   * A multiple of the tail less p. The weights of parts that lie mostly in the tail are summed
   * apart from the parts' own small tails, which would else be rounded away between distant parts.
   */
  private double excess(Side side, double x, double p) {
    Sum bulk = Sum.create();
    Sum tails = Sum.create();
    for (int i = 0; i < parts.length; i++) {
      double tail = parts[i].probability(side, x);
      if (tail > 0.5) {
        bulk.add(weights[i]);
        tail = -parts[i].probability(side.complement(), x);
      }
      tails.add(weights[i] * tail);
    }
    return (bulk.getAsDouble() / total - p) + tails.getAsDouble() / total;
  }

  @Override
  Moments newMoments() {
    return PooledMoments.of(weights, i -> 0, i -> parts[i].moments());
  }

  @Override
  double mode() {
    if (!outline.hasPdf()) {
      return NaN;
    }
    DoubleStream own = Arrays.stream(parts).limit(MOST_MODES).mapToDouble(Law::mode);
    double mode = NaN;
    double peak = NEGATIVE_INFINITY;
    // A part's mode is exact, and a search only near, so the search must do clearly better.
    for (double x : DoubleStream.concat(own.sorted(), DoubleStream.of(super.mode())).toArray()) {
      double height = Double.isNaN(x) ? NaN : kind().hasAtoms() ? logMass(x) : logDensity(x);
      if (height > peak + 0x1p-48) {
        peak = height;
        mode = x;
      }
    }
    return mode;
  }

  @Override
  Sampler newSampler() {
    return new MixtureSampler(
        choice.sampler(), Arrays.stream(parts).map(Law::sampler).toArray(Sampler[]::new));
  }

  /** Offers this law as {@code mixture}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends Combinator {
    private static final Parameter WEIGHTS =
        Lists.weights("weights", "one for each part").alias("probs", "probabilities");

    /** Called by the service loader. */
    public Provider() {
      super("mixture", "A value from one of the parts, chosen in proportion to the weights");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(WEIGHTS, Parameter.distribution("parts").list().alias("components"));
    }

    @Override
    Law law(Parameters values) {
      List<Distribution> parts = values.getDistributions("parts");
      double[] weights = Lists.weights(values, WEIGHTS, parts.size());
      Law[] laws =
          IntStream.range(0, weights.length)
              .filter(i -> weights[i] > 0)
              .mapToObj(i -> Law.of(parts.get(i)))
              .toArray(Law[]::new);
      return laws.length == 1
          ? laws[0]
          : new Mixture(Arrays.stream(weights).filter(weight -> weight > 0).toArray(), laws);
    }
  }
}
