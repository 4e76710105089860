package dev.variate.spark;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.jspecify.annotations.Nullable;

/** A family whose parameters come with each row. A run of equal ones shares a distribution. */
final class VaryingLaw implements ColumnLaw {
  private static final long serialVersionUID = 1;

  private final transient DistributionProvider provider;
  private final transient List<Parameter> declared;
  private transient @Nullable Last last;

  @SuppressWarnings("ArrayRecordComponent") // Private, and never changed.
  private record Last(Object[] values, Ready ready) {}

  VaryingLaw(DistributionProvider provider) {
    this.provider = provider;
    this.declared = List.copyOf(provider.parameters());
  }

  @Override
  public Ready at(Object[] arguments) {
    Object[] values = new Object[arguments.length - 1];
    for (int i = 0; i < values.length; i++) {
      values[i] = arguments[i + 1] instanceof ArrayData list ? numbers(list) : arguments[i + 1];
    }
    Last known = last;
    if (known == null || !Arrays.deepEquals(known.values(), values)) {
      known = new Last(values, create(values));
      last = known;
    }
    return known.ready();
  }

  private Ready create(Object[] values) {
    try {
      return Ready.of(provider.create(Parameters.of(declared, Arrays.asList(values))));
    } catch (IllegalArgumentException invalid) {
      return Ready.INVALID;
    }
  }

  /**
   * A copy, since Spark reuses the row's memory. A null in it becomes NaN, which no rule allows.
   */
  private static double[] numbers(ArrayData list) {
    double[] numbers = new double[list.numElements()];
    Arrays.setAll(numbers, i -> list.isNullAt(i) ? Double.NaN : list.getDouble(i));
    return numbers;
  }

  @Override
  public boolean takesList(int parameter) {
    return declared.get(parameter).isList();
  }

  /** Known before any parameter is, because a provider declares the exact class that it makes. */
  @Override
  public boolean isWhole() {
    try {
      return Distribution.Discrete.class.isAssignableFrom(
          provider.getClass().getMethod("create", Parameters.class).getReturnType());
    } catch (NoSuchMethodException e) {
      throw new LinkageError("every provider has create", e);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VaryingLaw law && provider.getClass() == law.provider.getClass();
  }

  @Override
  public int hashCode() {
    return provider.name().hashCode();
  }

  @Override
  public String toString() {
    return provider.name();
  }

  private Object writeReplace() {
    return new Saved(provider.getClass(), provider.name());
  }

  /** Names the provider's class, so an executor needs no registry. */
  private record Saved(Class<? extends DistributionProvider> type, String name)
      implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      DistributionProvider provider;
      try {
        provider = type.getConstructor().newInstance();
      } catch (ReflectiveOperationException e) {
        InvalidObjectException refusal = new InvalidObjectException("cannot make a provider: " + e);
        refusal.initCause(e);
        throw refusal;
      }
      if (!provider.name().equals(name)) {
        throw new InvalidObjectException("a new " + type.getName() + " is not named " + name);
      }
      return new VaryingLaw(provider);
    }
  }
}
