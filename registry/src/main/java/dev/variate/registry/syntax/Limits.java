package dev.variate.registry.syntax;

import dev.variate.api.Seed;

/** The sizes beyond which input is refused. Each is far above real use. */
public final class Limits {
  /** Bytes in a file; characters in a document or an expression. */
  public static final int TEXT = 256 << 20;

  /** Levels of nesting in a document. */
  public static final int DEPTH = 32;

  /** Characters in a number: the longest seed and its sign. */
  public static final int NUMBER = Seed.MAX_DIGITS + 1;

  /** Generators in a set. */
  public static final int GENERATORS = 100_000;

  private Limits() {}

  /** Returns a count or size, unless it is below the least one allowed. */
  public static long atLeast(long least, String name, long value) {
    if (value < least) {
      throw new IllegalArgumentException(name + " must be " + least + " or more, but is " + value);
    }
    return value;
  }

  /** Refuses a text that is too long. */
  public static void checkText(String what, long length) {
    if (length > TEXT) {
      throw new IllegalArgumentException(what + " is larger than the limit of 256 MiB");
    }
  }
}
