package dev.variate.distributions.profiles.stdlib;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Engine;
import dev.variate.api.Profile.Draws;
import dev.variate.distributions.profiles.method.Rounds;

/** Box and Muller (1958), sine first. The carry is the spare cosine's bits, high word first. */
final class BoxMuller implements Draws {
  private final Engine engine;

  /** NaN when there is none. */
  private double spare = Double.NaN;

  BoxMuller(Setup setup) {
    engine = setup.engine();
    int[] carried = setup.carried();
    if (carried.length == 2) {
      spare = Double.longBitsToDouble((long) carried[0] << 32 | Integer.toUnsignedLong(carried[1]));
    }
    if (carried.length != 0 && !Double.isFinite(spare)) {
      throw setup.wrongCarry();
    }
  }

  @Override
  public double next() {
    if (!Double.isNaN(spare)) {
      double value = spare;
      discardSpare();
      return value;
    }
    for (int round = 0; ; round = Rounds.after(round)) {
      double u = engine.nextDouble();
      double angle = 2 * Math.PI * engine.nextDouble();
      if (u > 0) {
        double radius = sqrt(-2 * log(u));
        spare = radius * cos(angle);
        return radius * sin(angle);
      }
    }
  }

  @Override
  public int[] carry() {
    long bits = Double.doubleToLongBits(spare);
    return Double.isNaN(spare) ? new int[0] : new int[] {(int) (bits >>> 32), (int) bits};
  }

  @Override
  public void discardSpare() {
    spare = Double.NaN;
  }
}
