package dev.variate.distributions.composed.laws;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.composed.laws.Outline.Kind;
import java.util.Arrays;
import java.util.List;

/** The law with one value. */
public final class Constant extends Law {
  Constant(double value) {
    super(Outline.of(Kind.of(value), value, value));
  }

  @Override
  double tail(Side side, double x) {
    throw new AssertionError("no point cuts a single value in two");
  }

  @Override
  double logTinyTail(Side side, double x) {
    return tail(side, x);
  }

  @Override
  double inverse(double p, boolean upper) {
    return lower();
  }

  @Override
  double mass(double x) {
    return x == lower() ? 1 : 0;
  }

  @Override
  double atomBeyond(double x, boolean upward) {
    return (upward ? x < lower() : x > lower()) ? lower() : end(upward);
  }

  @Override
  Moments newMoments() {
    return new Moments(lower(), 0, 0, Double.NaN, Double.NaN);
  }

  @Override
  double entropy() {
    return 0;
  }

  @Override
  double mode() {
    return lower();
  }

  @Override
  Sampler newSampler() {
    return new Repeating(lower());
  }

  private record Repeating(double value) implements Sampler {
    @Override
    public double sample(long word) {
      return value;
    }

    @Override
    public void fill(long[] words, double[] out, int offset, int count) {
      Arrays.fill(out, offset, offset + count, value);
    }
  }

  /** Offers this law as {@code constant}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends Combinator {
    /** Called by the service loader. */
    public Provider() {
      super("constant", "Always the same value");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.finite("value").alias("c"));
    }

    @Override
    Law law(Parameters values) {
      return new Constant(values.get("value"));
    }
  }
}
