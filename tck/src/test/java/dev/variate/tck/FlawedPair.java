package dev.variate.tck;

import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.VectorDistribution;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.api.VectorSampler;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;

/** Two independent exponentials, with one flaw at a time. */
public record FlawedPair(double scale) implements VectorDistribution {
  enum Flaw {
    NONE(""),
    SHARED_MEAN("shape"),
    COUNTER("one-word"),
    OVERRUN("blocks"),
    LOG_OF_ZERO("extreme-words"),
    NEGATIVE("support"),
    ANY_LENGTH("arguments"),
    UNNORMALISED("fit"),
    DEPENDENT("fit"),
    WRONG_MEAN("mean"),
    WRONG_VARIANCE("covariance"),
    WRONG_COVARIANCE("covariance"),
    UNCHECKED("constructor");

    final String rule;

    Flaw(String rule) {
      this.rule = rule;
    }
  }

  static volatile Flaw flaw = Flaw.NONE;

  private static final Parameter SCALE = Parameter.positive("scale");
  private static final double[] SHARED = {1, 1};
  private static final AtomicInteger CALLS = new AtomicInteger();

  public FlawedPair {
    if (flaw != Flaw.UNCHECKED) {
      SCALE.check(scale);
    }
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public double[] sample(RandomGenerator random) {
    double u = random.nextDouble();
    double x = -scale * (flaw == Flaw.LOG_OF_ZERO ? StrictMath.log(u) : StrictMath.log1p(-u));
    double y = -scale * StrictMath.log1p(-random.nextDouble());
    return switch (flaw) {
      case COUNTER -> new double[] {x, y + 1e-9 * CALLS.incrementAndGet()};
      case NEGATIVE -> new double[] {x, y - 0.05 * scale};
      case DEPENDENT -> new double[] {x, random.nextInt(4) == 0 ? x : y};
      default -> new double[] {x, y};
    };
  }

  @Override
  public VectorSampler sampler() {
    VectorSampler sound = VectorDistribution.super.sampler();
    return (words, out, offset, count) -> {
      sound.fill(words, out, offset, count);
      if (flaw == Flaw.OVERRUN && count > 1) {
        Arrays.fill(out, offset + 2 * count, out.length, 0);
      }
    };
  }

  @Override
  public double logPdf(double[] x) {
    if (x.length != 2 && flaw != Flaw.ANY_LENGTH) {
      throw new IllegalArgumentException("x must have 2 coordinates");
    }
    double constant = flaw == Flaw.UNNORMALISED ? 0.2 : 0;
    return Arrays.stream(x).min().orElseThrow() < 0
        ? Double.NEGATIVE_INFINITY
        : constant - Arrays.stream(x).sum() / scale - 2 * StrictMath.log(scale);
  }

  @Override
  public double[] mean() {
    return flaw == Flaw.SHARED_MEAN
        ? SHARED
        : new double[] {scale, flaw == Flaw.WRONG_MEAN ? 1.1 * scale : scale};
  }

  @Override
  public double[][] covariance() {
    double variance = scale * scale;
    double shared = flaw == Flaw.WRONG_COVARIANCE ? 0.05 * variance : 0;
    double second = flaw == Flaw.WRONG_VARIANCE ? 1.15 * variance : variance;
    return new double[][] {{variance, shared}, {shared, second}};
  }

  public static final class Provider implements VectorDistributionProvider {
    @Override
    public String name() {
      return "flawed-pair";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(SCALE);
    }

    @Override
    public FlawedPair create(Parameters values) {
      return new FlawedPair(values.get("scale"));
    }
  }
}
