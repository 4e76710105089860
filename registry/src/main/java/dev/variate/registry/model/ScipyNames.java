package dev.variate.registry.model;

import dev.variate.api.DistributionProvider;
import dev.variate.api.names.BuiltIns;
import dev.variate.registry.syntax.Names;
import dev.variate.registry.syntax.Place;
import dev.variate.registry.syntax.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * The aliases that are SciPy's names, but read their parameters otherwise than SciPy does. Every
 * such alias must be listed here, so that a call copied from SciPy gets a warning.
 */
public final class ScipyNames {
  /**
   * How an alias differs.
   *
   * @param from the least number of positional arguments with which it does
   */
  private record Difference(int from, String here, String inScipy) {}

  private ScipyNames() {}

  /**
   * Warns if a call of this name, with that many positional arguments, means another law in SciPy.
   */
  public static void check(String name, int arguments, DistributionProvider provider, Place place) {
    Difference difference = difference(Names.key(name));
    if (difference != null && arguments >= difference.from() && BuiltIns.contains(provider)) {
      Warnings.warn(
          "alias " + Names.key(name),
          place,
          "%s is not SciPy's: it %s, while SciPy's %s. Write %s to say that this is meant"
              .formatted(name, difference.here(), difference.inScipy(), provider.name()));
    }
  }

  private static @Nullable Difference difference(String key) {
    return switch (key) {
      case "expon" -> takes(1, "the rate", "loc, scale");
      case "lognorm" -> takes(1, "mu, sigma", "s, loc, scale");
      case "truncnorm" ->
          takes(3, "its limits as values", "them in standard deviations from the mean");
      case "foldnorm" -> takes(1, "mu, sigma", "c, loc, scale");
      case "invgauss" -> takes(1, "the mean and the shape", "mu, loc, scale");
      case "invweibull" -> takes(1, "shape, scale, location", "c, loc, scale");
      case "weibullmin" -> takes(1, "shape, scale", "c, loc, scale");
      case "triang" -> takes(1, "minimum, maximum, mode", "c, loc, scale");
      case "trapezoid" -> takes(1, "its four corners", "c, d, loc, scale");
      case "zipfian" -> takes(1, "n and then the exponent", "the exponent and then n");
      case "fisk" -> takes(1, "scale, shape", "c, loc, scale");
      case "burr12" -> takes(3, "c, k, scale", "c, d, loc, scale");
      case "halfnorm" -> takes(1, "the scale", "loc, scale");
      case "skewnorm" -> takes(1, "location, scale, shape", "a, loc, scale");
      case "gennorm" -> takes(1, "location, scale, shape", "beta, loc, scale");
      case "fatiguelife" -> takes(2, "shape, scale", "c, loc, scale");
      case "levystable" -> takes(3, "alpha, beta, scale, location", "alpha, beta, loc, scale");
      case "geom" -> new Difference(0, "counts failures from 0", "counts trials from 1");
      default -> null;
    };
  }

  private static Difference takes(int from, String here, String inScipy) {
    return new Difference(from, "takes " + here, "takes " + inScipy);
  }
}
