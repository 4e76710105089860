package dev.variate.distributions.profiles.method;

import java.lang.System.Logger.Level;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The flaws of other libraries that profiles reproduce. Each is reported once in a JVM. */
public enum Bias {
  /** stdlib's BTRD has one factor too many in its ratio of masses. */
  BINOMIAL_MOMENTS("its mean and variance are off where n * min(p, 1 - p) is 10 or more"),
  /** R squares the distance from the mode as a 32-bit integer. */
  BINOMIAL_TAILS("its tails are too heavy where n * p * (1 - p) is 5e7 or more"),
  /** stdlib's quick rejection in the method BS cuts into the density. */
  SYMMETRIC_BETA("its tails are too thin where alpha = beta is above 1.5"),
  /** One of two terms underflows, though its share of their sum would not. */
  TINY_BETA("it gives 0 too often where both shapes are below 0.02"),
  /** stdlib rejects every offset that a double cannot hold exactly. */
  WIDE_RANGE("it gives no value from a + 2^53 on"),
  /** The acceptance test takes a small difference of huge logarithms of factorials. */
  HUGE_COUNTS("rounding distorts its probabilities where counts reach 1e13"),
  /** RandomState takes the logarithm of 1 - p after rounding it. */
  TINY_GEOMETRIC("rounding changes p noticeably where it is below 1e-13"),
  /** RandomState takes the smaller root of a quadratic by the formula that cancels. */
  WALD("it loses digits, and may give 0 or less, where mu / lambda is 1e6 or more"),
  /** The angle is the arc cosine of a number within a few ulps of 1. */
  VON_MISES("it gives only a few different angles where kappa is 1e14 or more"),
  /** NumPy draws again when a value does not fit a signed 64-bit integer. */
  ZETA("it leaves out the values above 2^63, which matter where s is below 1.3");

  /** A gamma value of a smaller shape underflows more often than once in a million. */
  public static final double TINY_SHAPE = 0.02;

  /** The least count for {@link #HUGE_COUNTS}. */
  public static final double HUGE_COUNT = 1e13;

  /** The least kappa for {@link #VON_MISES}. */
  public static final double HUGE_CONCENTRATION = 1e14;

  @SuppressWarnings("ImmutableEnumChecker") // It only keeps the log short.
  private final Set<String> reportedProfiles = ConcurrentHashMap.newKeySet();

  private final String flaw;

  Bias(String flaw) {
    this.flaw = flaw;
  }

  /** Logs that the profile has this flaw for this distribution, unless it has done so before. */
  public void warn(String profile, String distribution, double... parameters) {
    if (reportedProfiles.add(profile)) {
      String values =
          Arrays.stream(parameters).mapToObj(Refusals::text).collect(Collectors.joining(", "));
      System.getLogger("dev.variate")
          .log(
              Level.WARNING,
              "profile %s reproduces its library's biased %s(%s): %s. Use profile v1 for correct values."
                  .formatted(profile, distribution, values, flaw));
    }
  }
}
