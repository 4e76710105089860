package dev.variate.engines.state;

import dev.variate.api.Seed;
import java.util.Arrays;
import java.util.Optional;

/**
 * The state layout of JavaScript's stdlib: schema version 1, the number of sections, then each
 * section after its length. The last section holds the seed, so its length varies.
 */
public final class StdlibLayout {
  private final String engine;
  private final int[] lengths;

  /** The index of the word that gives the seed section's length. */
  private final int seedAt;

  /** The layout with sections of these lengths before the seed's. */
  public StdlibLayout(String engine, int... lengths) {
    this.engine = engine;
    this.lengths = lengths;
    int at = 2;
    for (int length : lengths) {
      at += 1 + length;
    }
    this.seedAt = at;
  }

  /** The state with these sections, the seed's last. */
  public static int[] write(int[]... sections) {
    int total = 2;
    for (int[] section : sections) {
      total += 1 + section.length;
    }
    int[] state = new int[total];
    state[0] = 1;
    state[1] = sections.length;
    int at = 2;
    for (int[] section : sections) {
      state[at++] = section.length;
      System.arraycopy(section, 0, state, at, section.length);
      at += section.length;
    }
    return state;
  }

  /** Marks a state whose seed is unknown, as stdlib wants a section there: "no seed" in ASCII. */
  public static int[] unknownSeed() {
    return new int[] {0x6e6f20, 0x73656564};
  }

  public void checkLength(int length) {
    if (length < seedAt + 2) {
      throw new IllegalArgumentException(
          "state must have at least "
              + (seedAt + 2)
              + " words for "
              + engine
              + ", but has "
              + length);
    }
  }

  /** Checks the words that give the state its shape, and returns the seed section. */
  public int[] checkedSeed(int[] state) {
    checkLength(state.length);
    States.inRange(state, 0, "schema version", 1, 1);
    States.inRange(state, 1, "number of sections", lengths.length + 1, lengths.length + 1);
    int at = 2;
    for (int length : lengths) {
      at += 1 + States.inRange(state, at, "section length", length, length);
    }
    int rest = state.length - seedAt - 1;
    States.inRange(state, seedAt, "seed length", rest, rest);
    return Arrays.copyOfRange(state, seedAt + 1, state.length);
  }

  /** The recorded seed: one word is an integer, more are a list. */
  public Optional<Seed> seedOf(int[] state) {
    int[] section = checkedSeed(state);
    long[] words = Arrays.stream(section).mapToLong(Integer::toUnsignedLong).toArray();
    if (Arrays.equals(section, unknownSeed()) || words.length > Seed.MAX_LENGTH) {
      return Optional.empty();
    }
    return Optional.of(words.length == 1 ? Seed.of(words[0]) : Seed.ofList(words));
  }
}
