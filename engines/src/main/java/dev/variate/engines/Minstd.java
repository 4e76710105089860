package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.engines.base.BuiltInEngineProvider;
import dev.variate.engines.base.Lehmer;
import dev.variate.engines.state.Seeds;
import dev.variate.engines.state.StdlibLayout;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** The minimal standard generator with the seeding and state layout of JavaScript's stdlib. */
public final class Minstd extends Lehmer {
  private static final StdlibLayout LAYOUT = new StdlibLayout("minstd", 1);

  private final int[] seed;

  private Minstd(int[] state, int[] seed) {
    super(state, 3);
    this.seed = seed;
  }

  /** The seed section: its first word is the start, and the rest of a list is only recorded. */
  static int[] seedSection(Seed seed, String engine) {
    OptionalLong integer = Seeds.integer(seed, 0, MODULUS);
    int[] section =
        integer.isPresent()
            ? new int[] {(int) integer.getAsLong()}
            : Seeds.list(seed, MODULUS).orElseGet(() -> new int[] {hashed(seed)});
    if (section[0] % MODULUS == 0) {
      throw Seeds.stuck(seed, engine);
    }
    return section;
  }

  @Override
  public int[] state() {
    return StdlibLayout.write(new int[] {current()}, seed);
  }

  /** Provides {@code minstd}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("minstd", "minstd-rand0"),
          6,
          "Park and Miller's minimal standard, as in JavaScript's stdlib",
          PERIOD,
          WEAKNESSES + " Only the first integer of a list seed counts.");
    }

    @Override
    public Algorithm create(Seed seed) {
      int[] section = seedSection(seed, name());
      return restore(StdlibLayout.write(new int[] {section[0]}, section));
    }

    @Override
    public Algorithm restore(int[] state) {
      return new Minstd(state, LAYOUT.checkedSeed(state));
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
