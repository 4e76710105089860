package dev.variate.example;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;

/** The xoroshiro64** generator (Blackman and Vigna 2021): 32 bits a step from 64 bits of state. */
public final class Xoroshiro64ss implements Algorithm.Narrow {
  private int a;
  private int b;

  private Xoroshiro64ss(int a, int b) {
    this.a = a;
    this.b = b;
  }

  @Override
  public int nextInt() {
    int output = Integer.rotateLeft(a * 0x9e3779bb, 5) * 5;
    int mixed = a ^ b;
    a = Integer.rotateLeft(a, 26) ^ mixed ^ (mixed << 9);
    b = Integer.rotateLeft(mixed, 13);
    return output;
  }

  @Override
  public int[] state() {
    return new int[] {a, b};
  }

  /** Gives the engine its name. */
  @AutoService(EngineProvider.class)
  public static final class Provider implements EngineProvider {
    /** For the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "xoroshiro64ss";
    }

    @Override
    public int stateLength() {
      return 2;
    }

    @Override
    public Algorithm restore(int[] state) {
      if ((state[0] | state[1]) == 0) {
        throw new IllegalArgumentException("state must not be all zero");
      }
      return new Xoroshiro64ss(state[0], state[1]);
    }
  }
}
