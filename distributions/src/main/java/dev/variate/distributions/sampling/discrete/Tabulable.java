package dev.variate.distributions.sampling.discrete;

import dev.variate.api.Sampler;

/** A sampler that costs little to set up, and can build a faster one with the same values. */
interface Tabulable extends Sampler {
  /** The faster sampler. */
  Sampler tabulate();

  /** Numbers that determine every value, for finding a table that an equal sampler has built. */
  double[] key();

  /** How many values to draw before a table pays. */
  default int tableThreshold() {
    return 256;
  }
}
