package dev.variate.distributions;

import static dev.variate.distributions.spelling.CommonParameters.maximum;
import static dev.variate.distributions.spelling.CommonParameters.minimum;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.LimitingCase;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.formulas.Trapezoid;
import dev.variate.distributions.sampling.TrapezoidalDraw;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;

/**
 * The trapezoidal distribution on [a, d]: f(x) rises in a line from 0 at a to 2 / (d + c - b - a)
 * at b, is flat to c, and falls in a line to 0 at d. See van Dorp and Kotz (2003), "Generalized
 * trapezoidal distributions", Metrika 58. Sampled by inversion.
 */
public final class Trapezoidal extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter A = minimum(Parameter.finite("a"));
  private static final Parameter B =
      Parameter.finite("b").meaning("the start of the plateau").and("at least a");
  private static final Parameter C =
      Parameter.finite("c").meaning("the end of the plateau").and("at least b");
  private static final Parameter D = maximum(Parameter.finite("d")).and("at least c and above a");

  private final double a;
  private final double b;
  private final double c;
  private final double d;

  /** Takes the four corners, from left to right. */
  public Trapezoidal(double a, double b, double c, double d) {
    this.a = A.check(a);
    this.b = B.check(b, b >= a);
    this.c = C.check(c, c >= b);
    this.d = D.check(d, d >= c && d > a);
  }

  /** The lower limit. */
  public double a() {
    return a;
  }

  /** Where the plateau starts. */
  public double b() {
    return b;
  }

  /** Where the plateau ends. */
  public double c() {
    return c;
  }

  /** The upper limit. */
  public double d() {
    return d;
  }

  @Override
  protected Sampler newSampler() {
    return TrapezoidalDraw.of(a, b, c, d);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {a, b, c, d};
  }

  @Override
  protected Formulas newFormulas() {
    return new Trapezoid(a, b, c, d);
  }

  /** Offers this distribution as {@code trapezoidal}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super("trapezoidal", "A trapezoid from a to d with a plateau from b to c", "trapezoid");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(A, B, C, D);
    }

    @Override
    public Trapezoidal create(Parameters values) {
      return new Trapezoidal(values.get("a"), values.get("b"), values.get("c"), values.get("d"));
    }

    @Override
    public boolean meetsConditions(double[] values) {
      return values[0] <= values[1]
          && values[1] <= values[2]
          && values[2] <= values[3]
          && values[0] < values[3];
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.ofLimits(values);
    }
  }
}
