package dev.variate.tck;

import static dev.variate.tck.Verdict.assume;
import static dev.variate.tck.Verdict.require;

import dev.variate.api.Distribution;
import dev.variate.api.MixedDistribution;
import dev.variate.api.Support;
import dev.variate.registry.Registry;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The rules that tie a distribution's functions to each other. */
record FunctionChecks(String subject, Registry registry, Distribution d) {
  /** The relative error of a probability that is no fault. Accuracy needs reference values. */
  private static final double RELATIVE = 1e-9;

  /** The absolute error that {@code 1 - cdf} brings. */
  private static final double ABSOLUTE = 1e-15;

  List<Check> all() {
    return List.of(
        check("monotone", "cdf, sf and quantiles run one way, from end to end", this::monotone),
        check("tails", "cdf and sf add up to 1, and their logarithms agree", this::tails),
        check("inverses", "quantile, isf and median invert cdf and sf", this::inverses),
        check("far-tails", "the inverses hold down to a probability of 1e-300", this::farTails),
        check("density", "the density is the slope of the cdf, and a mass its step", this::density),
        check("nan", "NaN and probabilities outside [0, 1] give NaN", this::nan));
  }

  private Check check(String rule, String promise, Check.Body body) {
    return new Check(subject, rule, promise, body);
  }

  private static boolean atMost(double a, double b, double relative, double absolute) {
    return a <= b || a <= b + relative * Math.abs(b) + absolute;
  }

  private static boolean near(double a, double b, double relative, double absolute) {
    return a == b || Math.abs(a - b) <= relative * Math.min(Math.abs(a), Math.abs(b)) + absolute;
  }

  private void monotone() {
    Grid.assumeCdf(d);
    Support support = d.support();
    double lastCdf = 0;
    double lastSf = 1;
    for (double x : Grid.points(d)) {
      double cdf = d.cdf(x);
      double sf = d.sf(x);
      require(cdf >= 0 && cdf <= 1, "cdf(", x, ") is ", cdf);
      require(sf >= 0 && sf <= 1, "sf(", x, ") is ", sf);
      require(
          atMost(lastCdf, cdf, 1e-12, ABSOLUTE),
          "cdf falls from ",
          lastCdf,
          " to ",
          cdf,
          " at ",
          x);
      require(atMost(sf, lastSf, 1e-12, ABSOLUTE), "sf rises from ", lastSf, " to ", sf, " at ", x);
      boolean before = Grid.over(d, x) < support.lower() || x == Double.NEGATIVE_INFINITY;
      boolean after = Grid.under(d, x) >= support.upper() || x == Double.POSITIVE_INFINITY;
      require(!before || cdf <= ABSOLUTE, "cdf(", x, ") is ", cdf, ", below the support");
      require(!after || sf <= ABSOLUTE, "sf(", x, ") is ", sf, ", above the support");
      lastCdf = cdf;
      lastSf = sf;
    }
    double low = support.lower();
    double high = support.upper();
    require(d.quantile(0) == low && d.isf(1) == low, "quantile(0) or isf(1) is not ", low);
    require(d.quantile(1) == high && d.isf(0) == high, "quantile(1) or isf(0) is not ", high);
    for (double p : Grid.TAILS) {
      double quantile = d.quantile(p);
      double isf = d.isf(p);
      require(support.contains(quantile), "quantile(", p, ") is ", quantile);
      require(support.contains(isf), "isf(", p, ") is ", isf);
      require(Grid.over(d, quantile) >= low, "quantile falls to ", quantile, " at ", p);
      require(Grid.under(d, isf) <= high, "isf rises to ", isf, " at ", p);
      low = quantile;
      high = isf;
    }
  }

  private void tails() {
    Grid.assumeCdf(d);
    for (double x : Grid.points(d)) {
      double sum = d.cdf(x) + d.sf(x);
      require(near(sum, 1, RELATIVE, 0), "cdf and sf add up to ", sum, " at ", x);
      requireLogarithm("logCdf", x, d.logCdf(x), d.cdf(x), ABSOLUTE);
      requireLogarithm("logSf", x, d.logSf(x), d.sf(x), ABSOLUTE);
    }
  }

  private static void requireLogarithm(
      String name, double x, double log, double plain, double absolute) {
    double raised = StrictMath.exp(log);
    require(
        near(raised, plain, RELATIVE, absolute) || Math.min(raised, plain) > Double.MAX_VALUE / 2,
        name + "(" + x + ") is " + log,
        ", but the plain value is " + plain);
  }

  private void inverses() {
    Grid.assumeCdf(d);
    for (double tail : Grid.TAILS) {
      for (double p : new double[] {tail, 1 - tail}) {
        requireQuantile("quantile(" + p + ")", d.quantile(p), p, RELATIVE, ABSOLUTE);
        requireIsf(p, RELATIVE, ABSOLUTE);
      }
    }
    requireQuantile("the median", d.median(), 0.5, RELATIVE, 0);
    for (double k : Grid.edges(d)) {
      double cdf = d.cdf(k);
      double before = d.cdf(Grid.previous(d, k));
      if (Grid.isAtom(d, k) && cdf < 1 - RELATIVE && cdf > before * (1 + RELATIVE) + ABSOLUTE) {
        require(d.quantile(cdf) == k, "quantile(cdf(", k, ")) is ", d.quantile(cdf));
      }
    }
  }

  private void farTails() throws NoSuchMethodException {
    Grid.assumeCdf(d);
    for (Distribution part : Parts.all(registry, d).toList()) {
      assume(
          part.getClass().getMethod("sf", double.class).getDeclaringClass() != Distribution.class,
          d.equals(part) ? "it has no sf of its own" : "a part has no sf of its own");
    }
    for (double p : new double[] {1e-20, 1e-100, 1e-300}) {
      requireQuantile("quantile(" + p + ")", d.quantile(p), p, 1e-6, 0);
      requireIsf(p, 1e-6, 0);
    }
  }

  private void requireQuantile(String name, double x, double p, double relative, double absolute) {
    double before = d.cdf(before(x));
    double after = d.cdf(Grid.over(d, x));
    require(
        atMost(before, p, relative, absolute) && atMost(p, after, relative, absolute) && fits(x),
        name + " is " + x + ", where the cdf is " + d.cdf(x));
  }

  private void requireIsf(double q, double relative, double absolute) {
    double x = d.isf(q);
    double before = d.sf(before(x));
    double after = d.sf(Grid.over(d, x));
    require(
        atMost(after, q, relative, absolute) && atMost(q, before, relative, absolute) && fits(x),
        "isf(" + q + ") is " + x + ", where sf is " + d.sf(x));
  }

  private double before(double x) {
    double least = Grid.under(d, x);
    return Grid.isAtom(d, least) ? Math.nextDown(least) : least;
  }

  private boolean fits(double x) {
    return !Grid.isWhole(d) || x == Math.rint(x);
  }

  private void density() {
    if (d instanceof MixedDistribution mixed && Grid.hasCdf(d)) {
      AtomChecks.check(mixed);
    }
    assume(Grid.hasDensity(d), "it has no density");
    for (double x : Grid.points(d)) {
      double pdf = d.pdf(x);
      boolean outside =
          Grid.over(d, x) < d.support().lower() || Grid.under(d, x) > d.support().upper();
      require(
          (outside || !fits(x) || Double.isInfinite(x)) ? pdf == 0 : pdf >= 0,
          "pdf(",
          x,
          ") is ",
          pdf);
      requireLogarithm("logPdf", x, d.logPdf(x), pdf, Double.MIN_NORMAL);
    }
    Grid.assumeCdf(d);
    if (Grid.isWhole(d)) {
      for (double k : Grid.edges(d)) {
        // Rounding a huge count within the cdf shifts it by a part of a step.
        double step = d.cdf(k) - d.cdf(k - 1);
        require(
            Math.abs(k) >= 0x1p53 || near(d.pdf(k), step, 1e-7 + 16 * Math.ulp(k), 1e-12),
            "pdf(" + k + ") is " + d.pdf(k) + ", but the cdf steps by " + step);
      }
      return;
    }
    for (double p = 0.01; p < 1; p += 0.07) {
      requireSlope(d.quantile(p), d.quantile(p + 1e-4));
    }
  }

  /** Over a short stretch, the slope lies between the least and the greatest density. */
  private void requireSlope(double a, double b) {
    if (!(b - a > 1e6 * (Grid.over(d, a) - a) && Double.isFinite(b - a))) {
      return;
    } else if (d instanceof MixedDistribution mixed && mixed.nextAtom(Math.nextDown(a)) <= b) {
      return;
    }
    double slope = (d.cdf(b) - d.cdf(a)) / (b - a);
    double middle = d.pdf(a + (b - a) / 2);
    double least = Math.min(middle, Math.min(d.pdf(a), d.pdf(b)));
    double greatest = Math.max(middle, Math.max(d.pdf(a), d.pdf(b)));
    require(
        atMost(least, slope, 1e-4, Double.MIN_NORMAL)
            && atMost(slope, greatest, 1e-4, Double.MIN_NORMAL),
        "pdf(" + a + ") is " + d.pdf(a) + ", but the cdf's slope is " + slope);
  }

  private void nan() {
    assume(Grid.hasCdf(d) || Grid.hasDensity(d), "it has neither cdf nor density");
    requireNaN("pdf", d::pdf, Double.NaN);
    requireNaN("logPdf", d::logPdf, Double.NaN);
    requireNaN("cdf", d::cdf, Double.NaN);
    requireNaN("logCdf", d::logCdf, Double.NaN);
    requireNaN("sf", d::sf, Double.NaN);
    requireNaN("logSf", d::logSf, Double.NaN);
    double[] improbable = {
      Double.NaN, -Double.MIN_VALUE, -1, Math.nextUp(1.0), 2, Double.POSITIVE_INFINITY
    };
    for (double p : improbable) {
      requireNaN("quantile", d::quantile, p);
      requireNaN("isf", d::isf, p);
    }
  }

  private static void requireNaN(String name, DoubleUnaryOperator function, double argument) {
    double value = function.applyAsDouble(argument);
    require(Double.isNaN(value), name, "(", argument, ") is ", value, ", not NaN");
  }
}
