package dev.variate.api;

import dev.variate.api.Parameter.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Values for a distribution's parameters, defaults included, each within its own rule. */
public final class Parameters {
  private final List<Parameter> declared;
  private final double[] numbers;

  /** The values of the other kinds, at their parameters' indexes. */
  private final Object[] others;

  private static final Object[] NO_OTHERS = {};

  private Parameters(List<Parameter> declared, double[] numbers, Object[] others) {
    this.declared = declared;
    this.numbers = numbers;
    this.others = others;
  }

  /**
   * Binds numbers by position; missing ones take their defaults. If the only parameter that must be
   * given is a list, and all others are lists too, the numbers are that list.
   */
  public static Parameters ofNumbers(List<Parameter> declared, double... values) {
    if (takesOneList(declared)) {
      return of(declared, List.of(values));
    }
    checkCount(declared, values.length);
    double[] numbers = new double[declared.size()];
    for (int i = 0; i < numbers.length; i++) {
      Parameter parameter = declared.get(i);
      if (parameter.kind() != Kind.NUMBER) {
        return of(declared, Arrays.stream(values).boxed().toList());
      }
      numbers[i] = i < values.length ? parameter.check(values[i]) : fallback(declared, parameter);
    }
    return new Parameters(declared, numbers, NO_OTHERS);
  }

  private static boolean takesOneList(List<Parameter> declared) {
    for (int i = 0; i < declared.size(); i++) {
      if (!declared.get(i).isList() || (i > 0 && !declared.get(i).isOptional())) {
        return false;
      }
    }
    return !declared.isEmpty();
  }

  /**
   * Binds values by position: a {@link Number}, a {@code double[]} for a list, a {@code double[][]}
   * for a matrix, a {@link Distribution}, a {@link List} of distributions, a {@link
   * VectorDistribution}, or null for the default. Missing ones take their defaults too.
   */
  public static Parameters of(List<Parameter> declared, List<? extends @Nullable Object> values) {
    checkCount(declared, values.size());
    double[] numbers = new double[declared.size()];
    Object[] others = new Object[declared.size()];
    for (int i = 0; i < numbers.length; i++) {
      Parameter parameter = declared.get(i);
      Object value = i < values.size() ? values.get(i) : null;
      if (value == null && parameter.isList() && parameter.isOptional()) {
        others[i] = new double[0];
      } else if (value == null) {
        numbers[i] = fallback(declared, parameter);
      } else if (value instanceof Number number && parameter.kind() == Kind.NUMBER) {
        numbers[i] = parameter.check(number.doubleValue());
      } else {
        others[i] = checkOther(parameter, value);
      }
    }
    return new Parameters(declared, numbers, others);
  }

  private static Object checkOther(Parameter parameter, Object value) {
    Kind kind = parameter.kind();
    if (kind == Kind.LIST && value instanceof double[] list) {
      return parameter.checkList(list);
    } else if (kind == Kind.MATRIX && value instanceof double[][] rows) {
      return parameter.checkMatrix(rows);
    } else if (kind == Kind.DISTRIBUTION && value instanceof Distribution) {
      return value;
    } else if (kind == Kind.VECTOR_DISTRIBUTION && value instanceof VectorDistribution) {
      return value;
    } else if (kind == Kind.DISTRIBUTIONS
        && value instanceof List<?> parts
        && parts.stream().allMatch(Distribution.class::isInstance)) {
      parameter.checkSize(parts.size(), "distributions");
      return parts.toArray(new Distribution[0]);
    }
    throw parameter.refusal(describe(value));
  }

  private static String describe(Object value) {
    if (value instanceof Number number) {
      return Parameter.text(number.doubleValue());
    } else if (value instanceof double[][]) {
      return "a matrix";
    }
    return value instanceof double[] || value instanceof List ? "a list" : value.toString();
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

  private static double fallback(List<Parameter> declared, Parameter parameter) {
    if (parameter.defaultValue().isEmpty()) {
      throw new IllegalArgumentException(
          parameter.subject() + " is missing and has no default; the parameters are " + declared);
    }
    return parameter.defaultValue().getAsDouble();
  }

  /** The parameters that these values are for, in order. */
  public List<Parameter> declared() {
    return declared;
  }

  /** The number given for this parameter. */
  public double get(String name) {
    return numbers[index(name, Kind.NUMBER)];
  }

  /** The integer given for this parameter. */
  public long getLong(String name) {
    return (long) get(name);
  }

  /** A copy of the list given for this parameter. */
  public double[] getList(String name) {
    return ((double[]) others[index(name, Kind.LIST)]).clone();
  }

  /** A copy of the matrix given for this parameter, row by row. */
  public double[][] getMatrix(String name) {
    double[][] rows = (double[][]) others[index(name, Kind.MATRIX)];
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }

  /** The distribution given for this parameter. */
  public Distribution getDistribution(String name) {
    return (Distribution) others[index(name, Kind.DISTRIBUTION)];
  }

  /** The distributions given for this parameter, as an unmodifiable list. */
  public List<Distribution> getDistributions(String name) {
    return List.of((Distribution[]) others[index(name, Kind.DISTRIBUTIONS)]);
  }

  /** The distribution of vectors given for this parameter. */
  public VectorDistribution getVectorDistribution(String name) {
    return (VectorDistribution) others[index(name, Kind.VECTOR_DISTRIBUTION)];
  }

  private int index(String name, Kind kind) {
    for (int i = 0; i < numbers.length; i++) {
      if (declared.get(i).name().equals(name) && declared.get(i).kind() == kind) {
        return i;
      }
    }
    throw new IllegalArgumentException(
        "no " + kind.name().toLowerCase(Locale.ROOT) + " named " + name + " among " + declared);
  }

  /**
   * The values in order, as an expression writes them: {@code (2, [0.5, 1])}. A distribution among
   * them shows as its own {@code toString}, since only a registry knows its name.
   */
  @Override
  public String toString() {
    StringJoiner all = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < numbers.length; i++) {
      all.add(
          switch (declared.get(i).kind()) {
            case NUMBER -> plain(numbers[i]);
            case LIST -> Arrays.toString((double[]) others[i]);
            case MATRIX, DISTRIBUTIONS -> Arrays.deepToString((Object[]) others[i]);
            case DISTRIBUTION, VECTOR_DISTRIBUTION -> others[i].toString();
          });
    }
    return all.toString();
  }

  private static String plain(double value) {
    return value == (long) value && Math.abs(value) < 1e18
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}
