package dev.variate.api.words;

/** The step and output function of SplitMix64 (Steele, Lea and Flood 2014). */
public final class SplitMix {
  /** The odd number nearest 2^64 divided by the golden ratio. */
  public static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private SplitMix() {}

  /** Scrambles a word, one to one: Stafford's variant 13 of the MurmurHash3 finaliser. */
  public static long mix(long z) {
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
