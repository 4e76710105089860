package dev.variate.api.engine;

import dev.variate.api.scratch.Scratch;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;

/**
 * SHA-256 of a seed. Each part goes in as a tag, a big-endian 32-bit length and its bytes, so no
 * two seeds share an input. Each further 32 bytes of output are the hash of the 32 before.
 */
public final class SeedHash {
  private static final int HEADER = 5;

  private SeedHash() {}

  public static ByteBuffer bytes(Object value, Object[] path, int length) {
    try (Scratch scratch = Scratch.take()) {
      return bytes(scratch.sha256(), value, path, length);
    }
  }

  private static ByteBuffer bytes(MessageDigest sha, Object value, Object[] path, int length) {
    add(sha, value);
    for (Object step : path) {
      add(sha, step);
    }
    byte[] block = sha.digest();
    if (length <= block.length) {
      return ByteBuffer.wrap(block);
    }
    ByteBuffer out = ByteBuffer.allocate(length + block.length).put(block);
    while (out.position() < length) {
      block = sha.digest(block);
      out.put(block);
    }
    return out.rewind();
  }

  private static void add(MessageDigest sha, Object part) {
    if (part instanceof BigInteger[] list) {
      header(sha, 'L', list.length);
      for (BigInteger element : list) {
        add(sha, element);
      }
    } else if (part instanceof String text) {
      // UTF-16 units, since UTF-8 would turn every lone surrogate into the same '?'.
      ByteBuffer units = ByteBuffer.allocate(2 * text.length());
      units.asCharBuffer().put(text);
      header(sha, 'T', text.length());
      sha.update(units);
    } else if (part instanceof Long index) {
      add(sha, index.longValue());
    } else if (((BigInteger) part).bitLength() < Long.SIZE) {
      add(sha, ((BigInteger) part).longValue());
    } else {
      byte[] bytes = ((BigInteger) part).toByteArray();
      header(sha, 'I', bytes.length);
      sha.update(bytes);
    }
  }

  /** The bytes that a {@code BigInteger} of this value has, in one update. */
  private static void add(MessageDigest sha, long integer) {
    int length = (Long.SIZE - Long.numberOfLeadingZeros(integer ^ (integer >> 63))) / 8 + 1;
    byte[] bytes = new byte[HEADER + Long.BYTES];
    bytes[0] = 'I';
    bytes[HEADER - 1] = (byte) length;
    for (int i = 0; i < length; i++) {
      bytes[HEADER + i] = (byte) (integer >> (8 * (length - 1 - i)));
    }
    sha.update(bytes, 0, HEADER + length);
  }

  private static void header(MessageDigest sha, char tag, int length) {
    sha.update(ByteBuffer.allocate(HEADER).put((byte) tag).putInt(length).array());
  }
}
