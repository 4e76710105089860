package dev.variate.registry.draw;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Engine;
import dev.variate.api.EngineProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Plugin;
import dev.variate.api.Profile;
import dev.variate.api.Seed;
import dev.variate.api.VectorDistribution;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.registry.document.Document;
import dev.variate.registry.document.Located;
import dev.variate.registry.document.Settings;
import dev.variate.registry.document.State;
import dev.variate.registry.model.Binder;
import dev.variate.registry.model.Model;
import dev.variate.registry.model.Recognizer;
import dev.variate.registry.model.VectorModel;
import dev.variate.registry.model.VectorRecognizer;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.syntax.Place;
import dev.variate.registry.syntax.SeedWarnings;
import dev.variate.registry.term.Name;
import dev.variate.registry.term.Term;
import org.jspecify.annotations.Nullable;

/** Looks up a document's names. A refusal names the place of the key that caused it. */
public final class Resolver {
  private final Catalog catalog;
  private final Settings settings;
  private final @Nullable Profile profile;
  private final Binder binder;
  private final Term term;
  private final @Nullable Plugin named;

  /** Looks up the profile and the name; a document without a name stands for its engine. */
  public Resolver(Catalog catalog, Document document) {
    if (!(document instanceof Document.Single single)) {
      throw document
          .place()
          .error("this is a set of generators, not one; open it with Registry.generatorSet");
    }
    this.catalog = catalog;
    this.settings = single.settings();
    if (settings.scheme().dimension() != null && settings.scheme().sampling() == null) {
      throw single
          .place()
          .error(
              "dimension chooses a coordinate of the sampling sobol or halton, but no sampling is given");
    }
    Name name = settings.profile();
    this.profile = name == null ? null : name.place().around(() -> catalog.profile(name));
    this.binder = new Binder(catalog, profile);
    this.term = binder.read(single.term());
    this.named = term.isUnnamed() ? null : binder.plugin(term);
  }

  /** The profile, or null for the default. */
  @Nullable Profile profile() {
    return profile;
  }

  /** Where the parameters were written. */
  public Place place() {
    return term.origin().place();
  }

  /** Whether the document settles its engine without a prng: by its name, or by a NumPy state. */
  public boolean namesEngine() {
    return named instanceof EngineProvider
        || Located.valueOf(settings.state()) instanceof State.Numpy;
  }

  /** The distribution that the document names. */
  public Distribution distribution() {
    Model.Fixed model = binder.bind(term);
    recipe(model);
    return model.distribution();
  }

  /** Whether the document names a distribution of vectors. */
  public boolean namesVectors() {
    return named instanceof VectorDistributionProvider;
  }

  /** The distribution of vectors that the document names. */
  public VectorModel vectorModel() {
    checkServesVectors();
    return binder.bindVectors(term);
  }

  /** The model of a distribution of vectors that was made in code. */
  public VectorModel vectorModel(VectorDistribution distribution) {
    checkServesVectors();
    return VectorRecognizer.recognize(catalog, distribution);
  }

  private void checkServesVectors() {
    if (profile != null) {
      throw place()
          .error("vectors need the profile v1; " + profile.name() + " draws single values only");
    }
    if (!settings.scheme().isRandom()) {
      throw place()
          .error(
              "the sampling %s needs a quantile, which vectors lack; use a set with correlation"
                  .formatted(settings.scheme().effective()));
    }
  }

  /** What to draw. */
  public Recipe recipe() {
    if (!(named instanceof EngineProvider)) {
      return recipe(binder.bind(term));
    }
    if (term.hasArguments()) {
      throw place().error("the engine " + term.name().text() + " takes no parameters");
    }
    return recipe(new Model.EngineDoubles());
  }

  /** The recipe of a distribution that was made in code, under its name if it has one. */
  public Recipe recipe(Distribution distribution) {
    Model.Fixed model = Recognizer.recognize(catalog, distribution);
    if (model instanceof Model.Bound bound) {
      catalog.checkServes(profile, bound.provider());
    }
    return recipe(model);
  }

  /** What a snapshot draws. It may lack a name, or parameters, which then come with each call. */
  public Recipe resumedRecipe() {
    if (named instanceof DistributionProvider provider
        && !term.hasArguments()
        && !provider.parameters().stream().allMatch(Parameter::isOptional)) {
      return recipe(new Model.Unbound(provider));
    }
    return named == null ? recipe(new Model.EngineDoubles()) : recipe();
  }

  private Recipe recipe(Model model) {
    return place().around(() -> Recipe.of(catalog, profile, model, settings.scheme()));
  }

  /** The one engine that the name, the prng and the state all mean. */
  public EngineProvider engineProvider() {
    EngineProvider engine = named instanceof EngineProvider provider ? provider : null;
    engine = agree(engine, settings.prng(), "prng is %s, but the name is the engine %s");
    String conflict = "state is for %s, but the engine is %s";
    engine = agree(engine, settings.savedPrng(), conflict);
    Located<State> state = settings.state();
    if (state != null && state.value() instanceof State.Numpy numpy) {
      engine = agree(engine, new Name(numpy.bitGenerator(), state.place(), false), conflict);
    }
    if (engine != null) {
      return engine;
    }
    return catalog.engine(
        profile == null ? Catalog.DEFAULT_ENGINE : profile.defaultEngine(), profile);
  }

  private @Nullable EngineProvider agree(
      @Nullable EngineProvider earlier, @Nullable Name name, String conflict) {
    if (name == null) {
      return earlier;
    }
    EngineProvider engine = name.place().around(() -> catalog.engine(name));
    if (earlier != null && !earlier.equals(engine)) {
      throw name.place().error(conflict.formatted(engine.name(), earlier.name()));
    }
    return engine;
  }

  /** The engine, from the state if there is one, else from the seed, else from the system. */
  public Engine engine() {
    EngineProvider provider = engineProvider();
    Located<Seed> seed = settings.seed();
    Located<State> state = settings.state();
    if (state != null) {
      return state.use(s -> Engine.restore(provider, s.words(provider), Located.valueOf(seed)));
    }
    if (settings.carry() != null) {
      throw settings.carry().place().error("carry needs the state that it was saved with");
    }
    if (seed != null) {
      SeedWarnings.check(seed.value(), profile == null ? null : profile.name(), seed.place());
      return seed.use(given -> seeded(provider, given));
    }
    return profile == null || !provider.isSeedable()
        ? Engine.of(provider)
        : seeded(provider, profile.randomSeed());
  }

  private Engine seeded(EngineProvider provider, Seed seed) {
    Engine engine =
        Engine.of(provider, profile == null ? seed : profile.seedFor(provider.name(), seed));
    if (profile instanceof Profile.OwnSeeding seeding) {
      seeding.initialize(engine);
    }
    return engine;
  }
}
