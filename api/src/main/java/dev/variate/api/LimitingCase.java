package dev.variate.api;

/** What a family tends to at parameters on the excluded edge of its rules. */
public sealed interface LimitingCase {
  /** All the mass at one finite value, as for a spread of zero. */
  record PointMass(double value) implements LimitingCase {}

  /** Another distribution, as the normal is for Student's t. */
  record Other(Distribution distribution) implements LimitingCase {}
}
