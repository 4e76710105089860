package dev.variate.distributions.profiles.python;

import static dev.variate.distributions.profiles.method.Refusals.require;

import dev.variate.api.Seed;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** Turns the argument of {@code random.seed} into the list of words that seeds the Twister. */
public final class PythonSeeds {
  private PythonSeeds() {}

  /** The 32-bit words of the absolute value, lowest first. */
  static Seed key(BigInteger integer) {
    byte[] bytes = integer.abs().toByteArray();
    long[] words = new long[Math.max(1, (integer.abs().bitLength() + 31) / Integer.SIZE)];
    for (int i = 0; i < Math.min(bytes.length, words.length * Integer.BYTES); i++) {
      words[i / Integer.BYTES] |= (bytes[bytes.length - 1 - i] & 0xffL) << (i % Integer.BYTES * 8);
    }
    return Seed.ofList(words);
  }

  /** The key of the integer whose bytes are the text's UTF-8 and then their SHA-512 digest. */
  public static Seed key(String text) {
    require(
        StandardCharsets.UTF_8.newEncoder().canEncode(text),
        "a text seed must not hold a lone surrogate, which Python cannot encode as UTF-8");
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    byte[] digest = sha512(bytes);
    ByteBuffer joined = ByteBuffer.allocate(bytes.length + digest.length).put(bytes).put(digest);
    return key(new BigInteger(1, joined.array()));
  }

  private static byte[] sha512(byte[] bytes) {
    try {
      return MessageDigest.getInstance("SHA-512").digest(bytes);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java runtime lacks SHA-512", e);
    }
  }
}
