package dev.variate.distributions.profiles.numpy;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Profile;
import dev.variate.api.Seed;
import dev.variate.distributions.profiles.method.MethodTable;
import dev.variate.distributions.profiles.method.SpareNormal;
import dev.variate.distributions.profiles.method.UniformDoubles;
import java.util.List;

/**
 * The values of NumPy's {@code RandomState}, and so of {@code np.random.seed}. The carry of every
 * distribution is the spare normal, which outlives draws that do not use it.
 */
@AutoService(Profile.class)
public final class NumpyLegacyProfile implements Profile {
  static final String NAME = "numpy-legacy";

  private static final MethodTable<NumpyMethods> TABLE = NumpyCatalog.table(NAME);
  private static final List<DistributionProvider> OWN = List.of(WrappedVonMises.from(-Math.PI));

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "the values of NumPy's np.random.seed and RandomState";
  }

  @Override
  public String defaultEngine() {
    return UniformDoubles.TWISTER;
  }

  @Override
  public List<String> distributions() {
    return TABLE.names();
  }

  @Override
  public List<DistributionProvider> ownDistributions() {
    return OWN;
  }

  @Override
  public Seed seedFor(String engine, Seed seed) {
    return engine.equals(defaultEngine())
        ? NumpyCatalog.checkSeed(
            seed,
            "be from 0 to 2^32 - 1 under profile numpy-legacy",
            n -> n.signum() >= 0 && n.bitLength() <= Integer.SIZE)
        : NumpyCatalog.checkSeed(
            seed, "not be negative under profile numpy-legacy", n -> n.signum() >= 0);
  }

  @Override
  public Seed randomSeed() {
    return Seed.of(Integer.toUnsignedLong(Seed.random().hashInts(1)[0]));
  }

  @Override
  public Draws open(Request request) {
    SpareNormal spare = SpareNormal.of(request);
    return spare.carriedBy(TABLE.open(new RandomStateMethods(request.engine(), spare), request));
  }
}
