package dev.variate.distributions.sampling;

import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static java.lang.StrictMath.atan;

import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;
import dev.variate.distributions.numerics.curves.StableShape;

/**
 * The stable distribution, by Chambers, Mallows and Stuck (1976), "A method for simulating stable
 * random variables". With a uniform angle θ, an exponential E, ε = α - 1 and A = atan(-ζ), a value
 * is ζ + sin(αθ + A) / (cos A cos θ) × W^(-ε / α), where W = cos(εθ + A) / (E cos A cos θ).
 *
 * <p>Angles are in quarter turns. Near α = 1, where ζ is huge, {@link NearOne} cancels it by
 * algebra.
 */
public abstract class StableDraw extends Draw {
  /** Nearer than this to α = 1, adding ζ would cost more than a digit. */
  private static final double NEAR = 1.0 / 16;

  /** Below this α every value rounds to ζ or overflows, and 1 / α itself could overflow. */
  private static final double LEAST_ALPHA = 1e-90;

  /** Keeps a factor that rounds to 0 from meeting an infinite one. */
  private static final double TINY = 1e-200;

  /** Twice the uniform number on [1, 2), plus this, is symmetric about 0 and never reaches ±1. */
  private static final double OFFSET = 0x1p-52;

  private StableDraw() {}

  /** The law of {@code location + scale * Y}, for α below 2. */
  public static Draw of(StableShape shape, double scale, double location) {
    double zeta = shape.zeta();
    if (Math.abs(shape.epsilon()) < NEAR) {
      return new NearOne(shape.epsilon(), zeta).scaled(location, scale);
    }
    // The power could leave the doubles without its scale. A large scale stays outside only if it
    // could make ζ overflow.
    double inner = zeta == 0 ? scale : min(scale, 1);
    StableShape drawn = StableShape.of(max(shape.alpha(), LEAST_ALPHA), shape.beta());
    return new General(drawn.alpha(), drawn.zeta(), inner)
        .plus(inner * zeta)
        .scaled(location, scale / inner);
  }

  /** The value for an angle, its cosine, and E times that cosine. */
  abstract double value(double angle, double cosine, double divisor);

  /** Replaces each angle by its value. It may overwrite the other arrays. */
  abstract void values(
      double[] angles, double[] cosines, double[] divisors, int count, Scratch scratch);

  @Override
  final int lanes() {
    return 2;
  }

  @Override
  public final double sample(long word) {
    double angle = angle(Doubles.oneToTwo(word));
    double cosine = cos(angle);
    return value(angle, cosine, exponential().sample(DerivedWords.lane(word, 1)) * cosine);
  }

  @Override
  final void block(long[] words, double[] values, int count, Scratch scratch) {
    double[] cosines = scratch.first();
    double[] divisors = scratch.second();
    Doubles.oneToTwo(words, values, count, scratch);
    anglePass(values, count);
    cosinePass(values, cosines, count, 0, 1);
    DerivedWords.lanes(words, 1, scratch.words(), count);
    exponential().block(scratch.words(), divisors, count, scratch.inner());
    CombinedDraw.multiply(divisors, cosines, count);
    values(values, cosines, divisors, count, scratch.inner());
  }

  private static double angle(double uniform) {
    return 2 * uniform - 3 + OFFSET;
  }

  private static double cos(double angle) {
    return VectorSine.sine(1 - Math.abs(angle));
  }

  private static void anglePass(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = angle(values[i]);
    }
  }

  /** The cosine of {@code shift + rate * angle}. */
  private static void cosinePass(
      double[] angles, double[] out, int count, double shift, double rate) {
    for (int i = 0; i < count; i++) {
      out[i] = 1 - Math.abs(shift + rate * angles[i]);
    }
    VectorSine.sine(out, count);
  }

  /** W, kept above 0 where rounding takes its numerator to 0 or just below. */
  private static double base(double numerator, double divisor) {
    return (Math.abs(numerator) + TINY) / divisor;
  }

  private static void basePass(double[] numerators, double[] divisors, int count) {
    for (int i = 0; i < count; i++) {
      divisors[i] = base(numerators[i], divisors[i]);
    }
  }

  /** The value minus ζ, times a factor. */
  private static final class General extends StableDraw {
    private final double alpha;
    private final double shift;
    private final double power;
    private final double logSecant;
    private final double factor;

    General(double alpha, double zeta, double factor) {
      this.alpha = alpha;
      this.shift = atan(-zeta) / (PI / 2);
      this.power = (1 - alpha) / alpha;
      this.logSecant = log1p(zeta * zeta) / 2 / alpha;
      this.factor = factor;
    }

    @Override
    double value(double angle, double cosine, double divisor) {
      double logBase = VectorLog.log(base(cos(shift + (alpha - 1) * angle), divisor));
      double sine = VectorSine.sine(fold(shift + alpha * angle));
      return sine / cosine * VectorExp.exp(logSecant + power * logBase, factor);
    }

    @Override
    void values(double[] angles, double[] cosines, double[] divisors, int count, Scratch scratch) {
      cosinePass(angles, scratch.second(), count, shift, alpha - 1);
      basePass(scratch.second(), divisors, count);
      VectorLog.logOfPositiveNormal(divisors, count, scratch);
      AffineDraw.pass(divisors, count, logSecant, power);
      if (alpha < 0.5) {
        ClampedDraw.pass(divisors, count, VectorExp.LEAST, VectorExp.GREATEST);
      }
      VectorExp.exp(divisors, count, factor, scratch);
      foldPass(angles, count, shift, alpha);
      VectorSine.sine(angles, count);
      CombinedDraw.divide(angles, cosines, count);
      CombinedDraw.multiply(angles, divisors, count);
    }

    /** The angle from -1 to 1, but not 0, that has the same sine as one from -2 to 2. */
    private static double fold(double angle) {
      return 2 * max(min(angle, 1), -1) - angle + TINY;
    }

    private static void foldPass(double[] angles, int count, double shift, double alpha) {
      for (int i = 0; i < count; i++) {
        angles[i] = fold(shift + alpha * angles[i]);
      }
    }
  }

  /**
   * With s and c the sine and cosine of εθ, N = c + ζs and P = W^(-ε / α), the value is (N tan θ +
   * s + ζ (1 - c)) P + ζ (1 - P). Every term stays moderate as ε tends to 0.
   */
  private static final class NearOne extends StableDraw {
    private final double epsilon;
    private final double zeta;
    private final double power;

    NearOne(double epsilon, double zeta) {
      this.epsilon = epsilon;
      this.zeta = zeta;
      this.power = epsilon / (1 + epsilon);
    }

    @Override
    double value(double angle, double cosine, double divisor) {
      double s = VectorSine.sine(0 + epsilon * angle);
      double versine = versine(s);
      double numerator = numerator(s, versine, zeta);
      double factor = factor(numerator, VectorSine.sine(angle) / cosine, s, versine, zeta);
      double logBase = VectorLog.log(base(numerator, divisor));
      return join(factor, VectorExp.oneMinusExp(0 + power * logBase), zeta);
    }

    @Override
    void values(double[] angles, double[] cosines, double[] divisors, int count, Scratch scratch) {
      double[] sines = scratch.second();
      System.arraycopy(angles, 0, sines, 0, count);
      AffineDraw.pass(sines, count, 0, epsilon);
      VectorSine.sine(sines, count);
      VectorSine.sine(angles, count);
      CombinedDraw.divide(angles, cosines, count);
      versinePass(sines, cosines, count);
      factorPass(angles, sines, cosines, count, zeta);
      basePass(sines, divisors, count);
      VectorLog.logOfPositiveNormal(divisors, count, scratch);
      AffineDraw.pass(divisors, count, 0, power);
      VectorExp.oneMinusExp(divisors, count, scratch);
      joinPass(angles, divisors, count, zeta);
    }

    /** 1 - c. */
    private static double versine(double s) {
      return s * s / (1 + sqrt(1 - s * s));
    }

    private static double numerator(double s, double versine, double zeta) {
      return 1 - versine + zeta * s;
    }

    private static double factor(
        double numerator, double tangent, double s, double versine, double zeta) {
      return numerator * tangent + s + zeta * versine;
    }

    private static double join(double factor, double complement, double zeta) {
      return factor * (1 - complement) + zeta * complement;
    }

    private static void versinePass(double[] sines, double[] versines, int count) {
      for (int i = 0; i < count; i++) {
        versines[i] = versine(sines[i]);
      }
    }

    /** Replaces the tangents by the factors of P, and the sines by N. */
    private static void factorPass(
        double[] tangents, double[] sines, double[] versines, int count, double zeta) {
      for (int i = 0; i < count; i++) {
        double numerator = numerator(sines[i], versines[i], zeta);
        tangents[i] = factor(numerator, tangents[i], sines[i], versines[i], zeta);
        sines[i] = numerator;
      }
    }

    private static void joinPass(double[] factors, double[] complements, int count, double zeta) {
      for (int i = 0; i < count; i++) {
        factors[i] = join(factors[i], complements[i], zeta);
      }
    }
  }
}
