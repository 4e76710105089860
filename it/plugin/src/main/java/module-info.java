import org.jspecify.annotations.NullMarked;

/** A third party's plugins. */
@NullMarked
@SuppressWarnings("requires-automatic") // AutoService has no descriptor, and only compiles.
module dev.variate.example {
  requires transitive dev.variate.api;
  requires static com.google.auto.service;

  exports dev.variate.example;

  provides dev.variate.api.EngineProvider with
      dev.variate.example.Xoroshiro64ss.Provider;
  provides dev.variate.api.DistributionProvider with
      dev.variate.example.CompetingRisks.Provider,
      dev.variate.example.Gompertz.Provider,
      dev.variate.example.HalfLogistic.Provider,
      dev.variate.example.Lindley.Provider;
  provides dev.variate.api.VectorDistributionProvider with
      dev.variate.example.FgmCopula.Provider;
  provides dev.variate.api.Profile with
      dev.variate.example.ClassicProfile;
}
