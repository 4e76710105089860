package dev.variate.api.engine;

import dev.variate.api.Algorithm;
import java.util.random.RandomGenerator;

/** Someone else's generator as an algorithm. */
public record ForeignGenerator(RandomGenerator source) implements Algorithm.OwnDoubles {
  @Override
  public long nextLong() {
    return source.nextLong();
  }

  @Override
  public int nextInt() {
    return source.nextInt();
  }

  @Override
  public double nextDouble() {
    return source.nextDouble();
  }

  @Override
  public int[] state() {
    return new int[0];
  }
}
