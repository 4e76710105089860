package dev.variate.suite.contract;

import java.util.Arrays;
import java.util.HexFormat;

/** A short fingerprint of many values. Any one changed bit changes it. */
final class Digest {
  private Digest() {}

  static String of(double[] values) {
    return of(Arrays.stream(values).mapToLong(Double::doubleToLongBits).toArray());
  }

  static String of(long[] words) {
    long hash = words.length;
    for (long word : words) {
      hash = Long.rotateLeft(hash ^ word, 29) * 0xd1342543de82ef95L + 1;
    }
    return HexFormat.of().toHexDigits(hash);
  }
}
