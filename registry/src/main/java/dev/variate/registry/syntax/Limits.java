package dev.variate.registry.syntax;

import dev.variate.api.Parameter;
import dev.variate.api.Seed;

/** The sizes beyond which input is refused. Each is far above real use. */
public final class Limits {
  /** Bytes in a file; characters in a document or an expression. */
  public static final int TEXT = 256 << 20;

  /** Levels of nesting in a document, and of brackets in an expression. */
  public static final int DEPTH = 128;

  /** Distributions within each other. A snapshot takes up to three levels of nesting for each. */
  public static final int TERM_DEPTH = 32;

  /** Truncations within each other. Each calls its base several times, so their costs multiply. */
  public static final int TRUNCATIONS = 8;

  /** Distributions in one generator. */
  public static final int TERMS = 100_000;

  /** Characters in a number: the longest seed and its sign. */
  public static final int NUMBER = Seed.MAX_DIGITS + 1;

  /** Characters that a YAML document's aliases stand for, in all. */
  static final int ALIASED = 4_000_000;

  /** Keys and values in a file of YAML or properties, as {@link NodeCount} counts them. */
  static final int NODES = 1_000_000;

  /** Characters in a row in YAML without white space or a comma. */
  static final int WORD = 2_000_000;

  /** Generators in a set. */
  public static final int GENERATORS = 100_000;

  /** The refusal of a list that no parameter could take. */
  public static final String LONG_LIST =
      "a list is longer than the limit of " + Parameter.MAX_LIST_LENGTH + " elements";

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
