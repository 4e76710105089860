package dev.variate.distributions.profiles.method;

import static java.lang.StrictMath.log;

import dev.variate.api.Engine;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * Beta values for shapes up to 1, by Jöhnk's method (1964): x = u^(1/a) and y = v^(1/b) are drawn
 * until their sum is at most 1, and the value is x / (x + y). Where the powers underflow it comes
 * from their logarithms, and libraries differ in when and how.
 *
 * @param power the library's {@code pow}
 * @param logsUnlessBothPositive whether one power of 0 leads to logarithms, rather than only two
 * @param share x / (x + y) as a function of log x and log y
 */
public record Johnk(
    DoubleBinaryOperator power, boolean logsUnlessBothPositive, DoubleBinaryOperator share) {

  /** The variant that turns to logarithms only when both powers are 0, which favours 0. */
  public static Johnk withLateLogarithms(
      DoubleBinaryOperator power, DoubleUnaryOperator exponential) {
    return new Johnk(
        power,
        false,
        (logX, logY) -> {
          double larger = Math.max(logX, logY);
          double sum =
              exponential.applyAsDouble(logX - larger) + exponential.applyAsDouble(logY - larger);
          return exponential.applyAsDouble((logX - larger) - log(sum));
        });
  }

  /** One value. */
  public double next(Engine engine, double a, double b) {
    for (int round = 0; ; round = Rounds.after(round)) {
      double u = engine.nextDouble();
      double v = engine.nextDouble();
      double x = power.applyAsDouble(u, 1 / a);
      double y = power.applyAsDouble(v, 1 / b);
      if (x + y <= 1 && u + v > 0) {
        boolean direct = logsUnlessBothPositive ? x > 0 && y > 0 : x + y > 0;
        return direct ? x / (x + y) : share.applyAsDouble(log(u) / a, log(v) / b);
      }
    }
  }
}
