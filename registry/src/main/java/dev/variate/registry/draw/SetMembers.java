package dev.variate.registry.draw;

import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.registry.document.Document;
import dev.variate.registry.document.Located;
import dev.variate.registry.document.Settings;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.sampling.Scheme;
import dev.variate.registry.sampling.SetSchemes;
import dev.variate.registry.syntax.Names;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns a set's members into documents that stand alone. Correlated members get engines that start
 * alike, so each can work out its part of any row by itself.
 */
public final class SetMembers {
  private final Document.Group set;
  private final Set<String> correlated;

  /** The members of this set. */
  public SetMembers(Document.Group set) {
    this.set = set;
    this.correlated = set.correlation() == null ? Set.of() : set.correlation().keys();
  }

  /** The seed that a member derives from the set's. No key's child is the correlated members'. */
  public Seed seedOf(String key, Seed seed) {
    return correlated.contains(key) ? seed.child(0) : seed.child(key);
  }

  /** The members, with what they leave unsaid taken from the set. */
  public Map<String, Document.Single> complete(Catalog catalog, Seed seed) {
    Map<String, Scheme> given = new LinkedHashMap<>();
    set.members().forEach((key, member) -> given.put(key, member.settings().scheme()));
    Map<String, Scheme> schemes =
        SetSchemes.complete(set.settings().scheme(), given, set.correlation(), catalog);
    Map<String, Document.Single> members = new LinkedHashMap<>(set.members());
    EngineProvider shared = null;
    for (Map.Entry<String, Document.Single> member : members.entrySet()) {
      String key = member.getKey();
      Settings own =
          member.getValue().settings().withScheme(Objects.requireNonNull(schemes.get(key)));
      member.setValue(inherit(catalog, key, member.getValue().with(own), seed));
      if (correlated.contains(key)) {
        shared = sharedEngine(catalog, key, member.getValue(), seed, shared);
      }
    }
    return members;
  }

  private Document.Single inherit(Catalog catalog, String key, Document.Single member, Seed seed) {
    Settings own = member.settings();
    if (own.profile() == null) {
      own = own.withProfile(set.settings().profile());
    }
    if (own.prng() == null && !new Resolver(catalog, member.with(own)).namesEngine()) {
      own = own.withPrng(set.settings().prng());
    }
    // A source that takes no seed refuses one that was asked for, but not one that we drew.
    if (own.seed() == null
        && own.state() == null
        && (set.settings().seed() != null
            || new Resolver(catalog, member.with(own)).engineProvider().isSeedable())) {
      own = own.withSeed(new Located<>(seedOf(key, seed), member.place()));
    }
    return member.with(own);
  }

  private EngineProvider sharedEngine(
      Catalog catalog,
      String key,
      Document.Single member,
      Seed seed,
      @Nullable EngineProvider earlier) {
    Resolver resolver = new Resolver(catalog, member);
    EngineProvider engine = resolver.engineProvider();
    String fault;
    if (resolver.profile() != null) {
      fault = "it needs the profile v1, not " + resolver.profile().name();
    } else if (!engine.isSeedable()) {
      fault = "it needs a prng that takes a seed, not " + engine.name();
    } else if (earlier != null && !earlier.equals(engine)) {
      fault = "it needs the others' prng, " + earlier.name() + ", not " + engine.name();
    } else if (!seedOf(key, seed).equals(Located.valueOf(member.settings().seed()))) {
      fault = "it draws from the set's seed, and cannot have a seed or a state of its own";
    } else {
      return engine;
    }
    throw member.place().error("correlation names " + Names.quote(key) + ", so " + fault);
  }
}
