package dev.variate.tck;

/**
 * What one check found.
 *
 * @param subject the engine's name, or the distribution's name or expression
 * @param rule the rule that was checked, such as {@code "fill"} or {@code "fit"}
 * @param outcome whether the rule holds
 * @param detail one line: what holds, what went wrong, or why the rule does not apply
 */
public record Result(String subject, String rule, Outcome outcome, String detail) {
  /** Whether a rule holds. */
  public enum Outcome {
    /** It was checked, and holds. */
    PASSED,
    /** It is broken. */
    FAILED,
    /** The subject lacks what the rule is about, such as a cdf or a state. */
    NOT_APPLICABLE
  }

  /** Whether the rule is broken. */
  public boolean failed() {
    return outcome == Outcome.FAILED;
  }

  /** The result on one line. */
  @Override
  public String toString() {
    return outcome + " " + subject + " " + rule + ": " + detail;
  }
}
