package dev.variate.registry;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Engine;
import dev.variate.api.EngineProvider;
import dev.variate.api.Plugin;
import dev.variate.api.Profile;
import dev.variate.api.Seed;
import dev.variate.registry.document.Key;
import dev.variate.registry.document.Schema;
import dev.variate.registry.document.Spec;
import dev.variate.registry.draw.Recipe;
import dev.variate.registry.draw.Resolver;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.plugins.Discovery;
import dev.variate.registry.syntax.Arguments;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes generators, engines and distributions from their names.
 *
 * <pre>{@code
 * Registry registry = Registry.load();
 * Generator levy = registry.generator("levy(2, 5)", Options.defaults().seed(1234));
 * double x = levy.next();
 * }</pre>
 *
 * <p>A registry is immutable and safe to share; load one and keep it. Bad input gets an {@link
 * IllegalArgumentException} that names the cause.
 */
public final class Registry {
  final Catalog catalog;

  private Registry(Catalog catalog) {
    this.catalog = catalog;
  }

  /** The plugins that this library's class loader and the thread's context class loader see. */
  public static Registry load() {
    return builder().build();
  }

  /** As {@link #load()}, with this loader's plugins too. */
  public static Registry load(ClassLoader loader) {
    return builder().addLoader(loader).build();
  }

  /** Starts from what {@link #load()} finds, to add more. */
  public static Builder builder() {
    return new Builder();
  }

  /** A generator with a seed from the system. */
  public Generator generator(String expression) {
    return generator(expression, Options.defaults());
  }

  /**
   * A generator for an expression such as {@code "gamma(2, beta=3)"}. An engine's name gives that
   * engine's own uniform doubles.
   */
  public Generator generator(String expression, Options options) {
    Spec spec = Spec.of(expression);
    Resolver resolver = resolver(spec, options);
    return open(resolver.recipe(), resolver, options);
  }

  /**
   * A generator for any distribution. It has a snapshot if a provider recognises the distribution.
   */
  public Generator generator(Distribution distribution, Options options) {
    Resolver resolver = resolver(new Spec(), options);
    return open(Recipe.of(catalog, resolver.profile(), distribution), resolver, options);
  }

  /** The generator that a configuration or snapshot describes. */
  public Generator generator(Configuration configuration) {
    return open(configuration.spec);
  }

  /** The generator that a configuration describes, or that continues a snapshot. */
  public Generator fromJSON(String json) {
    return generator(Configuration.fromJSON(json));
  }

  /** The set of generators that a configuration or snapshot describes. */
  public GeneratorSet generatorSet(Configuration configuration) {
    Spec set = configuration.spec;
    if (set.generators == null) {
      throw set.placeOf(Key.GENERATORS)
          .error("generators is missing: this is one generator, not a set");
    }
    Seed seed = set.seed != null ? set.seed : Seed.random();
    Map<String, Generator> generators = new LinkedHashMap<>();
    set.generators.forEach(
        (key, member) -> generators.put(key, open(inherit(set, seed, key, member))));
    return new GeneratorSet(seed, generators);
  }

  /** The member with what it leaves unsaid taken from the set. */
  private Spec inherit(Spec set, Seed seed, String key, Spec member) {
    Spec spec = member.copy();
    if (spec.profile == null) {
      spec.profile = set.profile;
      spec.setPlace(Key.PROFILE, set.placeOf(Key.PROFILE));
    }
    if (spec.prng == null && !new Resolver(catalog, spec).namesEngine()) {
      spec.prng = set.prng;
      spec.setPlace(Key.PRNG, set.placeOf(Key.PRNG));
    }
    // A source that takes no seed refuses one that was asked for, but not one that we drew.
    if (spec.seed == null
        && spec.state == null
        && (set.seed != null || new Resolver(catalog, spec).engineProvider().isSeedable())) {
      spec.seed = seed.child(key);
    }
    return spec;
  }

  /** The engine of this name, with a seed from the system. */
  public Engine engine(String name) {
    return engine(name, Options.defaults());
  }

  /** The engine of this name, with the options' seed or state. */
  public Engine engine(String name, Options options) {
    Spec spec = new Spec();
    spec.name = catalog.engine(name).name();
    return engine(resolver(spec, options), options);
  }

  /** A distribution from an expression, or from a name and its parameters in order. */
  public Distribution distribution(String expression, double... parameters) {
    Spec spec = Spec.of(expression);
    if (parameters.length > 0) {
      if (!spec.arguments.isEmpty()) {
        throw new IllegalArgumentException(
            "parameters are given twice: in the expression and after it");
      }
      spec.arguments =
          new Arguments(List.of(Arrays.stream(parameters).boxed().toArray()), Map.of());
    }
    return distribution(new Configuration(spec));
  }

  /** The distribution that a configuration names, with its truncation. */
  public Distribution distribution(Configuration configuration) {
    return new Resolver(catalog, configuration.spec).distribution();
  }

  /** The named distribution, for calls that take the parameters each time. */
  public Family family(String name) {
    return new Family(this, catalog.distribution(name));
  }

  /** All distributions, in order of name. */
  public List<Family> families() {
    return catalog.distributions().stream().map(provider -> new Family(this, provider)).toList();
  }

  /** All engines, in order of name. */
  public List<EngineProvider> engines() {
    return catalog.engines();
  }

  /** The profiles other than the default {@code v1}, in order of name. */
  public List<Profile> profiles() {
    return catalog.profiles();
  }

  /** The providers that failed to load, and the names that more than one claims. */
  public List<Problem> problems() {
    return catalog.faults().stream().map(f -> new Problem(f.message(), f.cause())).toList();
  }

  /** A JSON Schema of configurations and snapshots with these plugins' names, for editors. */
  public String jsonSchema() {
    return Schema.of(catalog);
  }

  Generator unboundGenerator(DistributionProvider provider, Options options) {
    Resolver resolver = resolver(Spec.of(provider.name()), options);
    return open(resolver.resumedRecipe(), resolver, options);
  }

  private Resolver resolver(Spec spec, Options options) {
    options.override(spec);
    return new Resolver(catalog, spec);
  }

  private Generator open(Spec spec) {
    Resolver resolver = new Resolver(catalog, spec);
    Recipe recipe = spec.state == null ? resolver.recipe() : resolver.resumedRecipe();
    Engine engine = resolver.engine();
    return spec.placeOf(Key.PARAMS).around(() -> new Generator(recipe, engine, spec.carry, true));
  }

  private static Generator open(Recipe recipe, Resolver resolver, Options options) {
    boolean owned = options.instance() == null && options.sharedState() == null;
    return new Generator(recipe, engine(resolver, options), null, owned);
  }

  private static Engine engine(Resolver resolver, Options options) {
    Engine instance = options.instance();
    int[] shared = options.sharedState();
    if (instance != null) {
      return instance;
    }
    return shared != null ? Engine.sharing(resolver.engineProvider(), shared) : resolver.engine();
  }

  /** Gathers plugins from more places than {@link #load()} looks in. Their order never matters. */
  public static final class Builder {
    private final Discovery discovery = new Discovery();

    private Builder() {
      discovery.scanDefaults();
    }

    /** Adds an {@link EngineProvider}, a {@link DistributionProvider} or a {@link Profile}. */
    public Builder add(Plugin plugin) {
      if (!(plugin instanceof EngineProvider
          || plugin instanceof DistributionProvider
          || plugin instanceof Profile)) {
        throw new IllegalArgumentException(
            "a plugin must be an EngineProvider, a DistributionProvider or a Profile");
      }
      discovery.add(plugin);
      return this;
    }

    /** Adds the plugins that this class loader sees. */
    public Builder addLoader(ClassLoader loader) {
      discovery.scan(loader);
      return this;
    }

    /** Adds the plugins in this folder's jars. Their code runs, so trust them as any dependency. */
    public Builder addFolder(Path folder) {
      discovery.scan(folder);
      return this;
    }

    /** The registry. What could not be used is in its {@link Registry#problems}. */
    public Registry build() {
      return new Registry(discovery.catalog());
    }
  }
}
