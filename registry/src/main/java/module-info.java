import org.jspecify.annotations.NullMarked;

/** Generators by name. Requiring this module brings the api and the built-ins along. */
@NullMarked
module dev.variate.registry {
  requires transitive dev.variate.api;
  requires transitive dev.variate.distributions;
  requires transitive com.fasterxml.jackson.databind;
  requires dev.variate.engines;
  requires static org.snakeyaml.engine;

  exports dev.variate.registry;
  exports dev.variate.registry.streams;

  uses dev.variate.api.DistributionProvider;
  uses dev.variate.api.EngineProvider;
  uses dev.variate.api.Profile;
  uses dev.variate.api.VectorDistributionProvider;

  provides dev.variate.api.snapshots.SnapshotCodec with
      dev.variate.registry.draw.ProfileSnapshots;
}
