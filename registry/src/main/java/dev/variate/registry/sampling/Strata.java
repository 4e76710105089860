package dev.variate.registry.sampling;

import dev.variate.api.words.Words;

/** The 2^52 cells of a uniform number, divided among n equal strata. */
record Strata(int n, long quotient, long remainder) {
  static Strata of(int n) {
    return new Strata(n, (1L << 52) / n, (1L << 52) % n);
  }

  /**
   * The word of a cell that lies wholly in the stratum, as far along it as the uniform word says.
   */
  long word(int stratum, long within) {
    long first = stratum * quotient + (stratum * remainder + n - 1) / n;
    return (first + Words.multiplyHigh(within, quotient - 1)) << 12;
  }
}
