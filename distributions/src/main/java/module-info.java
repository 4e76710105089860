import org.jspecify.annotations.NullMarked;

/** The built-in distributions and profiles, and everyday choices and text. */
@NullMarked
@SuppressWarnings(
    "requires-automatic") // AutoService has no descriptor, and is needed to compile only.
module dev.variate.distributions {
  requires transitive dev.variate.api;
  requires org.apache.commons.numbers.core;
  requires static com.google.auto.service;

  exports dev.variate.distributions;
  exports dev.variate.distributions.composed;
  exports dev.variate.distributions.everyday;
  exports dev.variate.distributions.profiles;
  exports dev.variate.distributions.vectors;

  uses dev.variate.api.EngineProvider;
  uses dev.variate.api.snapshots.SnapshotCodec;

  provides dev.variate.api.DistributionProvider with
      dev.variate.distributions.Arcsine.Provider,
      dev.variate.distributions.Bates.Provider,
      dev.variate.distributions.Bernoulli.Provider,
      dev.variate.distributions.Beta.Provider,
      dev.variate.distributions.BetaBinomial.Provider,
      dev.variate.distributions.BetaPrime.Provider,
      dev.variate.distributions.Binomial.Provider,
      dev.variate.distributions.BirnbaumSaunders.Provider,
      dev.variate.distributions.Burr.Provider,
      dev.variate.distributions.Categorical.Provider,
      dev.variate.distributions.Cauchy.Provider,
      dev.variate.distributions.Chi.Provider,
      dev.variate.distributions.ChiSquare.Provider,
      dev.variate.distributions.Cosine.Provider,
      dev.variate.distributions.DiscreteUniform.Provider,
      dev.variate.distributions.Erlang.Provider,
      dev.variate.distributions.ExGaussian.Provider,
      dev.variate.distributions.Exponential.Provider,
      dev.variate.distributions.F.Provider,
      dev.variate.distributions.FoldedNormal.Provider,
      dev.variate.distributions.Frechet.Provider,
      dev.variate.distributions.Gamma.Provider,
      dev.variate.distributions.GeneralizedExtremeValue.Provider,
      dev.variate.distributions.GeneralizedGamma.Provider,
      dev.variate.distributions.GeneralizedNormal.Provider,
      dev.variate.distributions.GeneralizedPareto.Provider,
      dev.variate.distributions.Geometric.Provider,
      dev.variate.distributions.Gompertz.Provider,
      dev.variate.distributions.Gumbel.Provider,
      dev.variate.distributions.HalfNormal.Provider,
      dev.variate.distributions.Hyperexponential.Provider,
      dev.variate.distributions.Hypergeometric.Provider,
      dev.variate.distributions.InverseGamma.Provider,
      dev.variate.distributions.IrwinHall.Provider,
      dev.variate.distributions.JohnsonSb.Provider,
      dev.variate.distributions.JohnsonSu.Provider,
      dev.variate.distributions.Kumaraswamy.Provider,
      dev.variate.distributions.Laplace.Provider,
      dev.variate.distributions.Levy.Provider,
      dev.variate.distributions.LogLogistic.Provider,
      dev.variate.distributions.LogNormal.Provider,
      dev.variate.distributions.LogUniform.Provider,
      dev.variate.distributions.Logarithmic.Provider,
      dev.variate.distributions.Logistic.Provider,
      dev.variate.distributions.Lomax.Provider,
      dev.variate.distributions.Maxwell.Provider,
      dev.variate.distributions.Nakagami.Provider,
      dev.variate.distributions.NegativeBinomial.Provider,
      dev.variate.distributions.NoncentralChiSquare.Provider,
      dev.variate.distributions.NoncentralF.Provider,
      dev.variate.distributions.NoncentralT.Provider,
      dev.variate.distributions.Normal.Provider,
      dev.variate.distributions.Pareto.Provider,
      dev.variate.distributions.Pert.Provider,
      dev.variate.distributions.Poisson.Provider,
      dev.variate.distributions.PoissonBinomial.Provider,
      dev.variate.distributions.Rayleigh.Provider,
      dev.variate.distributions.Rice.Provider,
      dev.variate.distributions.Skellam.Provider,
      dev.variate.distributions.SkewNormal.Provider,
      dev.variate.distributions.Stable.Provider,
      dev.variate.distributions.StudentT.Provider,
      dev.variate.distributions.Trapezoidal.Provider,
      dev.variate.distributions.Triangular.Provider,
      dev.variate.distributions.TruncatedNormal.Provider,
      dev.variate.distributions.Uniform.Provider,
      dev.variate.distributions.VonMises.Provider,
      dev.variate.distributions.Wald.Provider,
      dev.variate.distributions.Weibull.Provider,
      dev.variate.distributions.Zeta.Provider,
      dev.variate.distributions.Zipf.Provider,
      dev.variate.distributions.composed.laws.AffineTransform.Provider,
      dev.variate.distributions.composed.laws.Clamped.Provider,
      dev.variate.distributions.composed.laws.Constant.Provider,
      dev.variate.distributions.composed.laws.Empirical.Provider,
      dev.variate.distributions.composed.laws.Mixture.Provider,
      dev.variate.distributions.composed.laws.OrderStatistic.Provider,
      dev.variate.distributions.composed.laws.PiecewiseLinear.Provider,
      dev.variate.distributions.composed.laws.PiecewiseUniform.Provider,
      dev.variate.distributions.composed.laws.Rounded.CeilProvider,
      dev.variate.distributions.composed.laws.Rounded.FloorProvider,
      dev.variate.distributions.composed.laws.Rounded.RoundProvider,
      dev.variate.distributions.composed.laws.Truncate;
  provides dev.variate.api.VectorDistributionProvider with
      dev.variate.distributions.sequences.Halton.Provider,
      dev.variate.distributions.sequences.Sobol.Provider,
      dev.variate.distributions.vectors.laws.Ball.Provider,
      dev.variate.distributions.vectors.laws.ClaytonCopula.Provider,
      dev.variate.distributions.vectors.laws.Dirichlet.Provider,
      dev.variate.distributions.vectors.laws.DirichletMultinomial.Provider,
      dev.variate.distributions.vectors.laws.FrankCopula.Provider,
      dev.variate.distributions.vectors.laws.GaussianCopula.Provider,
      dev.variate.distributions.vectors.laws.GumbelCopula.Provider,
      dev.variate.distributions.vectors.laws.Joint.Provider,
      dev.variate.distributions.vectors.laws.Multinomial.Provider,
      dev.variate.distributions.vectors.laws.MultivariateHypergeometric.Provider,
      dev.variate.distributions.vectors.laws.MultivariateNormal.Provider,
      dev.variate.distributions.vectors.laws.MultivariateT.Provider,
      dev.variate.distributions.vectors.laws.Sphere.Provider,
      dev.variate.distributions.vectors.laws.StudentCopula.Provider,
      dev.variate.distributions.vectors.laws.VonMisesFisher.Provider,
      dev.variate.distributions.vectors.laws.Wishart.Provider;
  provides dev.variate.api.Profile with
      dev.variate.distributions.profiles.computeio.ComputeIoProfile,
      dev.variate.distributions.profiles.numpy.NumpyLegacyProfile,
      dev.variate.distributions.profiles.numpy.NumpyProfile,
      dev.variate.distributions.profiles.python.PythonProfile,
      dev.variate.distributions.profiles.r.RProfile,
      dev.variate.distributions.profiles.stdlib.StdlibProfile;
}
