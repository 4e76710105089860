package dev.variate.api;


/** A distribution confined to an interval by {@link Distribution#truncate}. */
public interface Truncated extends Distribution {
  /** The distribution before truncation; never itself truncated. */
  Distribution base();

  /** The lower limit that was asked for. */
  double lower();

  /** The upper limit that was asked for. */
  double upper();
}
