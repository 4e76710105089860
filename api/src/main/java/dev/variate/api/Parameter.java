package dev.variate.api;

import java.util.OptionalDouble;

/**
 * A distribution's parameter: its name, rule and default. The constructor checks with the same
 * object that the provider lists, so the two cannot disagree:
 *
 * <pre>{@code
 * private static final Parameter SIGMA = Parameter.positive("sigma").withDefault(1);
 * ...
 * SIGMA.check(sigma);
 * }</pre>
 */
public final class Parameter {
  /** The most numbers in a list parameter. */
  public static final int MAX_LIST_LENGTH = 4_000_000;

  private static final double MAX_WHOLE = 0x1p53;

  private final String name;
  private final Range range;
  private final String rule;
  private final boolean list;
  private final OptionalDouble defaultValue;

  private record Range(double least, double greatest, boolean whole) {
    boolean holds(double value) {
      return value >= least && value <= greatest && (!whole || value == Math.rint(value));
    }
  }

  private Parameter(String name, Range range, String rule, boolean list, OptionalDouble value) {
    this.name = name;
    this.range = range;
    this.rule = rule;
    this.list = list;
    this.defaultValue = value;
  }

  private static Parameter of(String name, double least, double greatest, String rule) {
    return new Parameter(
        name, new Range(least, greatest, false), rule, false, OptionalDouble.empty());
  }

  /** Any number but NaN; infinities are allowed. */
  public static Parameter extended(String name) {
    return of(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "a number or an infinity");
  }

  /** Any finite number. */
  public static Parameter finite(String name) {
    return of(name, -Double.MAX_VALUE, Double.MAX_VALUE, "finite");
  }

  /** A finite number above zero. */
  public static Parameter positive(String name) {
    return of(name, Double.MIN_VALUE, Double.MAX_VALUE, "finite and above 0");
  }

  /** A finite number, zero or above. */
  public static Parameter nonNegative(String name) {
    return of(name, 0, Double.MAX_VALUE, "finite and at least 0");
  }

  /** A number between two limits, both included. */
  public static Parameter between(String name, double least, double greatest) {
    return of(name, least, greatest, "from " + text(least) + " to " + text(greatest));
  }

  /** A whole number between two limits, both included and at most 2^53 in size. */
  public static Parameter whole(String name, long least, long greatest) {
    if (least < -MAX_WHOLE || greatest > MAX_WHOLE) {
      throw new IllegalArgumentException("the limits of " + name + " must lie within 2^53");
    }
    String rule = "a whole number from " + text((double) least) + " to " + text((double) greatest);
    return new Parameter(
        name,
        new Range((double) least, (double) greatest, true),
        rule,
        false,
        OptionalDouble.empty());
  }

  /** A whole number from {@code least} to 2^53. */
  public static Parameter count(String name, long least) {
    return whole(name, least, (long) MAX_WHOLE);
  }

  /** This parameter with a value that applies when none is given. */
  public Parameter withDefault(double value) {
    return new Parameter(name, range, rule, list, OptionalDouble.of(check(value)));
  }

  /**
   * This parameter with a further condition in words, such as {@code "above a"}. The constructor
   * enforces it through {@link #check(double, boolean)}.
   */
  public Parameter and(String condition) {
    return new Parameter(name, range, rule + ", and " + condition, list, defaultValue);
  }

  /** A parameter that is a non-empty list of numbers, each under this one's rule. */
  public Parameter list() {
    return new Parameter(
        name, range, "a list of numbers, each " + rule, true, OptionalDouble.empty());
  }

  /** The name that expressions and JSON use. */
  public String name() {
    return name;
  }

  /** The rule in words, completing "must be". */
  public String rule() {
    return rule;
  }

  /** The value that applies when none is given. */
  public OptionalDouble defaultValue() {
    return defaultValue;
  }

  /** Whether it takes a list of numbers. */
  public boolean isList() {
    return list;
  }

  /** Whether it takes whole numbers only. */
  public boolean isWhole() {
    return range.whole();
  }

  /** The least number that the rule allows, further conditions aside. */
  public double least() {
    return range.least();
  }

  /** The greatest number that the rule allows, further conditions aside. */
  public double greatest() {
    return range.greatest();
  }

  /**
   * Returns the value if it keeps the rule.
   *
   * @throws IllegalArgumentException that names the parameter, the value and the rule
   */
  public double check(double value) {
    return check(value, true);
  }

  /** As {@link #check(double)}; the condition that {@link #and} describes must hold too. */
  public double check(double value, boolean condition) {
    if (!condition || !range.holds(value)) {
      throw refusal(text(value));
    }
    return value;
  }

  /** As {@link #check(double)}, without rounding a value beyond 2^53 into range. */
  public long checkWhole(long value, boolean condition) {
    if (!condition || !range.holds((double) value) || (long) (double) value != value) {
      throw refusal(Long.toString(value));
    }
    return value;
  }

  /** Returns a copy of the list if it is not empty and each number keeps the rule. */
  public double[] checkList(double[] values) {
    if (values.length == 0 || values.length > MAX_LIST_LENGTH) {
      throw new IllegalArgumentException(
          name + " must hold 1 to " + MAX_LIST_LENGTH + " numbers, but holds " + values.length);
    }
    double[] copy = values.clone();
    for (int i = 0; i < copy.length; i++) {
      if (!range.holds(copy[i])) {
        throw new IllegalArgumentException(
            name + " must be " + rule + ", but " + name + "[" + i + "] is " + text(copy[i]));
      }
    }
    return copy;
  }

  /** The error for a value, described in words, that breaks the rule. */
  public IllegalArgumentException refusal(String value) {
    return new IllegalArgumentException(name + " must be " + rule + ", but is " + value);
  }

  /** The name, with its default or list brackets, as in {@code sigma=1} or {@code weights[]}. */
  @Override
  public String toString() {
    if (list) {
      return name + "[]";
    }
    return defaultValue.isPresent() ? name + "=" + text(defaultValue.getAsDouble()) : name;
  }

  static String text(double value) {
    if (Math.abs(value) == MAX_WHOLE) {
      return value < 0 ? "-2^53" : "2^53";
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e18;
    return whole ? Long.toString((long) value) : Double.toString(value);
  }
}
