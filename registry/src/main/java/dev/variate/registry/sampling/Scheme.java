package dev.variate.registry.sampling;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a document says of a generator's uniform numbers. Null stands for a key left out.
 *
 * @param dimension which coordinate of a quasi-random sequence the generator takes, from 0 on
 */
public record Scheme(
    @Nullable SamplingDesign sampling, @Nullable Integer dimension, @Nullable Loadings loadings)
    implements Serializable {
  /** Says nothing. */
  public static final Scheme NONE = new Scheme(null, null, null);

  /** The sampling in effect. Correlated values are always quantiles. */
  public SamplingDesign effective() {
    if (sampling == null || sampling.method() == SamplingDesign.Method.RANDOM) {
      return loadings == null ? SamplingDesign.RANDOM : SamplingDesign.INVERSION;
    }
    return sampling;
  }

  /** Whether each distribution's own sampler runs. */
  public boolean isRandom() {
    return effective().method() == SamplingDesign.Method.RANDOM;
  }

  /** This scheme under another sampling. */
  public Scheme with(@Nullable SamplingDesign other) {
    return new Scheme(other, dimension, loadings);
  }

  /** This scheme with other loadings, or none. */
  public Scheme withLoadings(@Nullable Loadings other) {
    return new Scheme(sampling, dimension, other);
  }
}
