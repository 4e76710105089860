package dev.variate.registry.draw;

/** A position within the points or the run that a key stands for. */
record KeyedPosition(long key, long index) {
  /** The words of a carry: the key and the index, each with its low half first. */
  private static final int WORDS = 4;

  /** Refuses a carry of another length, or whose index is not from least to greatest. */
  static KeyedPosition of(int[] carry, long least, long greatest) {
    if (carry.length != WORDS || join(carry, 2) < least || join(carry, 2) > greatest) {
      throw new IllegalArgumentException(
          "carry must be %s words, for a key and a position from %s to %s"
              .formatted(WORDS, least, greatest));
    }
    return new KeyedPosition(join(carry, 0), join(carry, 2));
  }

  private static long join(int[] words, int at) {
    return Integer.toUnsignedLong(words[at]) | (long) words[at + 1] << 32;
  }

  int[] carry() {
    return new int[] {(int) key, (int) (key >>> 32), (int) index, (int) (index >>> 32)};
  }
}
