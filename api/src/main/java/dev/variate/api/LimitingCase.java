package dev.variate.api;

/**
 * The distribution that stands in where parameters lie on a limit that their rules exclude: {@code
 * normal(5, 0)} is the constant 5, and {@code t(Infinity)} is the normal. A provider returns one
 * from {@link DistributionProvider#limitingCase}, or from the conversion of a {@link Spelling}.
 */
public sealed interface LimitingCase {
  /** The distribution {@code constant(value)}, as for a spread of zero. The value is finite. */
  record Constant(double value) implements LimitingCase {}

  /** A member of another family. It has a snapshot if a registered provider recognises it. */
  record Other(Distribution distribution) implements LimitingCase {}
}
