package dev.variate.engines.base;

import dev.variate.api.Algorithm;

/** A 32-bit algorithm whose doubles are one step over 2^32, as in the JavaScript packages. */
public interface Uint32Doubles extends Algorithm.Narrow, Algorithm.OwnDoubles {
  @Override
  default double nextDouble() {
    return Integer.toUnsignedLong(nextInt()) * 0x1p-32;
  }
}
