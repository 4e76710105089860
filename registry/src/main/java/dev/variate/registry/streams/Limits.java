package dev.variate.registry.streams;

/** The check on sizes, counts and rates. */
final class Limits {
  private Limits() {}

  static long atLeast(long least, String name, long value) {
    if (value < least) {
      throw new IllegalArgumentException(name + " must be " + least + " or more, but is " + value);
    }
    return value;
  }
}
