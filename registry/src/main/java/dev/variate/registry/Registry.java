package dev.variate.registry;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Engine;
import dev.variate.api.EngineProvider;
import dev.variate.api.Plugin;
import dev.variate.api.Profile;
import dev.variate.api.Seed;
import dev.variate.api.VectorDistribution;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.registry.document.Document;
import dev.variate.registry.document.Located;
import dev.variate.registry.document.Schema;
import dev.variate.registry.document.Settings;
import dev.variate.registry.draw.Recipe;
import dev.variate.registry.draw.Resolver;
import dev.variate.registry.draw.SetMembers;
import dev.variate.registry.model.Recognizer;
import dev.variate.registry.model.ScipyNames;
import dev.variate.registry.model.VectorModel;
import dev.variate.registry.model.VectorRecognizer;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.plugins.Discovery;
import dev.variate.registry.syntax.Place;
import dev.variate.registry.term.Argument;
import dev.variate.registry.term.ExpressionParser;
import dev.variate.registry.term.ExpressionWriter;
import dev.variate.registry.term.Name;
import dev.variate.registry.term.Term;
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
    Resolver resolver = resolver(ExpressionParser.parse(expression, Place.NOWHERE), options);
    return open(resolver.recipe(), resolver, options);
  }

  /** A generator for any distribution, with a seed from the system. */
  public Generator generator(Distribution distribution) {
    return generator(distribution, Options.defaults());
  }

  /**
   * A generator for any distribution. It has a snapshot if a provider recognises the distribution.
   */
  public Generator generator(Distribution distribution, Options options) {
    Resolver resolver = resolver(Term.unnamed(Place.NOWHERE), options);
    return open(resolver.recipe(distribution), resolver, options);
  }

  /** The generator that a configuration or snapshot describes. */
  public Generator generator(Configuration configuration) {
    return open(configuration.document());
  }

  /** The generator that a configuration describes, or that continues a snapshot. */
  public Generator fromJSON(String json) {
    return generator(Configuration.fromJSON(json));
  }

  /** A generator of vectors with a seed from the system. */
  public VectorGenerator vectorGenerator(String expression) {
    return vectorGenerator(expression, Options.defaults());
  }

  /** A generator of vectors for an expression such as {@code "dirichlet([2, 3, 5])"}. */
  public VectorGenerator vectorGenerator(String expression, Options options) {
    Resolver resolver = resolver(ExpressionParser.parse(expression, Place.NOWHERE), options);
    return new VectorGenerator(catalog, resolver.vectorModel(), engine(resolver, options), null);
  }

  /** A generator for any distribution of vectors, with a seed from the system. */
  public VectorGenerator vectorGenerator(VectorDistribution distribution) {
    return vectorGenerator(distribution, Options.defaults());
  }

  /** A generator for any distribution of vectors. It has a snapshot if a provider recognises it. */
  public VectorGenerator vectorGenerator(VectorDistribution distribution, Options options) {
    Resolver resolver = resolver(Term.unnamed(Place.NOWHERE), options);
    return new VectorGenerator(
        catalog, resolver.vectorModel(distribution), engine(resolver, options), null);
  }

  /** The generator of vectors that a configuration describes, or that continues a snapshot. */
  public VectorGenerator vectorGenerator(Configuration configuration) {
    Resolver resolver = new Resolver(catalog, configuration.document());
    VectorModel model = resolver.vectorModel();
    Engine engine = resolver.engine();
    int[] carry = Located.valueOf(configuration.document().settings().carry());
    return resolver.place().around(() -> new VectorGenerator(catalog, model, engine, carry));
  }

  /** Whether a configuration names a distribution of vectors, and so opens as one. */
  public boolean isVector(Configuration configuration) {
    return !configuration.isSet() && new Resolver(catalog, configuration.document()).namesVectors();
  }

  /** A distribution of vectors from an expression. */
  public VectorDistribution vectorDistribution(String expression) {
    return vectorDistribution(Configuration.fromExpression(expression));
  }

  /** The distribution of vectors that a configuration names. */
  public VectorDistribution vectorDistribution(Configuration configuration) {
    return new Resolver(catalog, configuration.document()).vectorModel().distribution();
  }

  /** As {@link #expression(Distribution)}, for {@link #vectorDistribution(String)}. */
  public String vectorExpression(VectorDistribution distribution) {
    return new ExpressionWriter(catalog::shorten)
        .write(VectorRecognizer.recognize(catalog, distribution).term());
  }

  /** As {@link #configuration(Distribution)}, for {@link #vectorDistribution(Configuration)}. */
  public Configuration vectorConfiguration(VectorDistribution distribution) {
    return new Configuration(
        Document.Single.of(VectorRecognizer.recognize(catalog, distribution).term()));
  }

  /** The provider of the distribution of vectors with this name or alias. */
  public VectorDistributionProvider vectorFamily(String name) {
    return catalog.vectorDistribution(name);
  }

  /** All distributions of vectors, in order of name. */
  public List<VectorDistributionProvider> vectorFamilies() {
    return catalog.vectorDistributions();
  }

  /** The set of generators that a configuration or snapshot describes. */
  public GeneratorSet generatorSet(Configuration configuration) {
    if (!(configuration.document() instanceof Document.Group set)) {
      throw configuration
          .document()
          .place()
          .error("generators is missing: this is one generator, not a set");
    }
    Located<Seed> given = set.settings().seed();
    Seed seed = given != null ? given.value() : Seed.random();
    Map<String, Generator> generators = new LinkedHashMap<>();
    new SetMembers(set)
        .complete(catalog, seed)
        .forEach((key, member) -> generators.put(key, open(member)));
    return new GeneratorSet(seed, generators, set.correlation());
  }

  /** The engine of this name, with a seed from the system. */
  public Engine engine(String name) {
    return engine(name, Options.defaults());
  }

  /** The engine of this name, with the options' seed or state. */
  public Engine engine(String name, Options options) {
    options.requireRandomSampling();
    return engine(resolver(term(catalog.engine(Name.of(name))), options), options);
  }

  /** A distribution from an expression, or from a name and its parameters in order. */
  public Distribution distribution(String expression, double... parameters) {
    Term term = ExpressionParser.parse(expression, Place.NOWHERE);
    if (parameters.length > 0) {
      if (term.hasArguments()) {
        throw new IllegalArgumentException(
            "parameters are given twice: in the expression and after it");
      }
      term =
          Term.of(
              term.name().text(),
              Arrays.stream(parameters).<Argument>mapToObj(Argument.Scalar::new).toList());
    }
    return new Resolver(catalog, Document.Single.of(term)).distribution();
  }

  /**
   * The expression from which {@link #distribution(String, double...)} gives this distribution back
   * exactly, such as {@code "10 + 2 * beta(2, 5)"}.
   *
   * @throws IllegalStateException if no registered provider makes it, or one of its parts
   */
  public String expression(Distribution distribution) {
    return new ExpressionWriter(catalog::shorten).write(term(distribution));
  }

  /**
   * The configuration from which {@link #distribution(Configuration)} gives this distribution back
   * exactly. It names the plugins as a snapshot does, so it is the form to store.
   *
   * @throws IllegalStateException if no registered provider makes it, or one of its parts
   */
  public Configuration configuration(Distribution distribution) {
    return new Configuration(Document.Single.of(term(distribution)));
  }

  /** The distribution that a configuration names, with its truncation. */
  public Distribution distribution(Configuration configuration) {
    return new Resolver(catalog, configuration.document()).distribution();
  }

  /** The named distribution, for calls that take the parameters each time. */
  public Family family(String name) {
    DistributionProvider provider = catalog.distribution(name);
    ScipyNames.check(name, provider.parameters().size(), provider, Place.NOWHERE);
    return new Family(this, provider);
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
    Resolver resolver = resolver(term(provider), options);
    return open(resolver.resumedRecipe(), resolver, options);
  }

  Term term(Distribution distribution) {
    return Recognizer.recognize(catalog, distribution).term();
  }

  private Term term(Plugin plugin) {
    return Term.of(catalog.nameOf(plugin), List.of());
  }

  private Resolver resolver(Term term, Options options) {
    return new Resolver(catalog, Document.Single.of(term).with(options.override(Settings.NONE)));
  }

  private Generator open(Document document) {
    Settings settings = document.settings();
    Resolver resolver = new Resolver(catalog, document);
    Recipe recipe = settings.state() == null ? resolver.recipe() : resolver.resumedRecipe();
    Engine engine = resolver.engine();
    int[] carry = Located.valueOf(settings.carry());
    return resolver.place().around(() -> new Generator(recipe, engine, carry, true));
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

    /**
     * Adds an {@link EngineProvider}, a {@link DistributionProvider}, a {@link
     * VectorDistributionProvider} or a {@link Profile}.
     */
    public Builder add(Plugin plugin) {
      if (!(plugin instanceof EngineProvider
          || plugin instanceof DistributionProvider
          || plugin instanceof VectorDistributionProvider
          || plugin instanceof Profile)) {
        throw new IllegalArgumentException(
            "a plugin must be an EngineProvider, a DistributionProvider,"
                + " a VectorDistributionProvider or a Profile");
      }
      discovery.add(plugin);
      return this;
    }

    /** Adds the plugins that this class loader sees. */
    public Builder addLoader(ClassLoader loader) {
      discovery.scan(loader);
      return this;
    }

    /**
     * Adds the plugins in this folder's jars, or in this one jar. Their code runs, so trust them as
     * any dependency.
     */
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
