package dev.variate.distributions.vectors.laws;

import dev.variate.api.Parameters;
import dev.variate.api.VectorDistribution;
import dev.variate.api.VectorDistributionProvider;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The provider of a built-in distribution of vectors. */
public abstract class VectorLawProvider implements VectorDistributionProvider {
  static final int MAX_DIMENSION = 1_000_000;

  private final String name;
  private final String summary;
  private final List<String> aliases;

  VectorLawProvider(String name, String summary, String... aliases) {
    this.name = name;
    this.summary = summary;
    this.aliases = List.of(aliases);
  }

  /** The provider of this name. */
  public static VectorLawProvider named(String name) {
    return Stream.of(
            new Ball.Provider(),
            new ClaytonCopula.Provider(),
            new Dirichlet.Provider(),
            new DirichletMultinomial.Provider(),
            new FrankCopula.Provider(),
            new GaussianCopula.Provider(),
            new GumbelCopula.Provider(),
            new Joint.Provider(),
            new Multinomial.Provider(),
            new MultivariateHypergeometric.Provider(),
            new MultivariateNormal.Provider(),
            new MultivariateT.Provider(),
            new Sphere.Provider(),
            new StudentCopula.Provider(),
            new VonMisesFisher.Provider(),
            new Wishart.Provider())
        .filter(provider -> provider.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("no distribution of vectors is named " + name));
  }

  /** The law with these values, or a refusal if they do not go together. */
  abstract VectorLaw law(Parameters values);

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String summary() {
    return summary;
  }

  @Override
  public final List<String> aliases() {
    return aliases;
  }

  @Override
  public final VectorDistribution create(Parameters values) {
    return NamedLaw.of(this, values);
  }

  /** The distribution with these values, in the order of the parameters. */
  public final VectorDistribution of(Object... values) {
    return create(Parameters.of(parameters(), Arrays.asList(values)));
  }

  @Override
  public final Optional<Parameters> parametersOf(VectorDistribution distribution) {
    return distribution instanceof NamedLaw named ? named.parametersFor(this) : Optional.empty();
  }
}
