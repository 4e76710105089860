import org.jspecify.annotations.NullMarked;

/** Generators by name. Requiring this module brings the api and the built-ins along. */
@NullMarked
@SuppressWarnings("module") // Jackson 3, to which a package is open, is the application's.
module dev.variate.registry {
  requires transitive dev.variate.api;
  requires transitive dev.variate.distributions;
  requires transitive com.fasterxml.jackson.databind;
  requires dev.variate.engines;
  requires static org.snakeyaml.engine;

  exports dev.variate.registry;
  exports dev.variate.registry.streams;

  opens dev.variate.registry to
      com.fasterxml.jackson.databind,
      tools.jackson.databind;

  uses dev.variate.api.DistributionProvider;
  uses dev.variate.api.EngineProvider;
  uses dev.variate.api.Profile;
  uses dev.variate.api.VectorDistributionProvider;

  provides dev.variate.api.snapshots.SnapshotCodec with
      dev.variate.registry.draw.ProfileSnapshots;
}
