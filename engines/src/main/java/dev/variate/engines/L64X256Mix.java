package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.engines.base.JdkEngineProvider;
import dev.variate.engines.base.Lxm;
import dev.variate.engines.recurrence.Lcg64;
import dev.variate.engines.recurrence.Xoshiro256;

/** The LXM generator L64X256 (Steele and Vigna 2021), with the JDK's seeding. */
public final class L64X256Mix extends Lxm<Lcg64, Xoshiro256> {
  private L64X256Mix(int[] state) {
    super(new Lcg64(state), new Xoshiro256(state));
  }

  @Override
  public long nextLong() {
    long sum = lcg.next() + linear.s0;
    linear.step();
    return mix(sum);
  }

  /** Provides {@code L64X256MixRandom}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends JdkEngineProvider {
    /** For the service loader. */
    public Provider() {
      super("L64X256MixRandom", 64, 256);
    }

    @Override
    public Algorithm restore(int[] state) {
      return new L64X256Mix(state);
    }
  }
}
