package dev.variate.api.numerics;

import dev.variate.api.Distribution;

/**
 * The moments of an interval too narrow to halve, as at a pole of the density. Its mass is taken to
 * grow as a power of the distance from one end, and two estimates of that power give the error.
 */
record Pole(MomentSums sums, MomentSums error) {
  static Pole of(Distribution d, Tail tail, double centre, double a, double b) {
    Mass atA = tail.mass(d, a);
    Mass atB = tail.mass(d, Quantiles.isAtom(d, b) ? Math.nextDown(b) : b);
    Mass mass = atA.distance(atB);
    // Unless a power fits, the mass may be spread evenly or lie at one end.
    double end = a;
    double power = 1;
    double other = 0;
    for (double from : new double[] {a, b}) {
      double[] powers = new double[2];
      for (int i = 0; i < 2; i++) {
        double x = from + (from == a ? b - a : a - b) / (2 << i);
        Mass inner = tail.mass(d, x).distance(from == a ? atA : atB);
        powers[i] = mass.logOver(inner) / StrictMath.log((b - a) / Math.abs(x - from));
      }
      if (powers[0] > 0x1p-30 && Math.abs(powers[0] - powers[1]) < Math.abs(power - other)) {
        end = from;
        power = powers[0];
        other = powers[1];
      }
    }
    // A power that drifts goes on drifting, over the 1 / power octaves that hold the mass.
    if (other > 0 && Math.abs(power - other) > 0x1p-46) {
      other = power + Math.abs(power - other) * (1 + 3 / power);
    }
    double step = (end == a ? b - a : a - b) * tail.outward;
    MomentSums part = powerLaw(mass, Math.abs(end - centre), step, power);
    return new Pole(part, part.distance(powerLaw(mass, Math.abs(end - centre), step, other)));
  }

  /** A mass at the distances {@code start + step * y}, where y has the cdf {@code y^power}. */
  private static MomentSums powerLaw(Mass mass, double start, double step, double power) {
    double unit = start + Math.abs(step);
    double logDensity = mass.log() + StrictMath.log(power / Math.abs(step)) + (1 - power) / power;
    return MomentSums.of(
        order -> {
          double sum = StrictMath.pow(start / unit, order);
          double binomial = 1;
          for (int j = 1; j <= order; j++) {
            binomial *= (order - j + 1.0) / j * step / unit;
            sum += binomial * StrictMath.pow(start / unit, order - j) * power / (power + j);
          }
          return MomentSums.scaled(mass, unit, order).times(Math.max(sum, 0));
        },
        mass.value() < MomentQuadrature.NEGLIGIBLE
            ? 0
            : power > 0 ? -mass.value() * logDensity : mass.value() * 0x1p10);
  }
}
