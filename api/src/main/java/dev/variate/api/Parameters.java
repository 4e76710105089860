package dev.variate.api;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Values for a distribution's parameters, defaults included, each within its own rule. */
public final class Parameters {
  private final List<Parameter> declared;
  private final double[] numbers;
  private final double[][] lists;

  private static final double[][] NO_LISTS = {};

  private Parameters(List<Parameter> declared, double[] numbers, double[][] lists) {
    this.declared = declared;
    this.numbers = numbers;
    this.lists = lists;
  }

  /**
   * Binds numbers by position; missing ones take their defaults. If the only parameter is a list,
   * the numbers are that list.
   */
  public static Parameters ofNumbers(List<Parameter> declared, double... values) {
    if (declared.size() == 1 && declared.get(0).isList()) {
      return of(declared, List.of(values));
    }
    checkCount(declared, values.length);
    double[] numbers = new double[declared.size()];
    for (int i = 0; i < numbers.length; i++) {
      Parameter parameter = declared.get(i);
      numbers[i] = i < values.length ? number(parameter, values[i]) : fallback(declared, parameter);
    }
    return new Parameters(declared, numbers, NO_LISTS);
  }

  /**
   * Binds values by position: a {@link Number}, a {@code double[]} for a list, or null for the
   * default. Missing ones take their defaults too.
   */
  public static Parameters of(List<Parameter> declared, List<? extends @Nullable Object> values) {
    checkCount(declared, values.size());
    double[] numbers = new double[declared.size()];
    double[][] lists = new double[declared.size()][];
    for (int i = 0; i < numbers.length; i++) {
      Parameter parameter = declared.get(i);
      Object value = i < values.size() ? values.get(i) : null;
      if (value == null) {
        numbers[i] = fallback(declared, parameter);
      } else if (value instanceof Number number) {
        numbers[i] = number(parameter, number.doubleValue());
      } else if (value instanceof double[] list && parameter.isList()) {
        lists[i] = parameter.checkList(list);
      } else {
        throw parameter.refusal(value instanceof double[] ? "a list" : value.toString());
      }
    }
    return new Parameters(declared, numbers, lists);
  }

  private static void checkCount(List<Parameter> declared, int given) {
    if (given > declared.size()) {
      throw new IllegalArgumentException(
          "too many parameters: "
              + given
              + " given for "
              + declared
              + " (a decimal comma would count as two)");
    }
  }

  private static double number(Parameter parameter, double value) {
    if (parameter.isList()) {
      throw parameter.refusal(Parameter.text(value));
    }
    return parameter.check(value);
  }

  private static double fallback(List<Parameter> declared, Parameter parameter) {
    if (parameter.defaultValue().isEmpty()) {
      throw new IllegalArgumentException(
          parameter.name() + " is missing and has no default; the parameters are " + declared);
    }
    return parameter.defaultValue().getAsDouble();
  }

  /** The parameters that these values are for, in order. */
  public List<Parameter> declared() {
    return declared;
  }

  /** The number given for this parameter. */
  public double get(String name) {
    return numbers[index(name, false)];
  }

  /** The whole number given for this parameter. */
  public long getLong(String name) {
    return (long) get(name);
  }

  /** A copy of the list given for this parameter. */
  public double[] getList(String name) {
    return lists[index(name, true)].clone();
  }

  private int index(String name, boolean list) {
    for (int i = 0; i < numbers.length; i++) {
      if (declared.get(i).name().equals(name) && declared.get(i).isList() == list) {
        return i;
      }
    }
    throw new IllegalArgumentException(
        "no " + (list ? "list" : "number") + " named " + name + " among " + declared);
  }

  /** The values in order, as an expression writes them: {@code (2, [0.5, 1])}. */
  @Override
  public String toString() {
    StringJoiner all = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < numbers.length; i++) {
      all.add(declared.get(i).isList() ? Arrays.toString(lists[i]) : plain(numbers[i]));
    }
    return all.toString();
  }

  private static String plain(double value) {
    return value == (long) value && Math.abs(value) < 1e18
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}
