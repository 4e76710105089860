package dev.variate.api.engine;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/**
 * SHA-256 of a seed. Each part goes in as a tag, a big-endian 32-bit length and its bytes, so no
 * two seeds share an input. Each further 32 bytes of output are the hash of the 32 before.
 */
public final class SeedHash {
  private SeedHash() {}

  public static ByteBuffer bytes(Object value, Object[] path, int length) {
    MessageDigest sha = sha256();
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
    } else {
      BigInteger integer =
          part instanceof Long index ? BigInteger.valueOf(index) : (BigInteger) part;
      byte[] bytes = integer.toByteArray();
      header(sha, 'I', bytes.length);
      sha.update(bytes);
    }
  }

  private static void header(MessageDigest sha, char tag, int length) {
    sha.update(ByteBuffer.allocate(5).put((byte) tag).putInt(length).array());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
