package dev.variate.fit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The fits of several families to the same data, and the reasons why others have none. */
public final class Ranking {
  private final List<FitResult> fits;
  private final Map<String, String> failures;

  Ranking(List<FitResult> fits, Map<String, String> failures) {
    this.fits = List.copyOf(fits);
    this.failures = Collections.unmodifiableMap(new LinkedHashMap<>(failures));
  }

  /** The fits by rising AIC, so best first. */
  public List<FitResult> fits() {
    return fits;
  }

  /** The families that could not be fitted, each with the reason. */
  public Map<String, String> failures() {
    return failures;
  }

  /**
   * The fit with the least AIC.
   *
   * @throws IllegalArgumentException with the reasons, if no family could be fitted
   */
  public FitResult best() {
    if (fits.isEmpty()) {
      Map<String, String> byReason = new LinkedHashMap<>();
      failures.forEach((family, reason) -> byReason.merge(reason, family, (a, b) -> a + ", " + b));
      throw new IllegalArgumentException(
          byReason.isEmpty()
              ? "no family was named"
              : byReason.entrySet().stream()
                  .map(entry -> "cannot fit " + entry.getValue() + ": " + entry.getKey())
                  .collect(Collectors.joining("; ")));
    }
    return fits.get(0);
  }
}
