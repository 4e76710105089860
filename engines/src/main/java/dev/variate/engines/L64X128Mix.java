package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.engines.base.JdkEngineProvider;
import dev.variate.engines.base.Lxm;
import dev.variate.engines.recurrence.Lcg64;
import dev.variate.engines.recurrence.Xoroshiro128;

/** The LXM generator L64X128 (Steele and Vigna 2021), with the JDK's seeding. */
public final class L64X128Mix extends Lxm<Lcg64, Xoroshiro128.V1> {
  private L64X128Mix(int[] state) {
    super(new Lcg64(state), new Xoroshiro128.V1(state));
  }

  @Override
  public long nextLong() {
    long sum = lcg.next() + linear.s0;
    linear.step();
    return mix(sum);
  }

  /** Provides {@code L64X128MixRandom}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends JdkEngineProvider {
    /** For the service loader. */
    public Provider() {
      super("L64X128MixRandom", 64, 128);
    }

    @Override
    public Algorithm restore(int[] state) {
      return new L64X128Mix(state);
    }
  }
}
