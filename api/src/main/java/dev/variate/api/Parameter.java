package dev.variate.api;

import java.util.ArrayList;
import java.util.List;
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

  /** What a parameter takes. */
  public enum Kind {
    /** One number. */
    NUMBER,
    /** A list of numbers. */
    LIST,
    /** Rows of numbers, all of one length. */
    MATRIX,
    /** One distribution. */
    DISTRIBUTION,
    /** A list of distributions. */
    DISTRIBUTIONS,
    /** One distribution of vectors. */
    VECTOR_DISTRIBUTION
  }

  private final Label label;
  private final Rule rule;
  private final OptionalDouble defaultValue;
  private final boolean optional;

  private record Label(String name, List<String> aliases, String meaning) {}

  private record Rule(Kind kind, Range range, String text) {}

  private record Range(double least, double greatest, boolean whole) {
    boolean holds(double value) {
      return value >= least && value <= greatest && (!whole || value == Math.rint(value));
    }
  }

  private Parameter(Label label, Rule rule, OptionalDouble defaultValue, boolean optional) {
    this.label = label;
    this.rule = rule;
    this.defaultValue = defaultValue;
    this.optional = optional;
  }

  private static Parameter of(String name, Rule rule) {
    return new Parameter(new Label(name, List.of(), ""), rule, OptionalDouble.empty(), false);
  }

  private static Parameter of(String name, double least, double greatest, String rule) {
    return of(name, new Rule(Kind.NUMBER, new Range(least, greatest, false), rule));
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

  /** A whole number between two limits, both included and at most 2^53 in absolute value. */
  public static Parameter whole(String name, long least, long greatest) {
    if (least < -MAX_WHOLE || greatest > MAX_WHOLE) {
      throw new IllegalArgumentException("the limits of " + name + " must lie within 2^53");
    }
    String rule = "a whole number from " + text((double) least) + " to " + text((double) greatest);
    return of(
        name, new Rule(Kind.NUMBER, new Range((double) least, (double) greatest, true), rule));
  }

  /** A whole number from {@code least} to 2^53. */
  public static Parameter count(String name, long least) {
    return whole(name, least, (long) MAX_WHOLE);
  }

  /** A parameter whose value is another distribution, such as the x of {@code round(x)}. */
  public static Parameter distribution(String name) {
    return of(name, new Rule(Kind.DISTRIBUTION, extended(name).rule.range(), "a distribution"));
  }

  /** A parameter whose value is a distribution of vectors, such as the copula of {@code joint}. */
  public static Parameter vectorDistribution(String name) {
    return distribution(name).as(Kind.VECTOR_DISTRIBUTION, "a distribution of vectors");
  }

  /** This parameter, which takes a number, with a value that applies when none is given. */
  public Parameter withDefault(double value) {
    requireNumbers("withDefault");
    return new Parameter(label, rule, OptionalDouble.of(check(value)), true);
  }

  /**
   * This parameter with a further condition in words, such as {@code "above a"}. The constructor
   * enforces it through {@link #check(double, boolean)}.
   */
  public Parameter and(String condition) {
    Rule stricter = new Rule(kind(), rule.range(), rule() + ", and " + condition);
    return new Parameter(label, stricter, defaultValue, optional);
  }

  /** A parameter that is a non-empty list of what this one takes: numbers or distributions. */
  public Parameter list() {
    if (kind() == Kind.DISTRIBUTION) {
      return as(Kind.DISTRIBUTIONS, "a list of distributions");
    }
    requireNumbers("list");
    return as(Kind.LIST, "a list of numbers, each " + rule());
  }

  /** A parameter that is a non-empty matrix of numbers, each under this one's rule. */
  public Parameter matrix() {
    require(Kind.NUMBER, "matrix");
    return as(Kind.MATRIX, "a matrix of numbers, each " + rule());
  }

  private Parameter as(Kind kind, String text) {
    return new Parameter(label, new Rule(kind, rule.range(), text), OptionalDouble.empty(), false);
  }

  /** This list of numbers, which may be left out and is then empty. */
  public Parameter optional() {
    require(Kind.LIST, "optional");
    return new Parameter(label, rule, defaultValue, true);
  }

  /** A list of numbers passes too, because release 1.0.0 allowed these calls on one. */
  private void requireNumbers(String method) {
    if (!isList()) {
      require(Kind.NUMBER, method);
    }
  }

  private void require(Kind kind, String method) {
    if (kind() != kind) {
      throw new IllegalArgumentException(
          method + "() does not apply to " + name() + ", which is " + rule());
    }
  }

  /** This parameter with other names that expressions and JSON may use for it. */
  public Parameter alias(String... names) {
    List<String> all = new ArrayList<>(aliases());
    all.addAll(List.of(names));
    return new Parameter(
        new Label(name(), List.copyOf(all), meaning()), rule, defaultValue, optional);
  }

  /** This parameter with a few words for messages that say what it is, such as "the mode". */
  public Parameter meaning(String words) {
    return new Parameter(new Label(name(), aliases(), words), rule, defaultValue, optional);
  }

  /** What the parameter is, such as "the mode"; empty if that was not said. */
  public String meaning() {
    return label.meaning();
  }

  /** The name that expressions and JSON use. */
  public String name() {
    return label.name();
  }

  /** Other names that it answers to. */
  public List<String> aliases() {
    return label.aliases();
  }

  /** The rule in words, completing "must be". */
  public String rule() {
    return rule.text();
  }

  /** The value that applies when none is given. */
  public OptionalDouble defaultValue() {
    return defaultValue;
  }

  /** Whether it may be left out, because it has a default or is {@link #optional}. */
  public boolean isOptional() {
    return optional;
  }

  /** Whether it takes a number, a list, a matrix or distributions. */
  public Kind kind() {
    return rule.kind();
  }

  /** Whether it takes a list of numbers. */
  public boolean isList() {
    return kind() == Kind.LIST;
  }

  /** Whether it takes integers only. */
  public boolean isWhole() {
    return rule.range().whole();
  }

  /** The least number that the rule allows, further conditions aside. */
  public double least() {
    return rule.range().least();
  }

  /** The greatest number that the rule allows, further conditions aside. */
  public double greatest() {
    return rule.range().greatest();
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
    if (!condition || !rule.range().holds(value)) {
      throw refusal(text(value));
    }
    return value;
  }

  /** As {@link #check(double)}, without rounding a value beyond 2^53 into range. */
  public long checkWhole(long value, boolean condition) {
    if (!condition || !rule.range().holds((double) value) || (long) (double) value != value) {
      throw refusal(Long.toString(value));
    }
    return value;
  }

  /**
   * Returns a copy of the list if each number keeps the rule. It may be empty only if the parameter
   * is {@link #optional}.
   */
  public double[] checkList(double[] values) {
    checkSize(values.length, "numbers");
    return checkEach(values, name());
  }

  /** Returns a copy of the matrix if its rows have one length and each number keeps the rule. */
  public double[][] checkMatrix(double[][] rows) {
    checkSize(rows.length == 0 ? 0 : (long) rows.length * rows[0].length, "numbers");
    double[][] copy = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != rows[0].length) {
        throw new IllegalArgumentException(
            "%s must have rows of one length, but row 0 has %s numbers and row %s has %s"
                .formatted(subject(), rows[0].length, i, rows[i].length));
      }
      copy[i] = checkEach(rows[i], name() + "[" + i + "]");
    }
    return copy;
  }

  void checkSize(long size, String things) {
    if ((size == 0 && !(optional && isList())) || size > MAX_LIST_LENGTH) {
      throw new IllegalArgumentException(
          subject() + " must hold 1 to " + MAX_LIST_LENGTH + " " + things + ", but holds " + size);
    }
  }

  private double[] checkEach(double[] values, String list) {
    double[] copy = values.clone();
    for (int i = 0; i < copy.length; i++) {
      if (!rule.range().holds(copy[i])) {
        throw new IllegalArgumentException(
            subject() + " must be " + rule() + ", but " + list + "[" + i + "] is " + text(copy[i]));
      }
    }
    return copy;
  }

  /** The error for a value, described in words, that breaks the rule. */
  public IllegalArgumentException refusal(String value) {
    return new IllegalArgumentException(subject() + " must be " + rule() + ", but is " + value);
  }

  /** The name as it opens a sentence: "c, the mode,". */
  String subject() {
    return meaning().isEmpty() ? name() : name() + ", " + meaning() + ",";
  }

  /** The name, with its default or list brackets, as in {@code sigma=1} or {@code weights[]}. */
  @Override
  public String toString() {
    return switch (kind()) {
      case LIST, DISTRIBUTIONS -> name() + (optional ? "[]=[]" : "[]");
      case MATRIX -> name() + "[][]";
      case NUMBER, DISTRIBUTION, VECTOR_DISTRIBUTION ->
          defaultValue.isPresent() ? name() + "=" + text(defaultValue.getAsDouble()) : name();
    };
  }

  static String text(double value) {
    if (Math.abs(value) == MAX_WHOLE) {
      return value < 0 ? "-2^53" : "2^53";
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e18;
    return whole ? Long.toString((long) value) : Double.toString(value);
  }
}
