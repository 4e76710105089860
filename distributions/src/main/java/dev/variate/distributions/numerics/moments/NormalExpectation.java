package dev.variate.distributions.numerics.moments;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import dev.variate.api.Moments;
import dev.variate.distributions.numerics.special.Gaussian;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Expected values of a function of a standard normal variable. The function is smooth, but may turn
 * sharply at one point, towards which the panels of the quadrature shrink.
 */
public final class NormalExpectation {
  /** Further out, the density is too near underflow to weigh a fourth power. */
  private static final int REACH = 36;

  private final QuadratureRule rule;

  /** For functions that turn within about this width of the centre. */
  public NormalExpectation(double centre, double width) {
    DoubleStream graded =
        DoubleStream.iterate(Math.max(width, 0x1p-50), step -> step < 1, step -> 2 * step)
            .flatMap(step -> DoubleStream.of(centre - step, centre, centre + step));
    DoubleStream even = IntStream.rangeClosed(-REACH, REACH).asDoubleStream();
    rule =
        QuadratureRule.gaussLegendre(
            DoubleStream.concat(graded, even)
                .filter(z -> abs(z) <= REACH)
                .sorted()
                .distinct()
                .toArray());
  }

  /** E f(Z). */
  public double of(DoubleUnaryOperator f) {
    return rule.integrate(z -> f.applyAsDouble(z) * Gaussian.pdf(z));
  }

  /** The moments of f(Z), whose powers may be far outside the doubles. */
  public Moments moments(DoubleUnaryOperator f) {
    double unit =
        Math.max(rule.max(z -> abs(f.applyAsDouble(z)) * sqrt(Gaussian.pdf(z))), Double.MIN_NORMAL);
    return rule.moments(z -> f.applyAsDouble(z) / unit, Gaussian::pdf).affine(0, unit);
  }
}
