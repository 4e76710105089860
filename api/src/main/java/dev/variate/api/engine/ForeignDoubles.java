package dev.variate.api.engine;

import dev.variate.api.Algorithm;
import java.util.function.DoubleSupplier;

/** Someone else's doubles as an algorithm. Only their top 22 bits or fewer are trusted. */
public record ForeignDoubles(DoubleSupplier source) implements Algorithm.OwnDoubles {
  @Override
  public long nextLong() {
    return top(22) << 42 | top(21) << 21 | top(21);
  }

  private long top(int bits) {
    return (long) (nextDouble() * (1 << bits));
  }

  @Override
  public double nextDouble() {
    double value = source.getAsDouble();
    if (!(value >= 0 && value < 1)) {
      throw new IllegalArgumentException("prng must give numbers in [0, 1), but gave " + value);
    }
    return value;
  }

  @Override
  public int[] state() {
    return new int[0];
  }
}
