import org.jspecify.annotations.NullMarked;

/** The interfaces and small values that a plugin needs. */
@NullMarked
@SuppressWarnings("module") // The modules that receive the qualified export are built later.
module dev.variate.api {
  requires static jdk.management;
  requires static transitive org.jspecify;

  exports dev.variate.api;
  exports dev.variate.api.names to
      dev.variate.distributions,
      dev.variate.registry;
  exports dev.variate.api.numerics to
      dev.variate.distributions,
      dev.variate.registry;
  exports dev.variate.api.scratch to
      dev.variate.distributions,
      dev.variate.registry;
  exports dev.variate.api.snapshots to
      dev.variate.distributions,
      dev.variate.registry;
  exports dev.variate.api.words to
      dev.variate.distributions,
      dev.variate.engines,
      dev.variate.registry;

  uses dev.variate.api.EngineProvider;
}
