package dev.variate.registry.plugins;

import dev.variate.api.DistributionProvider;
import dev.variate.api.EngineProvider;
import dev.variate.api.Plugin;
import dev.variate.api.Profile;
import dev.variate.registry.syntax.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The plugins in use. Engines and distributions share one set of names, as both make generators.
 */
public final class Catalog {
  /** The profile under which each distribution's own sampler runs. */
  public static final String DEFAULT_PROFILE = "v1";

  /** The engine of the default profile. */
  public static final String DEFAULT_ENGINE = "splittable";

  private final NameTable generators;
  private final NameTable profiles;
  private final List<Fault> faults;

  Catalog(Collection<Plugin> plugins, Collection<Fault> loadFaults) {
    List<Plugin> makers = new ArrayList<>();
    List<Plugin> methods = new ArrayList<>();
    for (Plugin plugin : plugins) {
      (plugin instanceof Profile ? methods : makers).add(plugin);
    }
    generators = new NameTable(makers);
    profiles = new NameTable(methods);
    List<Fault> all = new ArrayList<>(loadFaults);
    for (NameTable table : List.of(generators, profiles)) {
      for (String clash : table.clashes()) {
        all.add(new Fault(clash, null));
      }
    }
    faults = List.copyOf(all);
  }

  /** The engines, by name. */
  public List<EngineProvider> engines() {
    return generators.all(EngineProvider.class);
  }

  /** The distributions, by name. */
  public List<DistributionProvider> distributions() {
    return generators.all(DistributionProvider.class);
  }

  /** The profiles other than the default, by name. */
  public List<Profile> profiles() {
    return profiles.all(Profile.class);
  }

  /** Broken providers and clashes. */
  public List<Fault> faults() {
    return faults;
  }

  /** The engine of this name. */
  public EngineProvider engine(String name) {
    return require(EngineProvider.class, "engine", name);
  }

  /** The distribution of this name. */
  public DistributionProvider distribution(String name) {
    return require(DistributionProvider.class, "distribution", name);
  }

  /** The profile of this name, or null for the default. */
  public @Nullable Profile profile(@Nullable String name) {
    if (name == null || Names.key(name).equals(DEFAULT_PROFILE)) {
      return null;
    }
    if (profiles.find(name) instanceof Profile profile) {
      return profile;
    }
    List<String> known = new ArrayList<>(List.of(DEFAULT_PROFILE));
    known.addAll(names(profiles()));
    throw new IllegalArgumentException(Names.unknownAmong("profile", name, known) + advice());
  }

  /** The engine or distribution that this name means under the profile. */
  public Plugin generator(String name, @Nullable Profile profile) {
    Plugin own = profile == null ? null : ownDistribution(profile, name);
    if (own != null) {
      return own;
    }
    Plugin found = require(Plugin.class, "name", name);
    if (profile != null
        && found instanceof DistributionProvider
        && !profile.distributions().contains(found.name())) {
      throw new IllegalArgumentException(
          "the profile "
              + profile.name()
              + " lacks "
              + found.name()
              + ". It has: "
              + String.join(", ", profile.distributions()));
    }
    return found;
  }

  private static @Nullable Plugin ownDistribution(Profile profile, String name) {
    List<DistributionProvider> own = profile.ownDistributions();
    return own.isEmpty() ? null : new NameTable(own).find(name);
  }

  private <T extends Plugin> T require(Class<T> kind, String noun, String name) {
    Plugin found = generators.find(name);
    if (kind.isInstance(found)) {
      return kind.cast(found);
    }
    if (found != null) {
      throw new IllegalArgumentException(
          found.name()
              + (found instanceof EngineProvider
                  ? " is an engine, not a distribution"
                  : " is a distribution, not an engine"));
    }
    for (Profile profile : profiles()) {
      if (ownDistribution(profile, name) != null) {
        throw new IllegalArgumentException(
            Names.quote(name) + " exists only as a generator under the profile " + profile.name());
      }
    }
    List<? extends Plugin> known =
        Stream.concat(distributions().stream(), engines().stream())
            .filter(kind::isInstance)
            .toList();
    throw new IllegalArgumentException(Names.unknownAmong(noun, name, names(known)) + advice());
  }

  private String advice() {
    if (Stream.of(engines(), distributions())
        .anyMatch(kind -> kind.stream().noneMatch(NameTable::isBuiltIn))) {
      return ". The built-ins are missing: a shaded jar must merge the files in META-INF/services"
          + " (Maven Shade's ServicesResourceTransformer does)";
    }
    return faults.stream()
        .filter(fault -> fault.cause() != null)
        .findFirst()
        .map(fault -> ". Note that " + fault.message())
        .orElse("");
  }

  private static List<String> names(List<? extends Plugin> plugins) {
    return plugins.stream().map(Plugin::name).toList();
  }
}
