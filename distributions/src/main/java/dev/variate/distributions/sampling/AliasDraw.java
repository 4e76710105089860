package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Bits;

/**
 * An index from an alias table, whose cell is chosen by the word's top bits.
 *
 * <p>An entry's high bits hold the threshold up to which the word's other bits choose the cell's
 * own index. Its low bits hold that index XOR the alias. The choice is made by masking, since a
 * branch could not be predicted.
 */
public final class AliasDraw extends IntegerDraw {
  private final long[] entries;
  private final int bits;

  /** For a power of two of entries. The array is kept, and must not change. */
  public AliasDraw(long[] entries) {
    super(0);
    this.entries = entries;
    this.bits = Integer.numberOfTrailingZeros(entries.length);
  }

  /** The index of a word, given the entry of its cell among 2^bits. */
  public static long pick(long word, int bits, long entry) {
    return pick(word, bits, Long.SIZE - bits, (1L << bits) - 1, entry);
  }

  private static long pick(long word, int bits, int shift, long mask, long entry) {
    long aliased = (entry - ((word & -4) << bits >>> 2)) >> 63;
    return (word >>> shift) ^ (entry & aliased & mask);
  }

  @Override
  long biased(long word) {
    return pick(word, bits, entries[(int) (word >>> -bits)]) | Doubles.TWO_TO_52;
  }

  @Override
  void biasedBlock(long[] words, byte[] bytes, int count) {
    entryPass(words, bytes, count, entries, Long.SIZE - bits);
    pickPass(words, bytes, count, bits, Long.SIZE - bits, entries.length - 1);
  }

  private static void entryPass(long[] words, byte[] bytes, int count, long[] entries, int shift) {
    for (int i = 0; i < count; i++) {
      // Masking by the length spares the range check.
      Bits.set(bytes, i, entries[(int) (words[i] >>> shift) & (entries.length - 1)]);
    }
  }

  private static void pickPass(
      long[] words, byte[] bytes, int count, int bits, int shift, long mask) {
    for (int i = 0; i < count; i++) {
      Bits.set(bytes, i, pick(words[i], bits, shift, mask, Bits.get(bytes, i)) | Doubles.TWO_TO_52);
    }
  }
}
