package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.engines.base.BuiltInEngineProvider;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.List;

/**
 * The system's {@link SecureRandom}: the one engine that is fit for secrets. It buffers nothing.
 */
public final class Secure implements Algorithm {
  private static final int WORDS_A_REQUEST = 512;

  private final SecureRandom source = new SecureRandom();

  private Secure() {}

  private ByteBuffer draw(int length) {
    byte[] bytes = new byte[length];
    source.nextBytes(bytes);
    return ByteBuffer.wrap(bytes);
  }

  @Override
  public long nextLong() {
    return draw(Long.BYTES).getLong();
  }

  @Override
  public void fill(long[] words, int count) {
    for (int done = 0; done < count; ) {
      int run = Math.min(WORDS_A_REQUEST, count - done);
      draw(run * Long.BYTES).asLongBuffer().get(words, done, run);
      done += run;
    }
  }

  @Override
  public int[] state() {
    return new int[0];
  }

  /** Provides {@code secure}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("secure", "SecureRandom"),
          0,
          "The system's SecureRandom, the only engine for secrets",
          "none",
          "Slow. It has no seed, snapshot, copy or child streams.");
    }

    @Override
    public boolean isSeedable() {
      return false;
    }

    @Override
    public Algorithm create(Seed seed) {
      return new Secure();
    }

    @Override
    public Algorithm restore(int[] state) {
      throw new IllegalArgumentException("secure draws from the system and takes no state");
    }
  }
}
