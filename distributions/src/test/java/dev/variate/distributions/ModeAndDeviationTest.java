package dev.variate.distributions;

import static dev.variate.distributions.numerics.RelativeError.assertRelative;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Distribution;
import org.junit.jupiter.api.Test;

/** Modes and standard deviations of the continuous distributions with closed forms. */
class ModeAndDeviationTest {
  @Test
  void noNeighbourOfTheModeIsDenser() {
    Distribution[] all = {
      new Arcsine(1, 2),
      new Bates(5),
      new Cauchy(1, 2),
      new Cosine(1, 2),
      new Exponential(2),
      new FoldedNormal(0.9, 1),
      new FoldedNormal(-2.2, 2),
      new FoldedNormal(3, 1),
      new Frechet(1.5, 2, 3),
      new Gumbel(1, 2),
      new IrwinHall(70),
      new Kumaraswamy(2, 5),
      new Kumaraswamy(0.5, 2),
      new Kumaraswamy(1, 0.5),
      new Kumaraswamy(3, 1),
      new Laplace(1, 2),
      new Levy(1, 2),
      new Logistic(1, 2),
      new LogNormal(1, 0.5),
      new LogUniform(1, 2),
      new Normal(1, 2),
      new Pareto(2, 3),
      new Rayleigh(2),
      new Trapezoidal(0, 1, 2, 4),
      new Triangular(0, 4, 1),
      new TruncatedNormal(1, 2, 3, 1),
      new Uniform(1, 2),
      new Wald(2, 3),
      new Weibull(0.5, 2),
      new Weibull(2.5, 2)
    };
    for (Distribution d : all) {
      double mode = d.mode();
      for (double x : new double[] {mode - 1e-5, mode + 1e-5, d.quantile(0.01), d.quantile(0.99)}) {
        assertTrue(d.pdf(x) <= d.pdf(mode), d + " at " + x);
      }
    }
  }

  @Test
  void deviationOutlivesTheVariance() {
    for (double s : new double[] {1e-250, 1e250}) {
      Distribution[] unit = scaled(1);
      Distribution[] stretched = scaled(s);
      for (int i = 0; i < unit.length; i++) {
        assertRelative(s * Math.sqrt(unit[i].variance()), stretched[i].standardDeviation(), 1e-12);
      }
    }
  }

  private static Distribution[] scaled(double s) {
    return new Distribution[] {
      new Arcsine(0, s),
      new Cosine(0, s),
      new Exponential(1 / s),
      new FoldedNormal(s, s),
      new Frechet(3, s, 0),
      new Gumbel(0, s),
      new Hyperexponential(new double[] {1, 2}, new double[] {1 / s, 3 / s}),
      new Laplace(0, s),
      new Logistic(0, s),
      new LogNormal(Math.log(s), 1),
      new LogUniform(s, 2 * s),
      new Normal(0, s),
      new Pareto(3, s),
      new Rayleigh(s),
      new Trapezoidal(0, s, 2 * s, 4 * s),
      new Triangular(0, s, 0),
      new TruncatedNormal(s, 2 * s, 0, s),
      new Uniform(0, s),
      new Wald(s, s),
      new Weibull(2, s)
    };
  }
}
