package dev.variate.api.numerics;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * What a part of a distribution adds to the absolute moments about a centre, and to the entropy.
 *
 * @param powers for each order from 0 to 4, the integral of that power of the distance
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record MomentSums(Mass[] powers, double entropy) {
  static final int ORDERS = 5;
  static final MomentSums NONE = of(order -> Mass.NONE, 0);

  static MomentSums of(IntFunction<Mass> power, double entropy) {
    Mass[] powers = new Mass[ORDERS];
    Arrays.setAll(powers, power);
    return new MomentSums(powers, entropy);
  }

  /** The sums over points whose probabilities are {@code size * weight * exp(logDensity)}. */
  static MomentSums of(double size, double[] weights, double[] logDensities, double[] distances) {
    double greatest = Panel.greatest(logDensities);
    double furthest = Math.max(Panel.greatest(distances), Double.MIN_NORMAL);
    double[] sums = new double[ORDERS];
    double entropy = 0;
    for (int i = 0; i < distances.length; i++) {
      if (logDensities[i] > Double.NEGATIVE_INFINITY) {
        double term = weights[i] * StrictMath.exp(logDensities[i] - greatest);
        entropy -= term * logDensities[i];
        for (int order = 0; order < ORDERS; order++, term *= distances[i] / furthest) {
          sums[order] += term;
        }
      }
    }
    Mass product = Mass.ofLog(greatest).times(size);
    Mass unit =
        product.value() > 0x1p-800 && product.value() < 2 ? new Mass(product.value(), 0) : product;
    return of(order -> scaled(unit, furthest, order).times(sums[order]), entropy * unit.value());
  }

  /** The mass times a power of the distance. */
  static Mass scaled(Mass mass, double distance, int order) {
    return order == 0 ? mass : scaled(mass.times(distance), distance, order - 1);
  }

  Mass mass() {
    return powers[0];
  }

  MomentSums plus(MomentSums other) {
    return of(order -> powers[order].plus(other.powers[order]), entropy + other.entropy);
  }

  MomentSums times(double share) {
    return of(order -> powers[order].times(share), Math.abs(entropy * share));
  }

  MomentSums distance(MomentSums other) {
    return of(
        order -> powers[order].distance(other.powers[order]), Math.abs(entropy - other.entropy));
  }

  /** The greatest ratio of one of these sums to the other's. */
  double over(MomentSums other) {
    double scale = Math.abs(other.entropy) + other.mass().value();
    double greatest = Math.abs(entropy) > Mass.LEAST_PLAIN ? Math.abs(entropy) / scale : 0;
    for (int order = 0; order < ORDERS; order++) {
      greatest = Math.max(greatest, powers[order].over(other.powers[order]));
    }
    return greatest;
  }
}
