package dev.variate.spark;

import dev.variate.api.Distribution;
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FixedLaw law && distribution.equals(law.distribution);
  }

  @Override
  public int hashCode() {
    return distribution.hashCode();
  }

  @Override
  public String toString() {
    return distribution.toString();
  }
}
