package dev.variate.api;

/**
 * A distribution confined to an interval by {@link Distribution#truncate}. It is {@link
 * Distribution.Discrete} or a {@link MixedDistribution} if its base is, and truncating it again
 * intersects the limits.
 *
 * <p>Its functions are as accurate as the base's density and log tails, however small the mass of
 * the interval. Moments, entropy and mode are found numerically, on first use. Without a density in
 * the base, the density, entropy and mode are NaN. So is a result whose digits cannot be had.
 *
 * <p>If the interval holds at least 30% of the mass, values come from the base's own sampler by
 * rejection. Otherwise they come by inversion, through a table that grows as it is used and agrees
 * with {@link #quantile} to rounding or to 1e-12 in probability.
 */
public interface Truncated extends Distribution {
  /** The distribution before truncation; never itself truncated. */
  Distribution base();

  /** The lower limit that was asked for. */
  double lower();

  /** The upper limit that was asked for. */
  double upper();
}
