package dev.variate.distributions.profiles.python;

import static dev.variate.distributions.profiles.method.Refusals.require;

import dev.variate.api.Engine;
import dev.variate.distributions.profiles.method.IndexSamples;
import dev.variate.distributions.profiles.method.Rounds;
import java.math.BigInteger;
import java.nio.ByteBuffer;

/** Python's random bits, and the integers and samples that it makes of them. */
public record PythonIntegers(Engine engine) {
  /** That many bits: 32-bit outputs, the lowest first, of which the last gives its top bits. */
  public BigInteger bits(int count) {
    require(count >= 0, "k", "at least 0", count);
    int words = (int) ((count + 31L) / Integer.SIZE);
    ByteBuffer bigEndian = ByteBuffer.allocate(words * Integer.BYTES);
    for (int i = 0; i < words; i++) {
      bigEndian.putInt((words - 1 - i) * Integer.BYTES, topBits(count - i * Integer.SIZE));
    }
    return new BigInteger(1, bigEndian.array());
  }

  private int topBits(int count) {
    return engine.nextInt() >>> Math.max(0, Integer.SIZE - count);
  }

  /** An integer below a positive bound, by rejection from as many bits as the bound itself has. */
  public long below(long bound) {
    int count = Long.SIZE - Long.numberOfLeadingZeros(bound);
    for (int round = 0; ; round = Rounds.after(round)) {
      long value = Integer.toUnsignedLong(topBits(count));
      if (count > Integer.SIZE) {
        value |= (long) topBits(count - Integer.SIZE) << Integer.SIZE;
      }
      if (value < bound) {
        return value;
      }
    }
  }

  /** As {@link #below(long)}, for a bound of any size. */
  public BigInteger below(BigInteger bound) {
    for (int round = 0; ; round = Rounds.after(round)) {
      BigInteger value = bits(bound.bitLength());
      if (value.compareTo(bound) < 0) {
        return value;
      }
    }
  }

  /** An integer from 0 to an unsigned top, both included. */
  public long upTo(long top) {
    return top >= 0 && top < Long.MAX_VALUE
        ? below(top + 1)
        : below(new BigInteger(Long.toUnsignedString(top)).add(BigInteger.ONE)).longValue();
  }

  /** The k different indexes below n of {@code sample(range(n), k)}. */
  public long[] sample(long n, int k) {
    IndexSamples.checkSampleSize("k", k, n);
    // Python keeps a pool where that takes less memory than a set of k items would.
    long powerOfFour = 1;
    while (powerOfFour < 3L * k) {
      powerOfFour *= 4;
    }
    return n <= 21 + (k > 5 ? powerOfFour : 0)
        ? IndexSamples.fromPool(n, k, this::below)
        : IndexSamples.byRejection(n, k, this::below);
  }
}
