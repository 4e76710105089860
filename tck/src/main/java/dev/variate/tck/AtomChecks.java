package dev.variate.tck;

import static dev.variate.tck.Verdict.require;

import dev.variate.api.MixedDistribution;

/** The part of the density rule that ties the declared atoms to the steps of the cdf. */
final class AtomChecks {
  private AtomChecks() {}

  static void check(MixedDistribution d) {
    for (double x : Grid.points(d)) {
      double next = d.nextAtom(x);
      require(next > x || x == Double.POSITIVE_INFINITY, "nextAtom(", x, ") is ", next);
      if (Double.isFinite(x)) {
        requireStep(d, x);
      }
      if (Double.isFinite(next)) {
        // Far out, a mass may underflow; its logarithm need not.
        require(
            d.support().contains(next) && (d.mass(next) > 0 || d.pdf(next) == 0),
            "nextAtom(" + x + ") is " + next + ", which has no mass");
        requireStep(d, next);
      }
    }
  }

  private static void requireStep(MixedDistribution d, double x) {
    double before = Math.nextDown(x);
    double mass = d.mass(x);
    require(mass >= 0 && mass <= 1, "mass(", x, ") is ", mass);
    if (mass > 0) {
      require(d.nextAtom(before) == x, "nextAtom passes over the atom at ", x);
      require(
          Double.isNaN(d.pdf(x)) || Math.abs(d.pdf(x) - mass) <= 1e-12 * mass,
          "pdf(" + x + ") is " + d.pdf(x) + ", but the mass of that atom is " + mass);
    }
    // At a pole, the continuous part too has mass between one double and the next.
    double slack = 1e-12 + 1e-7 * mass + 1e6 * densityBeside(d, x) * Math.ulp(x);
    double step = d.cdf(x) - d.cdf(before);
    require(
        Math.abs(step - mass) <= slack,
        "mass(" + x + ") is " + mass + ", but the cdf steps by " + step);
  }

  private static double densityBeside(MixedDistribution d, double x) {
    double greatest = 0;
    for (double near : new double[] {Math.nextDown(x), Math.nextUp(x)}) {
      double density = d.mass(near) > 0 ? 0 : d.pdf(near);
      greatest = density > greatest ? density : greatest;
    }
    return greatest;
  }
}
