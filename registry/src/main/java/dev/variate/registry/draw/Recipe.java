package dev.variate.registry.draw;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Engine;
import dev.variate.api.EngineProvider;
import dev.variate.api.Parameters;
import dev.variate.api.Profile;
import dev.variate.api.Seed;
import dev.variate.api.Truncated;
import dev.variate.api.names.BuiltIns;
import dev.variate.registry.document.Document;
import dev.variate.registry.document.Located;
import dev.variate.registry.document.Settings;
import dev.variate.registry.document.State;
import dev.variate.registry.model.Model;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.sampling.Inverter;
import dev.variate.registry.sampling.Runs;
import dev.variate.registry.sampling.Scheme;
import dev.variate.registry.term.Name;
import dev.variate.registry.term.Term;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a generator draws and by whose methods, apart from its engine.
 *
 * @param profile null for the default, under which each distribution's own sampler runs
 * @param inverter null under the default sampling
 */
public record Recipe(
    Catalog catalog, @Nullable Profile profile, Model model, @Nullable Inverter inverter) {
  /** Refuses what the profile's library does not have. */
  public Recipe {
    if (profile != null && inverter != null) {
      throw new IllegalArgumentException(
          "the sampling %s needs the profile v1; %s has its library's own methods"
              .formatted(inverter.scheme().effective(), profile.name()));
    }
    if (profile != null && model instanceof Model.Fixed fixed) {
      if (fixed.distribution() instanceof Truncated) {
        throw new IllegalArgumentException(
            "truncate needs the profile v1; " + profile.name() + " has no truncated samplers");
      }
      if (model instanceof Model.Unregistered) {
        throw new IllegalArgumentException(
            "the profile "
                + profile.name()
                + " lacks "
                + fixed.distribution().getClass().getName());
      }
    }
  }

  /** Under the default sampling. */
  public Recipe(Catalog catalog, @Nullable Profile profile, Model model) {
    this(catalog, profile, model, null);
  }

  /** The recipe that draws the model as the scheme says. */
  public static Recipe of(Catalog catalog, @Nullable Profile profile, Model model, Scheme scheme) {
    Inverter inverter = scheme.isRandom() ? null : Inverter.of(scheme, catalog);
    if (inverter != null && model instanceof Model.Fixed fixed) {
      inverter = inverter.inverting(fixed.distribution());
    }
    return new Recipe(catalog, profile, model, inverter);
  }

  /** The family that takes parameters at each call. */
  public DistributionProvider provider() {
    if (!(model instanceof Model.Registered registered)) {
      throw new IllegalStateException(
          "only a registered distribution takes parameters at each call");
    }
    return registered.provider();
  }

  /** Whether a value with other parameters is just what their sampler makes of the next word. */
  public boolean usesFamilySampler() {
    return profile == null && inverter == null && !(distribution() instanceof Truncated);
  }

  /** This recipe with other parameters, under the same truncation. */
  public Recipe with(double... values) {
    DistributionProvider provider = provider();
    Model.Bound other =
        Model.Bound.of(provider, Parameters.ofNumbers(provider.parameters(), values));
    if (distribution() instanceof Truncated t) {
      other = other.truncatedAs(other.distribution().truncate(t.lower(), t.upper()));
    }
    return new Recipe(
        catalog,
        profile,
        other,
        inverter == null ? null : inverter.inverting(other.distribution()));
  }

  /** The distribution, if there is one. */
  public @Nullable Distribution distribution() {
    return model instanceof Model.Fixed fixed ? fixed.distribution() : null;
  }

  /** Whether each value costs a fixed number of the engine's steps, and nothing else is held. */
  public boolean isPositional() {
    return runs() == null && hasOwnMethod();
  }

  /** Whether values can be passed in constant or logarithmic time on this engine. */
  public boolean skipsQuickly(Engine engine) {
    return hasOwnMethod() && (engine.skipsQuickly() || scheme().effective().isSequence());
  }

  private boolean hasOwnMethod() {
    return model instanceof Model.EngineDoubles
        || (profile == null && model instanceof Model.Fixed);
  }

  /** Whether a source may hold something beside the engine's state. */
  public boolean hasCarry() {
    return profile != null || runs() != null;
  }

  /** How uniform numbers become values. */
  public Scheme scheme() {
    return inverter == null ? Scheme.NONE : inverter.scheme();
  }

  private @Nullable Runs runs() {
    return inverter == null ? null : inverter.runs();
  }

  /** Passes the position of a call whose parameters are invalid, and gives the carry after it. */
  public int[] pass(Engine engine, int[] carry) {
    Runs runs = runs();
    if (runs != null) {
      Source source = new RunSource(engine, runs, new UnitSampler(), carry);
      source.skip(1);
      return source.carry();
    }
    if (profile == null) {
      engine.skip(1);
    }
    return carry;
  }

  /** Starts the values on this engine, or with a carry resumes them. */
  public Source open(Engine engine, int @Nullable [] carry) {
    if (model instanceof Model.Unbound unbound) {
      return new UnboundSource(unbound.provider(), carry);
    }
    if (profile != null && model instanceof Model.Bound bound) {
      Optional<int[]> held = Optional.ofNullable(carry).filter(c -> c.length > 0).map(int[]::clone);
      return new ProfileSource(
          profile.open(
              new Request(
                  bound.provider().name(), bound.parameters(), engine, held, catalog, profile)));
    }
    if (inverter != null && inverter.runs() != null) {
      return new RunSource(engine, inverter.runs(), inverter.sampler(), carry);
    }
    if (carry != null && carry.length > 0) {
      throw new IllegalArgumentException("carry belongs to a profile's sampler; this one has none");
    }
    if (inverter != null) {
      return new WordSource(engine, inverter.sampler());
    }
    if (model instanceof Model.Fixed fixed) {
      return new WordSource(engine, fixed.distribution().sampler());
    }
    return engine.hasOwnDoubles()
        ? new OwnDoubleSource(engine)
        : new WordSource(engine, new UnitSampler());
  }

  /** The document from which this recipe continues on an engine that has a state. */
  public Document.Single snapshot(Engine engine, int[] carry) {
    String prng = catalog.storedName(engine.provider().orElseThrow());
    boolean signed = profile != null && profile.hasSignedState(engine.name());
    Seed seed = engine.seed();
    Settings settings =
        new Settings(
            Name.of(prng),
            storedProfile(),
            seed == null ? null : Located.of(seed),
            Located.of(new State.Words(Objects.requireNonNull(engine.state()), signed)),
            null,
            Located.of(carry),
            scheme());
    Term term = storedTerm();
    return Document.Single.of(term.isUnnamed() ? Term.of(prng, List.of()) : term).with(settings);
  }

  /** The profile's name for a snapshot. */
  public Name storedProfile() {
    return Name.of(profile == null ? Catalog.DEFAULT_PROFILE : BuiltIns.stableName(profile));
  }

  /** The term for a snapshot. Under a profile, its library's own reader may want another name. */
  public Term storedTerm() {
    Term term = model.term();
    if (profile != null && model instanceof Model.Registered registered) {
      String own = registered.provider().name();
      String theirs = profile.snapshotName(own);
      if (!theirs.equals(own) || !catalog.distributions().contains(registered.provider())) {
        return Term.of(theirs, term.positional());
      }
    }
    return term;
  }

  private record Request(
      String name,
      Parameters parameters,
      Engine engine,
      Optional<int[]> carry,
      Catalog catalog,
      Profile profile)
      implements Profile.Request {
    @Override
    public EngineProvider engineProvider(String name) {
      return catalog.engine(name, profile);
    }
  }
}
