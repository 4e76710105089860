package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.engines.base.JdkEngineProvider;
import dev.variate.engines.base.Lxm;
import dev.variate.engines.recurrence.Lcg64;
import dev.variate.engines.recurrence.Xoroshiro1024;

/** The LXM generator L64X1024 (Steele and Vigna 2021), with the JDK's seeding. */
public final class L64X1024Mix extends Lxm<Lcg64, Xoroshiro1024> {
  private L64X1024Mix(int[] state) {
    super(new Lcg64(state), new Xoroshiro1024(state));
  }

  @Override
  public long nextLong() {
    return mix(lcg.next() + linear.next());
  }

  /** Provides {@code L64X1024MixRandom}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends JdkEngineProvider {
    /** For the service loader. */
    public Provider() {
      super("L64X1024MixRandom", 64, 1024);
    }

    @Override
    public Algorithm restore(int[] state) {
      return new L64X1024Mix(state);
    }
  }
}
