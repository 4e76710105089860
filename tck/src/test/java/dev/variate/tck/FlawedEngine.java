package dev.variate.tck;

import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.api.SideStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** A counter-based engine with one flaw, or none. */
public class FlawedEngine implements EngineProvider {
  /** Each flaw, with the rule that must catch it. */
  enum Flaw {
    NONE(""),
    TAKES_A_BUILT_IN_NAME("registration"),
    CRASHES_WHEN_MADE("creation"),
    MIXES_IN_A_CLOCK("determinism"),
    SEEDS_BY_HASH_CODE("seeds"),
    FORGETS_HALF_A_WORD("state"),
    HANDS_OUT_ITS_ARRAY("state"),
    ACCEPTS_A_STUCK_STATE("bad-state"),
    SHARES_BETWEEN_COPIES("copy"),
    SKIPS_ONE_TOO_MANY("skip"),
    SKIPS_IN_32_BITS("skip"),
    JUMPS_NOWHERE("jump"),
    IGNORES_THE_PATH("children"),
    RESTORES_A_WORD_LATE("json"),
    HAS_NO_PUBLIC_CONSTRUCTOR("serialization"),
    FILLS_BACKWARDS("fill"),
    HAS_A_BIASED_BIT("uniform-words"),
    REPEATS_ITS_HALVES("uniform-words"),
    REACHES_THE_BOUND("uniform-draws");

    final String rule;

    Flaw(String rule) {
      this.rule = rule;
    }
  }

  private final Flaw flaw;
  private final AtomicLong clock = new AtomicLong();
  private final long[] commonCounter = new long[1];

  public FlawedEngine() {
    this(Flaw.NONE);
  }

  private FlawedEngine(Flaw flaw) {
    this.flaw = flaw;
  }

  static EngineProvider with(Flaw flaw) {
    return flaw == Flaw.HAS_NO_PUBLIC_CONSTRUCTOR ? new FlawedEngine() {} : new FlawedEngine(flaw);
  }

  @Override
  public String name() {
    return "flawed-engine";
  }

  @Override
  public List<String> aliases() {
    return flaw == Flaw.TAKES_A_BUILT_IN_NAME ? List.of("splittable") : List.of();
  }

  @Override
  public int stateLength() {
    return 5;
  }

  @Override
  public Algorithm create(Seed seed) {
    int[] state =
        (flaw == Flaw.IGNORES_THE_PATH ? seed.root() : seed)
            .hashInts(flaw == Flaw.CRASHES_WHEN_MADE ? 1 : 5);
    state[2] |= 1;
    state[3] = 0;
    if (flaw == Flaw.SEEDS_BY_HASH_CODE) {
      state = new int[] {0, seed.toString().hashCode(), 1, 0, 0};
    }
    state[0] += flaw == Flaw.MIXES_IN_A_CLOCK ? (int) clock.incrementAndGet() : 0;
    return new Counter(state);
  }

  @Override
  public Algorithm restore(int[] state) {
    if (state[2] % 2 == 0 && flaw != Flaw.ACCEPTS_A_STUCK_STATE) {
      throw new IllegalArgumentException("state must have an odd step");
    }
    Counter counter = new Counter(state);
    counter.skip(flaw == Flaw.RESTORES_A_WORD_LATE ? 1 : 0);
    return counter;
  }

  private final class Counter implements Algorithm.Skippable, Algorithm.Jumpable {
    private final long[] counter = flaw == Flaw.SHARES_BETWEEN_COPIES ? commonCounter : new long[1];
    private final int[] state;

    Counter(int[] state) {
      this.state = state;
      counter[0] = (long) state[0] << 32 | Integer.toUnsignedLong(state[1]);
    }

    @Override
    public long nextLong() {
      counter[0] += state[2];
      long word = new SideStream(counter[0]).nextLong();
      return switch (flaw) {
        case HAS_A_BIASED_BIT -> word % 16 == 0 ? word | 1L << 21 : word;
        case REPEATS_ITS_HALVES -> word << 32 | (word & 0xffffffffL);
        default -> word;
      };
    }

    /** Keeps the other half of a word for the next call. */
    @Override
    public int nextInt() {
      state[3] = state[3] == 0 ? 1 : 0;
      if (state[3] == 0) {
        return state[4];
      }
      long word = nextLong();
      state[4] = (int) word;
      return (int) (word >>> 32);
    }

    @Override
    public int nextInt(int bound) {
      return Algorithm.Skippable.super.nextInt(flaw == Flaw.REACHES_THE_BOUND ? bound + 1 : bound);
    }

    @Override
    public int[] state() {
      int[] saved = flaw == Flaw.HANDS_OUT_ITS_ARRAY ? state : state.clone();
      saved[0] = (int) (counter[0] >>> 32);
      saved[1] = (int) counter[0];
      saved[3] = flaw == Flaw.FORGETS_HALF_A_WORD ? 0 : saved[3];
      return saved;
    }

    @Override
    public void fill(long[] words, int count) {
      for (int i = 0; i < count; i++) {
        words[flaw == Flaw.FILLS_BACKWARDS ? count - 1 - i : i] = nextLong();
      }
    }

    @Override
    public void skip(long words) {
      long passed = flaw == Flaw.SKIPS_IN_32_BITS ? (int) words : words;
      counter[0] += state[2] * (flaw == Flaw.SKIPS_ONE_TOO_MANY && words > 0 ? passed + 1 : passed);
    }

    @Override
    public void jump() {
      skip(flaw == Flaw.JUMPS_NOWHERE ? 0 : 1L << 40);
    }
  }
}
