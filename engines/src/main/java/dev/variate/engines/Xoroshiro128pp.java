package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.engines.base.BuiltInEngineProvider;
import dev.variate.engines.base.JdkEngineProvider;
import dev.variate.engines.recurrence.CharacteristicPolynomial;
import dev.variate.engines.recurrence.Xoroshiro128;
import dev.variate.engines.state.Seeds;
import dev.variate.engines.state.States;
import java.util.List;

/** xoroshiro128++ 1.0 (Blackman and Vigna 2021). */
public final class Xoroshiro128pp extends Xoroshiro128
    implements Algorithm.Skippable, Algorithm.Jumpable {
  private Xoroshiro128pp(int[] state) {
    super(state);
  }

  private Xoroshiro128pp(Xoroshiro128pp other) {
    super(other);
  }

  @Override
  public void step() {
    step(49, 21, 28);
  }

  @Override
  public long nextLong() {
    long result = Long.rotateLeft(s0 + s1, 17) + s0;
    step();
    return result;
  }

  @Override
  public void fill(long[] words, int count) {
    Xoroshiro128pp local = new Xoroshiro128pp(this);
    for (int i = 0; i < count; i++) {
      words[i] = local.nextLong();
    }
    copyFrom(local);
  }

  @Override
  public void skip(long words) {
    advance(words);
  }

  /** Moves 2^64 steps ahead. */
  @Override
  public void jump() {
    jumpBy(0x2bd7a6a6e99c2ddcL, 0x0992ccaf6a6fca05L);
  }

  @Override
  public CharacteristicPolynomial polynomial() {
    return PolynomialHolder.POLYNOMIAL;
  }

  private static final class PolynomialHolder {
    static final CharacteristicPolynomial POLYNOMIAL =
        new Xoroshiro128pp(States.of(1, 2)).findPolynomial(128);
  }

  /** Provides {@code xoroshiro128pp}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("xoroshiro128pp", "xoroshiro128++"),
          4,
          "xoroshiro128++, seeded through SplitMix64 as its authors advise",
          "2^128 - 1",
          "Its state is small for very many long parallel streams.");
    }

    @Override
    public Algorithm create(Seed seed) {
      return restore(Seeds.bySplitMix(seed, stateLength()));
    }

    @Override
    public Algorithm restore(int[] state) {
      return new Xoroshiro128pp(state);
    }
  }

  /** Provides {@code Xoroshiro128PlusPlus}. */
  @AutoService(EngineProvider.class)
  public static final class JdkProvider extends JdkEngineProvider {
    /** For the service loader. */
    public JdkProvider() {
      super(
          "Xoroshiro128PlusPlus",
          0,
          128,
          "xoroshiro128pp with the JDK's seeding",
          "As xoroshiro128pp.");
    }

    @Override
    public Algorithm restore(int[] state) {
      return new Xoroshiro128pp(state);
    }
  }
}
