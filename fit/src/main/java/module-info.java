import org.jspecify.annotations.NullMarked;

/** Distributions from data. */
@NullMarked
@SuppressWarnings("requires-automatic") // Hipparchus has no descriptors.
module dev.variate.fit {
  requires transitive dev.variate.registry;
  requires hipparchus.core;
  requires hipparchus.optim;

  exports dev.variate.fit;
}
