package dev.variate.distributions.sampling;

/**
 * The distributions made of gamma variables.
 *
 * <p>A gamma variable of a shape below 1 is one of shape + 1, its core, times exp(-E / shape) for
 * an exponential E (Stuart 1962). That factor underflows for small shapes, so roots and quotients
 * are taken of its exponent, and the scale goes in before it is rounded.
 */
public final class GammaDraws {
  /** Below this shape exp(-E / shape) is 0 for every E, and E / shape could overflow. */
  static final double VANISHING = 1e-300;

  /** Above this shape the quotient of two cores could overflow. */
  static final double HUGE = 1e200;

  private GammaDraws() {}

  /** A gamma variable of this shape, over the rate. */
  public static Draw gamma(double shape, double rate) {
    return isSmall(shape)
        ? CombinedDraw.product(core(shape), boost(shape, 1).dividedBy(rate))
        : core(shape).dividedBy(rate);
  }

  /** The scale over a gamma variable. */
  public static Draw inverse(double shape, double scale) {
    return isSmall(shape)
        ? CombinedDraw.quotient(boost(shape, -1).times(scale), core(shape))
        : core(shape).reciprocal(scale);
  }

  /** The root of a chi-square variable with k degrees of freedom. */
  public static Draw chi(double k) {
    return k == 1 ? Draw.normal().abs() : root(k / 2, 1, Math.sqrt(2));
  }

  /** The root of a gamma variable with shape m and mean omega. */
  public static Draw nakagami(double m, double omega) {
    // The root of omega / m could leave the range, so a large m divides the core instead.
    double small = Math.min(Math.max(m, VANISHING), 1);
    return root(m, Math.max(m, 1), Math.sqrt(omega) / Math.sqrt(small));
  }

  /** The scale times the p-th root of a gamma variable of shape d / p. */
  public static Draw generalized(double scale, double d, double p) {
    double shape = Math.min(d / p, Double.MAX_VALUE);
    if (!isSmall(shape)) {
      return core(shape).pow(1 / p).times(scale);
    }
    Draw logCore = core(shape).log().dividedBy(Math.max(p, VANISHING));
    return CombinedDraw.sum(logCore, Draw.exponential().times(-1 / Math.max(d, VANISHING)))
        .exp()
        .times(scale);
  }

  /**
   * The density proportional to exp(-|x / scale|^power): a uniform variable on (-1, 1) times the
   * root of a gamma variable of shape 1 + 1 / power (Walker and Gutiérrez-Peña 1999).
   */
  public static Draw exponentialPower(double location, double scale, double power) {
    if (power == 1 || power == 2) {
      return power == 1
          ? Draw.laplace().scaled(location, scale)
          : Draw.normal().scaled(location, scale * Math.sqrt(0.5));
    }
    // The uniform takes over a factor, so that the root overflows only if the product does.
    double factor = scale > 1e-200 ? 0x1p53 : 1;
    Draw uniform = Draw.unit().scaled(-Doubles.NEARLY_ONE * factor, 2 * factor);
    Draw root = core(1 + 1 / Math.max(power, VANISHING)).pow(1 / power).times(scale / factor);
    return CombinedDraw.product(root, uniform).plus(location);
  }

  /** Student's t: a normal variable over the root of a chi-square's mean. */
  public static Draw studentT(double v) {
    return v == 1 ? Draw.cauchy() : overRootMeanSquare(Draw.normal(), v);
  }

  /** A draw over the root of the mean of an independent chi-square with v degrees of freedom. */
  public static Draw overRootMeanSquare(Draw numerator, double v) {
    double shape = v / 2;
    Draw ratio = CombinedDraw.quotient(numerator, core(shape).pow(0.5));
    double scale = Math.sqrt(Math.max(shape, VANISHING));
    return isSmall(shape)
        ? CombinedDraw.product(ratio, boost(shape, -0.5).times(scale))
        : ratio.times(scale);
  }

  /** The share of the first of two gamma variables in their sum. */
  public static Draw beta(double alpha, double beta) {
    if (beta == 1) {
      return alpha == 1 ? Draw.unit() : boost(alpha, 1);
    }
    Draw odds = betaPrime(alpha, beta);
    boolean mayOverflow = isSmall(beta) || alpha > HUGE;
    return new MappedDraw(
        mayOverflow ? odds.within(0, 1e300) : odds, MappedDraw.Step.ODDS_TO_PROBABILITY);
  }

  /** The quotient of two gamma variables. */
  public static Draw betaPrime(double alpha, double beta) {
    Draw cores = CombinedDraw.quotient(core(alpha), core(beta));
    return isSmall(alpha) || isSmall(beta)
        ? CombinedDraw.product(cores, boosts(alpha, beta))
        : cores;
  }

  /** The quotient of the means of two chi-square variables. */
  public static Draw fisher(double d1, double d2) {
    double a = Math.max(d1 / 2, Double.MIN_VALUE);
    double b = Math.max(d2 / 2, Double.MIN_VALUE);
    // Each core is brought near 1 first, since the quotient of the shapes may overflow.
    Draw cores =
        CombinedDraw.quotient(core(a).dividedBy(Math.max(a, 1)), core(b).dividedBy(Math.max(b, 1)));
    double scale = Math.min(b, 1) / Math.min(Math.max(a, VANISHING), 1);
    return isSmall(a) || isSmall(b)
        ? CombinedDraw.product(cores, boosts(a, b).times(scale))
        : cores.times(scale);
  }

  private static Draw root(double shape, double rate, double scale) {
    Draw root = core(shape).dividedBy(rate).pow(0.5);
    return isSmall(shape)
        ? CombinedDraw.product(root, boost(shape, 0.5).times(scale))
        : root.times(scale);
  }

  static boolean isSmall(double shape) {
    return shape < 1 && shape != 0.5;
  }

  private static Draw core(double ofShape) {
    double shape = isSmall(ofShape) ? ofShape + 1 : ofShape;
    if (shape == 0.5) {
      return Draw.normal().pow(2).times(0.5);
    } else if (shape == 1) {
      return Draw.exponential();
    } else if (shape == 1.5 || shape == 2) {
      return CombinedDraw.sum(Draw.exponential(), core(shape - 1));
    }
    return new MarsagliaTsang(shape);
  }

  /** A power of the factor that turns a small shape's core into its gamma variable. */
  private static Draw boost(double shape, double power) {
    return new ExpDraw(Draw.exponential(), 0, -power / Math.max(shape, VANISHING), 1);
  }

  /** The quotient of two shapes' factors, of which at least one is small. */
  private static Draw boosts(double above, double below) {
    if (!isSmall(above) || !isSmall(below)) {
      return isSmall(above) ? boost(above, 1) : boost(below, -1);
    }
    double least = Math.min(above, below);
    Draw difference =
        CombinedDraw.sum(
            Draw.exponential().times(-least / above), Draw.exponential().times(least / below));
    return new ExpDraw(difference, 0, 1 / Math.max(least, VANISHING), 1);
  }
}
