package dev.variate.tck;

import dev.variate.tck.Result.Outcome;
import java.util.Arrays;
import java.util.StringJoiner;

/** Ends a check early: its rule is broken, or does not apply. */
final class Verdict extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Outcome outcome;

  private Verdict(Outcome outcome, String detail) {
    super(detail, null, false, false);
    this.outcome = outcome;
  }

  /** Fails unless the condition holds; the parts are joined into the message only then. */
  static void require(boolean condition, Object... parts) {
    if (!condition) {
      throw broken(parts);
    }
  }

  static Verdict broken(Object... parts) {
    StringJoiner detail = new StringJoiner("");
    for (Object part : parts) {
      detail.add(String.valueOf(part));
    }
    return new Verdict(Outcome.FAILED, detail.toString());
  }

  /** Reports the rule as not applicable unless the condition holds. */
  static void assume(boolean condition, String otherwise) {
    if (!condition) {
      throw new Verdict(Outcome.NOT_APPLICABLE, otherwise);
    }
  }

  static void requireSame(long[] expected, long[] actual, String what) {
    int i = Arrays.mismatch(expected, actual);
    if (i >= 0) {
      throw broken(what, ": draw ", i, " is ", actual[i], ", not ", expected[i]);
    }
  }

  static void requireSame(double[] expected, double[] actual, String what) {
    int i = Arrays.mismatch(expected, actual);
    if (i >= 0) {
      throw broken(what, ": value ", i, " is ", actual[i], ", not ", expected[i]);
    }
  }
}
