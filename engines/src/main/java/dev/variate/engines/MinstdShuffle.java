package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.engines.base.BuiltInEngineProvider;
import dev.variate.engines.base.Lehmer;
import dev.variate.engines.state.StdlibLayout;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The minimal standard generator behind a Bays-Durham shuffle (1976), with the seeding and state
 * layout of JavaScript's stdlib.
 */
public final class MinstdShuffle implements Algorithm.OwnDoubles {
  private static final int SLOTS = 32;
  private static final int WARM_UP = 8;
  private static final StdlibLayout LAYOUT = new StdlibLayout("minstd-shuffle", SLOTS, 2);

  private final int[] seed;
  private final int[] table = new int[SLOTS];
  private int last;
  private int current;

  private MinstdShuffle(int[] state) {
    seed = LAYOUT.checkedSeed(state);
    Arrays.setAll(table, i -> Lehmer.checked(state, 3 + i));
    last = Lehmer.checked(state, SLOTS + 4);
    current = Lehmer.checked(state, SLOTS + 5);
  }

  private int step() {
    int slot = (int) ((long) SLOTS * last / Lehmer.MODULUS);
    last = table[slot];
    current = Lehmer.after(current);
    table[slot] = current;
    return last;
  }

  @Override
  public long nextLong() {
    return Lehmer.word(step(), step(), step());
  }

  @Override
  public double nextDouble() {
    return Lehmer.unit(step());
  }

  @Override
  public int[] state() {
    return StdlibLayout.write(table, new int[] {last, current}, seed);
  }

  /** Provides {@code minstd-shuffle}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("minstd-shuffle"),
          SLOTS + 8,
          "The minimal standard with a shuffle table, as in JavaScript's stdlib",
          "at least " + Lehmer.PERIOD,
          "Only reorders minstd's values, so it fails collision tests. Doubles have 31 bits. Seeds 1, 2, 3 give related first draws. Only the first integer of a list seed counts.");
    }

    @Override
    public Algorithm create(Seed seed) {
      int[] section = Minstd.seedSection(seed, name());
      int value = section[0];
      for (int i = 0; i < WARM_UP; i++) {
        value = Lehmer.after(value);
      }
      int[] table = new int[SLOTS];
      for (int i = SLOTS - 1; i >= 0; i--) {
        value = Lehmer.after(value);
        table[i] = value;
      }
      return restore(StdlibLayout.write(table, new int[] {value, value}, section));
    }

    @Override
    public Algorithm restore(int[] state) {
      return new MinstdShuffle(state);
    }

    @Override
    public void checkStateLength(int length) {
      LAYOUT.checkLength(length);
    }

    @Override
    public Optional<Seed> seedOf(int[] state) {
      return LAYOUT.seedOf(state);
    }
  }
}
