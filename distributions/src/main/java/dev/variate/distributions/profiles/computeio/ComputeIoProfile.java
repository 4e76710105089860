package dev.variate.distributions.profiles.computeio;

import com.google.auto.service.AutoService;
import dev.variate.api.Engine;
import dev.variate.api.Profile;
import dev.variate.api.Seed;
import dev.variate.distributions.profiles.method.DoornikZiggurat;
import dev.variate.distributions.profiles.method.LehmerSeeds;
import dev.variate.distributions.profiles.method.Refusals;
import java.math.BigInteger;
import java.util.List;

/** The normal values of compute-io's distributions-normal-random 0.0.1. */
@AutoService(Profile.class)
public final class ComputeIoProfile implements Profile {
  private static final String NAME = "compute-io";
  private static final int SEED_MASK = 123_459_876;
  private static final int DOUBLE_BITS = 53;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "the values of JavaScript's distributions-normal-random 0.0.1";
  }

  @Override
  public String defaultEngine() {
    return "compute-lcg";
  }

  @Override
  public List<String> distributions() {
    return List.of("normal");
  }

  /** The library reads a large seed, such as a time in milliseconds, modulo 2^32. */
  @Override
  public Seed seedFor(String engine, Seed seed) {
    if (!engine.equals(defaultEngine()) || seed.integer().isEmpty()) {
      return seed;
    }
    BigInteger integer = seed.integer().get();
    if (integer.signum() <= 0 || integer.bitLength() > DOUBLE_BITS || integer.intValue() < 0) {
      throw new IllegalArgumentException(
          "an integer seed must be from 1 to 2^53 - 1, and below 2^31 modulo 2^32, under profile"
              + " compute-io (the library refuses others or gives NaN), but is "
              + seed.toLiteral());
    }
    return Seed.of(integer.intValue());
  }

  @Override
  public Seed randomSeed() {
    int seed;
    do {
      // The engine starts at seed xor mask, so choose that state.
      seed = LehmerSeeds.random() ^ SEED_MASK;
    } while (seed == 0);
    return Seed.of(seed);
  }

  @Override
  public Draws open(Request request) {
    if (!request.name().equals("normal")) {
      throw Refusals.name(NAME, request);
    }
    Refusals.checkNoCarry(request);
    double mu = request.parameters().get("mu");
    double sigma = request.parameters().get("sigma");
    if (!(sigma > 0)) {
      throw Refusals.parameters(NAME, request, "sigma must be above 0");
    }
    Engine engine = request.engine();
    var ziggurat = new DoornikZiggurat(engine, () -> (int) (long) (0x1p32 * engine.nextDouble()));
    return () -> mu + ziggurat.next(sigma);
  }
}
