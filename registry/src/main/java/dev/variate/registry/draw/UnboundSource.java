package dev.variate.registry.draw;

import dev.variate.api.DistributionProvider;
import org.jspecify.annotations.Nullable;

/** Stands in where parameters come with each call, and keeps a profile's carry between calls. */
final class UnboundSource implements Source {
  private final DistributionProvider provider;
  private final int[] carry;

  UnboundSource(DistributionProvider provider, int @Nullable [] carry) {
    this.provider = provider;
    this.carry = carry == null ? new int[0] : carry;
  }

  @Override
  public double next() {
    throw missing();
  }

  @Override
  public void skip(long count) {
    throw missing();
  }

  @Override
  public int[] carry() {
    return carry;
  }

  private IllegalArgumentException missing() {
    return new IllegalArgumentException(
        "this "
            + provider.name()
            + " generator has no parameters; it needs "
            + provider.parameters());
  }
}
