package dev.variate.api.truncation;

import dev.variate.api.Sampler;
import dev.variate.api.Support;
import dev.variate.api.numerics.Tail;

/**
 * The most accurate form of a window: the window itself, or far out, that of its {@link FarTail}.
 *
 * @param plain the window of the base itself
 * @param local the window whose functions take {@code x - origin}
 * @param error the relative error of those functions, from the rounding of the base's
 */
public record ShiftedWindow(Window plain, Window local, double origin, double error) {
  /** From this mass on, rejection is about as quick as the table, and needs no set-up. */
  private static final double REJECTION_MASS = 0.3;

  /** With a smaller relative error than this, a far tail's polynomial would gain little. */
  private static final double ACCURATE = 0x1p-40;

  /** Functions with a greater relative error than this are NaN. */
  private static final double LOST = 0x1p-29;

  public static ShiftedWindow of(Window plain) {
    double error = error(plain);
    ShiftedWindow unshifted = new ShiftedWindow(plain, plain, 0, error);
    Support support = plain.support();
    if (error < ACCURATE || plain.hasAtom(support.lower(), support.upper())) {
      return unshifted;
    }
    Tail tail =
        plain.outside(Tail.LOWER).over(plain.outside(Tail.UPPER)) < 1 ? Tail.LOWER : Tail.UPPER;

    double origin = tail == Tail.LOWER ? support.upper() : plain.below();
    return FarTail.of(plain.base(), tail, origin)
        .flatMap(far -> Window.of(far, support.lower() - origin, support.upper() - origin))
        .map(local -> new ShiftedWindow(plain, local, origin, error(local)))
        .orElse(unshifted);
  }

  private static double error(Window window) {
    return 0x1p-53 * Math.abs(window.total().logScale())
        + (window.measure().hasDensity() ? 0 : window.cancellation());
  }

  /** Whether the functions have too few digits to be given. */
  public boolean isLost() {
    return error > (local.measure().hasDensity() ? LOST : 0x1p-17);
  }

  /** The point that a point of the local window stands for. */
  public double unshift(double t) {
    return Math.min(Math.max(origin + t, plain.support().lower()), plain.support().upper());
  }

  /** The sampler, which uses the plain window wherever that is right to the last few bits. */
  public Sampler sampler() {
    if (plain.total().value() >= REJECTION_MASS) {
      return new WindowRejection(plain);
    }
    if (local.base() instanceof FarTail && error(plain) > LOST) {
      double blur = error(plain) / local.base().pdf(local.base().median());
      if (blur > 16 * Math.max(Math.ulp(origin), plain.isDiscrete() ? 0x1p-24 : 0)) {
        Sampler table = new QuantileTable(local);
        return word -> unshift(table.sample(word));
      }
    }
    return new QuantileTable(plain);
  }
}
