package dev.variate.distributions;

import dev.variate.api.Distribution;
import dev.variate.api.Support;
import dev.variate.distributions.transforms.Transform;
import org.jspecify.annotations.Nullable;

/**
 * A distribution whose functions are those of a {@link Transform} of the gamma or beta law. The
 * transform is made on first use, so a distribution that is only sampled never pays for it.
 */
abstract class Transformed extends Prepared implements Distribution.WordSampled {
  private static final long serialVersionUID = 1;

  // Immutable, so that threads may race to make it.
  private transient @Nullable Transform<?> transform;

  abstract Transform<?> newTransform();

  private Transform<?> transform() {
    Transform<?> made = transform;
    if (made == null) {
      made = newTransform();
      transform = made;
    }
    return made;
  }

  @Override
  public Support support() {
    return Support.NON_NEGATIVE;
  }

  @Override
  public double pdf(double x) {
    return transform().pdf(x);
  }

  @Override
  public double logPdf(double x) {
    return transform().logPdf(x);
  }

  @Override
  public double cdf(double x) {
    return transform().tail(x, false);
  }

  @Override
  public double logCdf(double x) {
    return transform().logTail(x, false);
  }

  @Override
  public double sf(double x) {
    return transform().tail(x, true);
  }

  @Override
  public double logSf(double x) {
    return transform().logTail(x, true);
  }

  @Override
  public double quantile(double p) {
    return transform().inverse(p, false);
  }

  @Override
  public double isf(double q) {
    return transform().inverse(q, true);
  }

  @Override
  public double entropy() {
    return transform().entropy();
  }
}
