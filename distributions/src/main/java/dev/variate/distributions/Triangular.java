package dev.variate.distributions;

import static dev.variate.distributions.spelling.CommonParameters.maximum;
import static dev.variate.distributions.spelling.CommonParameters.minimum;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DirectProvider;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.LimitingCase;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.formulas.Trapezoid;
import dev.variate.distributions.sampling.TriangularDraw;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The triangular distribution on [a, b] with mode c: f(x) rises in a line from 0 at a to 2 / (b -
 * a) at c, and falls in a line to 0 at b. See Kotz and van Dorp (2004), "Beyond Beta", chapter 1.
 *
 * <p>Sampled from two uniform numbers: Stein and Keblis (2009), "A new method to simulate the
 * triangular distribution".
 */
public final class Triangular extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter A = minimum(Parameter.finite("a")).alias("left");
  private static final Parameter B = maximum(Parameter.finite("b")).alias("right").and("above a");
  private static final Parameter C =
      Parameter.finite("c").alias("mode", "peak").meaning("the mode").and("from a to b");

  private final double a;
  private final double b;
  private final double c;

  /** Takes the lower limit, the upper limit and then the mode. */
  public Triangular(double a, double b, double c) {
    this.a = A.check(a);
    this.b = B.check(b, b > a);
    this.c = C.check(c, c >= a && c <= b);
  }

  /** The lower limit. */
  public double a() {
    return a;
  }

  /** The upper limit. */
  public double b() {
    return b;
  }

  /** The mode. */
  public double c() {
    return c;
  }

  @Override
  protected Sampler newSampler() {
    return TriangularDraw.of(a, b, c);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {a, b, c};
  }

  @Override
  protected Formulas newFormulas() {
    return new Trapezoid(a, c, c, b);
  }

  @Override
  public double kurtosis() {
    return -0.6;
  }

  /** Offers this distribution as {@code triangular}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("triangular", "A triangle from a to b with its peak at c", "triangle", "triang");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(A, B, C);
    }

    @Override
    public Triangular create(Parameters values) {
      return new Triangular(values.get("a"), values.get("b"), values.get("c"));
    }

    @Override
    public @Nullable Triangular create(double a, double b, double c) {
      return b > a && c >= a && c <= b ? new Triangular(a, b, c) : null;
    }

    @Override
    public double sample(long word, double a, double b, double c) {
      return b > a && c >= a && c <= b ? TriangularDraw.sample(word, a, b, c) : Double.NaN;
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.ofLimits(values);
    }
  }
}
