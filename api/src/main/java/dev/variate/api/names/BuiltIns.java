package dev.variate.api.names;

import dev.variate.api.Plugin;
import dev.variate.api.Profile;
import java.util.Set;

/** Which plugins ship with the library, and which of their names they had in release 1.0.0. */
public final class BuiltIns {
  /** Before a name, this asks for the built-in, whatever other plugins are installed. */
  public static final String PREFIX = "variate:";

  /** Relative to this package, so that it still holds after a shade plugin relocates us. */
  private static final String ROOT =
      BuiltIns.class
          .getPackageName()
          .substring(0, BuiltIns.class.getPackageName().lastIndexOf("api."));

  // These two sets never grow: any other name may already belong to a user's plugin.
  private static final Set<String> RESERVED_PROFILES = Set.of("computeio", "numpy", "stdlib");
  private static final Set<String> RESERVED_GENERATORS =
      Set.of(
          """
          alea arc4 arcsin arcsine bates bernoulli beta betaprime betasecondkind binom binomial \
          categorical cauchy chi chi2 chisq chisquare chisquared computelcg continuousuniform \
          cosine discreteuniform doubleexponential erlang exp expon exponential \
          exponentialmixture f fisherf fishersnedecor foldedgaussian foldednormal foldnorm \
          frechet fréchet gamma gauss gaussian geom geometric gumbel gumbelmax gumbelr \
          hyperexponential hypergeom hypergeometric inversegamma inversegaussian inversenormal \
          inverseweibull invertedbeta invgamma invgauss invweibull irwinhall java.util.random \
          javarandom kumaraswamy l128x1024mixrandom l128x128mixrandom l128x256mixrandom \
          l32x64mixrandom l64x1024mixrandom l64x128mixrandom l64x128starstarrandom \
          l64x256mixrandom laplace levy logistic lognorm lognormal loguniform lorentz \
          lorentzian lévy mersennetwister minstd minstdrand0 minstdshuffle mt mt19937 \
          mulberry32 nakagami nakagamim nbinom negativebinomial norm normal pareto pareto1 \
          paretotype1 parkmiller pcg64 pcg64dxsm philox philox4x64 poisson raisedcosine random \
          rayleigh rc4 reciprocal rectangular secure securerandom seedrandom sfc32 sfc64 \
          snedecor splitmix32 splitmix64 splittable splittablerandom student studentst studentt \
          t trapezoid trapezoidal triang triangle triangular truncatedgaussian truncatednormal \
          truncnorm uniform uniformint uniformmean uniformsum wald weibull weibullmin \
          xoroshiro128++ xoroshiro128plusplus xoroshiro128pp xoshiro128** xoshiro128ss \
          xoshiro128starstar xoshiro256** xoshiro256++ xoshiro256plusplus xoshiro256pp \
          xoshiro256ss xoshiro256starstar zipf zipfian\
          """
              .split(" ", -1));

  private BuiltIns() {}

  /** Whether the plugin is one of the library's own. */
  public static boolean contains(Plugin plugin) {
    String name = plugin.getClass().getName();
    return name.startsWith(ROOT)
        && (name.startsWith("engines.", ROOT.length())
            || name.startsWith("distributions.", ROOT.length()));
  }

  /** Whether the plugin is a built-in that would give up this name to a user's plugin. */
  public static boolean yields(Plugin plugin, String name) {
    Set<String> reserved = plugin instanceof Profile ? RESERVED_PROFILES : RESERVED_GENERATORS;
    return contains(plugin) && !reserved.contains(NameTable.key(name));
  }

  /** The name that means this plugin in every registry that has it, as a snapshot needs. */
  public static String stableName(Plugin plugin) {
    return yields(plugin, plugin.name()) ? PREFIX + plugin.name() : plugin.name();
  }
}
