package dev.variate.registry.streams;

import dev.variate.api.Engine;

/** Makes a byte stream's blocks. A short block is the start of what a full one would have been. */
@FunctionalInterface
interface ByteFiller {
  /** A multiple of 8, 13 and 18, the bytes that one draw gives in the various modes. */
  int BLOCK = 936 * 70;

  /** Fills a block that holds zeros, or what the last call left in it. */
  void fill(byte[] block);

  static void alternate(byte[] block) {
    for (int i = 1; i < block.length; i += 2) {
      block[i] = 1;
    }
  }

  /** An unbiased draw below 26^13 is thirteen unbiased letters. */
  static ByteFiller letters(Engine engine) {
    return block -> writeDigits(engine, block, 'a', 26, 13, 2_481_152_873_203_736_576L);
  }

  /** An unbiased draw below 10^18 is eighteen unbiased digits. */
  static ByteFiller digits(Engine engine) {
    return block -> writeDigits(engine, block, '0', 10, 18, 1_000_000_000_000_000_000L);
  }

  private static void writeDigits(
      Engine engine, byte[] block, char zero, int radix, int places, long bound) {
    for (int at = 0; at < block.length; ) {
      long number = engine.nextLong(bound);
      for (int end = Math.min(at + places, block.length); at < end; at++) {
        block[at] = (byte) (zero + number % radix);
        number /= radix;
      }
    }
  }

  static ByteFiller slices(Engine engine) {
    byte[] pool = new byte[1 << 20];
    engine.nextBytes(pool);
    return block ->
        System.arraycopy(pool, engine.nextInt(pool.length - BLOCK + 1), block, 0, block.length);
  }
}
