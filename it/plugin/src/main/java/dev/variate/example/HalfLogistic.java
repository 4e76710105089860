package dev.variate.example;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.tanh;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.ParametricDistribution;
import java.util.List;

/**
 * The half-logistic distribution on [0, ∞): F(x) = tanh(x / (2s)), sampled by inversion.
 *
 * @param s the scale
 */
public record HalfLogistic(double s) implements ParametricDistribution {
  private static final Parameter S = Parameter.positive("s").withDefault(1);

  /** Refuses what the rule forbids. */
  public HalfLogistic {
    S.check(s);
  }

  @Override
  public Formulas formulas() {
    return new Formulas(0, Double.POSITIVE_INFINITY) {
      @Override
      protected double pdf(double x) {
        return sf(x) / (1 + exp(-x / s)) / s;
      }

      @Override
      protected double cdf(double x) {
        return tanh(x / s / 2);
      }

      @Override
      protected double sf(double x) {
        return 2 / (1 + exp(x / s));
      }

      @Override
      protected double quantile(double p) {
        return s * log1p(2 * p / (1 - p));
      }
    };
  }

  /** Gives the distribution its name. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** For the service loader. */
    public Provider() {
      super("half-logistic", "The absolute value of a logistic number");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(S);
    }

    @Override
    public HalfLogistic create(Parameters values) {
      return new HalfLogistic(values.get("s"));
    }
  }
}
