package dev.variate.spark;

import dev.variate.api.Distribution;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The same distribution in every row. */
final class FixedLaw implements ColumnLaw {
  private static final long serialVersionUID = 1;

  private final Distribution distribution;
  private transient @Nullable Ready ready;

  FixedLaw(Distribution distribution) {
    this.distribution = distribution;
  }

  @Override
  public Ready at(Object[] arguments) {
    Ready known = ready;
    if (known == null) {
      known = Ready.of(distribution);
      ready = known;
    }
    return known;
  }

  @Override
  public boolean takesList(int parameter) {
    return false;
  }

  @Override
  public boolean isWhole() {
    return distribution instanceof Distribution.Discrete;
  }

  /** A plugin's class may lack {@code equals}, and a record with an array has none that works. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FixedLaw law
        && (distribution.equals(law.distribution)
            || Arrays.equals(Shipping.bytes(distribution), Shipping.bytes(law.distribution)));
  }

  @Override
  public int hashCode() {
    // Unlike the hash code, it is the same for twins that are equal only in their bytes.
    return distribution.getClass().getName().hashCode();
  }

  @Override
  public String toString() {
    return distribution.toString();
  }
}
