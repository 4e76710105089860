package dev.variate.engines.state;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** Reads the fields of a NumPy {@code bit_generator.state} document as state words. */
public record NumpyFields(Map<String, List<BigInteger>> fields) {
  /** A field of {@code count} unsigned numbers of that many bits, each with its high word first. */
  public int[] words(String name, int count, int bits) {
    int each = bits / Integer.SIZE;
    int[] words = new int[count * each];
    int at = 0;
    for (BigInteger number : numbers(name, count)) {
      if (number.signum() < 0 || number.bitLength() > bits) {
        throw new IllegalArgumentException(
            name + " must be from 0 to 2^" + bits + " - 1, but has " + number);
      }
      for (int i = each - 1; i >= 0; i--) {
        words[at++] = number.shiftRight(i * Integer.SIZE).intValue();
      }
    }
    return words;
  }

  /** A field of one number in {@code 0..most}. */
  public int upTo(String name, int most) {
    BigInteger number = numbers(name, 1).get(0);
    if (number.signum() < 0 || number.compareTo(BigInteger.valueOf(most)) > 0) {
      throw new IllegalArgumentException(
          name + " must be from 0 to " + most + ", but is " + number);
    }
    return number.intValue();
  }

  /** The two words that end the state of an engine that buffers half a word. */
  public int[] bufferedHalf() {
    return States.concat(new int[] {upTo("has_uint32", 1)}, words("uinteger", 1, 32));
  }

  private List<BigInteger> numbers(String name, int count) {
    List<BigInteger> numbers = fields.get(name);
    if (numbers == null) {
      throw new IllegalArgumentException("NumPy's state lacks the field " + name);
    }
    if (numbers.size() != count) {
      throw new IllegalArgumentException(
          name
              + " must hold "
              + count
              + (count == 1 ? " number" : " numbers")
              + ", but holds "
              + numbers.size());
    }
    return numbers;
  }
}
