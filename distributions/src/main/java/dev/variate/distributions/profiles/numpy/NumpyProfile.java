package dev.variate.distributions.profiles.numpy;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Profile;
import dev.variate.api.Seed;
import dev.variate.distributions.profiles.method.MethodTable;
import dev.variate.distributions.profiles.method.Refusals;
import java.util.List;

/** The values of NumPy 2.4's {@code Generator}. Half a word is kept by the engine, not here. */
@AutoService(Profile.class)
public final class NumpyProfile implements Profile {
  static final String NAME = "numpy";

  private static final MethodTable<NumpyMethods> TABLE = NumpyCatalog.table(NAME);
  private static final List<DistributionProvider> OWN = List.of(WrappedVonMises.from(-Math.PI));

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "the values of NumPy 2.4's Generator";
  }

  @Override
  public String defaultEngine() {
    return "pcg64";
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
    return NumpyCatalog.checkSeed(
        seed, "not be negative under profile numpy", n -> n.signum() >= 0);
  }

  @Override
  public Draws open(Request request) {
    Refusals.checkNoCarry(request);
    return TABLE.open(new GeneratorMethods(request.engine()), request);
  }
}
