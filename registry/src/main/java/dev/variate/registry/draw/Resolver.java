package dev.variate.registry.draw;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Engine;
import dev.variate.api.EngineProvider;
import dev.variate.api.Plugin;
import dev.variate.api.Profile;
import dev.variate.api.Seed;
import dev.variate.registry.document.Key;
import dev.variate.registry.document.Spec;
import dev.variate.registry.document.State;
import dev.variate.registry.plugins.Catalog;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Looks up a spec's names. A refusal names the place of the key that caused it. */
public final class Resolver {
  private final Catalog catalog;
  private final Spec spec;
  private final @Nullable Profile profile;
  private final @Nullable Plugin named;

  /** Looks up the profile and the name; a spec without a name stands for its engine. */
  public Resolver(Catalog catalog, Spec spec) {
    if (spec.generators != null) {
      throw spec.placeOf(Key.GENERATORS)
          .error("this is a set of generators, not one; open it with Registry.generatorSet");
    }
    this.catalog = catalog;
    this.spec = spec;
    Profile chosen = spec.placeOf(Key.PROFILE).around(() -> catalog.profile(spec.profile));
    String name = spec.name;
    this.profile = chosen;
    this.named =
        name == null ? null : spec.placeOf(Key.NAME).around(() -> catalog.generator(name, chosen));
  }

  /** The profile, or null for the default. */
  public @Nullable Profile profile() {
    return profile;
  }

  /** Whether the spec settles its engine without a prng: by its name, or by a NumPy state. */
  public boolean namesEngine() {
    return named instanceof EngineProvider || spec.state instanceof State.Numpy;
  }

  /** The distribution that the spec names. */
  public Distribution distribution() {
    Distribution distribution = recipe().distribution();
    if (distribution == null) {
      throw spec.placeOf(Key.NAME).error(spec.name + " is an engine, not a distribution");
    }
    return distribution;
  }

  /** What to draw. */
  public Recipe recipe() {
    if (named == null) {
      throw spec.placeOf(Key.NAME).error("name is missing");
    }
    return bound();
  }

  /** What a snapshot draws. It may lack a name, or parameters, which then come with each call. */
  public Recipe resumedRecipe() {
    if (named instanceof DistributionProvider provider
        && spec.arguments.isEmpty()
        && spec.truncate == null
        && provider.parameters().stream().anyMatch(p -> p.defaultValue().isEmpty())) {
      return new Recipe(catalog, profile, provider, null, null);
    }
    return bound();
  }

  private Recipe bound() {
    Recipe recipe = at(Key.PARAMS, this::untruncated);
    double[] limits = spec.truncate;
    return limits == null ? recipe : at(Key.TRUNCATE, () -> recipe.truncate(limits[0], limits[1]));
  }

  private Recipe untruncated() {
    if (!(named instanceof DistributionProvider provider)) {
      if (!spec.arguments.isEmpty()) {
        throw new IllegalArgumentException("the engine " + spec.name + " takes no parameters");
      }
      return new Recipe(catalog, profile, null, null, null);
    }

    try {
      return Recipe.of(catalog, profile, provider, spec.arguments.bind(provider.parameters()));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(provider.name() + ": " + e.getMessage(), e);
    }
  }

  /** The one engine that the name, the prng and a NumPy state all mean. */
  public EngineProvider engineProvider() {
    EngineProvider engine = named instanceof EngineProvider provider ? provider : null;
    if (spec.prng != null) {
      engine = agree(engine, Key.PRNG, spec.prng);
    }
    if (spec.stateEngine != null) {
      engine = agree(engine, Key.STATE, spec.stateEngine);
    }
    if (spec.state instanceof State.Numpy numpy) {
      engine = agree(engine, Key.STATE, numpy.bitGenerator());
    }
    if (engine != null) {
      return engine;
    }
    return catalog.engine(profile == null ? Catalog.DEFAULT_ENGINE : profile.defaultEngine());
  }

  private EngineProvider agree(@Nullable EngineProvider earlier, Key key, String name) {
    EngineProvider engine = at(key, () -> catalog.engine(name));
    if (earlier != null && !earlier.equals(engine)) {
      throw spec.placeOf(key)
          .error(
              key == Key.PRNG
                  ? "prng is " + engine.name() + ", but the name is the engine " + earlier.name()
                  : "state is for " + engine.name() + ", but the engine is " + earlier.name());
    }
    return engine;
  }

  /** The engine, from the state if there is one, else from the seed, else from the system. */
  public Engine engine() {
    EngineProvider provider = engineProvider();
    State state = spec.state;
    Seed seed = spec.seed;
    if (state != null) {
      return at(Key.STATE, () -> Engine.restore(provider, state.words(provider), seed));
    }
    if (spec.carry != null) {
      throw spec.placeOf(Key.CARRY).error("carry needs the state that it was saved with");
    }
    if (seed == null && (profile == null || !provider.isSeedable())) {
      return Engine.of(provider);
    }
    return at(Key.SEED, () -> Engine.of(provider, seedFor(provider)));
  }

  private Seed seedFor(EngineProvider provider) {
    Seed seed = spec.seed;
    if (profile == null) {
      return Objects.requireNonNull(seed);
    }
    return profile.seedFor(provider.name(), seed != null ? seed : profile.randomSeed());
  }

  private <T> T at(Key key, Supplier<T> step) {
    return spec.placeOf(key).around(step);
  }
}
