package dev.variate.spark;

import dev.variate.api.Distribution;
import dev.variate.api.Sampler;
import java.io.Serializable;

/** Gives each row its distribution. Equal laws let Spark see that two columns are the same. */
interface ColumnLaw extends Serializable {
  /** The distribution for these arguments, of which all but the first are its parameters. */
  Ready at(Object[] arguments);

  /** Whether the parameter at this place is a list. */
  boolean takesList(int parameter);

  /** Whether the draws are whole numbers. */
  boolean isWhole();

  /** A distribution and its sampler. Immutable, so threads may race to cache one. */
  record Ready(Distribution distribution, Sampler sampler) {
    /** Stands for invalid parameters: every draw and function is NaN. */
    static final Ready INVALID = of(random -> Double.NaN);

    static Ready of(Distribution distribution) {
      return new Ready(distribution, distribution.sampler());
    }
  }
}
