package dev.variate.distributions.profiles.stdlib;

import dev.variate.api.Profile.Request;
import java.lang.System.Logger.Level;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The flawed branches of stdlib that the profile reproduces. Each is reported once in a JVM. */
enum Bias {
  BINOMIAL("its mean and variance are off where n * min(p, 1 - p) is 10 or more"),
  SYMMETRIC_BETA("its tails are too thin where alpha = beta is above 1.5"),
  TINY_BETA("it gives 0 too often where a shape is tiny"),
  WIDE_RANGE("it gives no value from a + 2^53 on");

  private static final Set<Bias> REPORTED = ConcurrentHashMap.newKeySet();

  private final String flaw;

  Bias(String flaw) {
    this.flaw = flaw;
  }

  void warn(Request request) {
    if (REPORTED.add(this)) {
      System.getLogger("dev.variate")
          .log(
              Level.WARNING,
              "profile stdlib reproduces stdlib's biased %s%s: %s. Use profile v1 for correct values."
                  .formatted(request.name(), request.parameters(), flaw));
    }
  }
}
