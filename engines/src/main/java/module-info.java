import org.jspecify.annotations.NullMarked;

/** The built-in engines. */
@NullMarked
@SuppressWarnings(
    "requires-automatic") // AutoService has no descriptor, and is needed to compile only.
module dev.variate.engines {
  requires dev.variate.api;
  requires static com.google.auto.service;

  provides dev.variate.api.EngineProvider with
      dev.variate.engines.Alea.Provider,
      dev.variate.engines.Arc4.Provider,
      dev.variate.engines.ComputeLcg.Provider,
      dev.variate.engines.JavaRandom.Provider,
      dev.variate.engines.L128X1024Mix.Provider,
      dev.variate.engines.L128X128Mix.Provider,
      dev.variate.engines.L128X256Mix.Provider,
      dev.variate.engines.L32X64Mix.Provider,
      dev.variate.engines.L64X1024Mix.Provider,
      dev.variate.engines.L64X128Mix.Provider,
      dev.variate.engines.L64X128StarStar.Provider,
      dev.variate.engines.L64X256Mix.Provider,
      dev.variate.engines.Minstd.Provider,
      dev.variate.engines.MinstdShuffle.Provider,
      dev.variate.engines.Mt19937.Provider,
      dev.variate.engines.Mulberry32.Provider,
      dev.variate.engines.ParkMiller.Provider,
      dev.variate.engines.Pcg64.Provider,
      dev.variate.engines.Pcg64Dxsm.Provider,
      dev.variate.engines.Philox.Provider,
      dev.variate.engines.Secure.Provider,
      dev.variate.engines.Sfc32.Provider,
      dev.variate.engines.Sfc64.Provider,
      dev.variate.engines.SplitMix32.Provider,
      dev.variate.engines.SplitMix64.Provider,
      dev.variate.engines.Splittable.Provider,
      dev.variate.engines.Xoroshiro128pp.JdkProvider,
      dev.variate.engines.Xoroshiro128pp.Provider,
      dev.variate.engines.Xoshiro128ss.Provider,
      dev.variate.engines.Xoshiro256pp.JdkProvider,
      dev.variate.engines.Xoshiro256pp.Provider,
      dev.variate.engines.Xoshiro256ss.Provider;
}
