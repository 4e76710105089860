package dev.variate.distributions;

import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What a record would give, for a distribution that keeps derived constants and so cannot be one.
 * Those constants are transient, and a {@code readResolve} calls the constructor again, so that an
 * object stream meets the same checks as a caller.
 */
abstract class Prepared implements Serializable {
  private static final long serialVersionUID = 1;

  /** The constructor's arguments, in order. */
  abstract Object[] arguments();

  @Override
  @SuppressWarnings("EqualsGetClass") // Every subclass is final.
  public final boolean equals(@Nullable Object other) {
    return other != null
        && other.getClass() == getClass()
        && Arrays.deepEquals(arguments(), ((Prepared) other).arguments());
  }

  @Override
  public final int hashCode() {
    return Arrays.deepHashCode(arguments());
  }

  @Override
  public final String toString() {
    // The fields that an object stream would hold are the parameters.
    StringJoiner text = new StringJoiner(", ", getClass().getSimpleName() + "[", "]");
    for (Field field : getClass().getDeclaredFields()) {
      if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
        Object value = read(field);
        text.add(
            field.getName()
                + "="
                + (value instanceof double[] list ? Arrays.toString(list) : value));
      }
    }
    return text.toString();
  }

  private Object read(Field field) {
    try {
      field.setAccessible(true);
      return field.get(this);
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot read " + field, e);
    }
  }
}
