package dev.variate.fit;

import dev.variate.api.Observations;
import dev.variate.fit.data.Sample;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.util.ArithmeticUtils;

/** The built-in families that are tried when none is named. */
final class CommonFamilies {
  private static final int WIDEST_COUNTS = 1000;
  private static final int LARGEST_TYPICAL_COUNT = 100;

  /** Fewer values than this may share a divisor by chance. */
  private static final int ENOUGH_FOR_A_GRID = 20;

  private CommonFamilies() {}

  /** Integers may also be measurements that were rounded, as lifetimes in hours are. */
  static boolean areCounts(Sample sample) {
    Observations data = sample.data();
    if (data.hasCensoring() || data.min() < 0 || data.max() > 0x1p53 || !sample.allIntegers()) {
      return false;
    }
    long divisor =
        sample
            .rows()
            .mapToLong(i -> (long) data.value(i))
            .reduce(0, (a, b) -> a == 1 ? 1 : ArithmeticUtils.gcd(a, b));
    boolean rounded = divisor > 1 && data.size() >= ENOUGH_FOR_A_GRID;
    return !rounded
        && (data.max() - data.min() <= WIDEST_COUNTS
            || sample.mean(i -> data.value(i) <= LARGEST_TYPICAL_COUNT ? 1 : 0) >= 0.5);
  }

  static List<String> discrete(Observations data) {
    List<String> names = new ArrayList<>();
    if (data.min() >= 0) {
      names.addAll(
          List.of(
              data.max() <= 1 ? "bernoulli" : "binomial",
              "poisson",
              "geometric",
              "negative-binomial"));
    } else {
      names.add("skellam");
    }
    names.add("discrete-uniform");
    return names;
  }

  /** The positive families are tried despite a zero, so that their failures name it. */
  static List<String> continuous(Observations data) {
    List<String> names =
        new ArrayList<>(
            List.of("normal", "logistic", "laplace", "cauchy", "uniform", "gumbel", "gev"));
    if (data.min() >= 0) {
      names.addAll(
          List.of(
              "exponential",
              "gamma",
              "weibull",
              "lognormal",
              "log-logistic",
              "wald",
              "invgamma",
              "rayleigh",
              "pareto",
              "lomax"));
      if (data.max() <= 1) {
        names.add("beta");
      }
    }
    return names;
  }
}
