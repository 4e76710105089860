package dev.variate.registry.draw;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Engine;
import dev.variate.api.EngineProvider;
import dev.variate.api.Parameters;
import dev.variate.api.Profile;
import dev.variate.api.Truncated;
import dev.variate.registry.document.Spec;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.syntax.Arguments;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a generator draws, apart from its engine. With neither provider nor distribution it is the
 * engine's own doubles. With a provider alone, parameters come with each call. With a distribution
 * alone, that one is not registered, and so has no snapshot.
 */
public record Recipe(
    Catalog catalog,
    @Nullable Profile profile,
    @Nullable DistributionProvider provider,
    @Nullable Parameters parameters,
    @Nullable Distribution distribution) {

  /** The recipe of a distribution with these parameters. */
  public static Recipe of(
      Catalog catalog,
      @Nullable Profile profile,
      DistributionProvider provider,
      Parameters values) {
    return new Recipe(catalog, profile, provider, values, provider.create(values));
  }

  /** The recipe of a distribution that was made by hand, under its name if it has one. */
  public static Recipe of(Catalog catalog, @Nullable Profile profile, Distribution distribution) {
    Distribution base =
        distribution instanceof Truncated truncated ? truncated.base() : distribution;
    for (DistributionProvider provider : catalog.distributions()) {
      Optional<Parameters> values = provider.parametersOf(base);
      if (values.isPresent()) {
        // Refuses a distribution that the profile lacks.
        catalog.generator(provider.name(), profile);
        return new Recipe(catalog, profile, provider, values.get(), distribution);
      }
    }
    if (profile != null) {
      throw new IllegalArgumentException(
          "the profile " + profile.name() + " lacks " + base.getClass().getName());
    }
    return new Recipe(catalog, null, null, null, distribution);
  }

  /** Refuses a truncation that the profile's library does not have. */
  public Recipe {
    if (profile != null && distribution instanceof Truncated) {
      throw new IllegalArgumentException(
          "truncate needs the profile v1; " + profile.name() + " has no truncated samplers");
    }
  }

  /** This recipe, confined to an interval. */
  public Recipe truncate(double lower, double upper) {
    if (distribution == null) {
      throw new IllegalArgumentException("truncate needs a distribution with its parameters");
    }
    return new Recipe(catalog, profile, provider, parameters, distribution.truncate(lower, upper));
  }

  /** This recipe with other parameters, under the same truncation. */
  public Recipe with(double... values) {
    if (provider == null) {
      throw new IllegalStateException(
          "only a registered distribution takes parameters at each call");
    }
    Recipe other =
        of(catalog, profile, provider, Parameters.ofNumbers(provider.parameters(), values));
    return distribution instanceof Truncated t ? other.truncate(t.lower(), t.upper()) : other;
  }

  /** Whether it is the engine's own doubles. */
  public boolean isEngineOnly() {
    return provider == null && distribution == null;
  }

  /** Whether each value costs a fixed number of the engine's steps, and nothing else is held. */
  public boolean isPositional() {
    return isEngineOnly() || (profile == null && distribution != null);
  }

  /** The name of the profile. */
  public String profileName() {
    return profile == null ? Catalog.DEFAULT_PROFILE : profile.name();
  }

  /** Starts the values on this engine, or with a carry resumes them. */
  public Source open(Engine engine, int @Nullable [] carry) {
    if (provider != null && parameters == null) {
      return new UnboundSource(provider, carry);
    }
    if (profile != null && provider != null && parameters != null) {
      Optional<int[]> held = Optional.ofNullable(carry).filter(c -> c.length > 0).map(int[]::clone);
      return new ProfileSource(
          profile.open(new Request(provider.name(), parameters, engine, held, catalog)));
    }
    if (carry != null && carry.length > 0) {
      throw new IllegalArgumentException("carry belongs to a profile's sampler; this one has none");
    }
    if (distribution != null) {
      return new WordSource(engine, distribution.sampler());
    }
    return engine.hasOwnDoubles()
        ? new OwnDoubleSource(engine)
        : new WordSource(engine, new UnitSampler());
  }

  /** The name, parameters and truncation, as a document states them. */
  public Spec describe() {
    Spec spec = new Spec();
    if (provider != null) {
      spec.name = profile == null ? provider.name() : profile.snapshotName(provider.name());
    } else if (distribution != null) {
      throw new IllegalStateException(
          distribution.getClass().getName()
              + " has no registered name to save it under; give it a DistributionProvider");
    }
    if (parameters != null) {
      spec.arguments = Arguments.of(parameters);
    }
    if (distribution instanceof Truncated truncated) {
      spec.truncate = new double[] {truncated.lower(), truncated.upper()};
    }
    return spec;
  }

  private record Request(
      String name, Parameters parameters, Engine engine, Optional<int[]> carry, Catalog catalog)
      implements Profile.Request {
    @Override
    public EngineProvider engineProvider(String name) {
      return catalog.engine(name);
    }
  }
}
