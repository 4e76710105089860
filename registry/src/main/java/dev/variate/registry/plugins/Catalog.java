package dev.variate.registry.plugins;

import dev.variate.api.DistributionProvider;
import dev.variate.api.EngineProvider;
import dev.variate.api.Plugin;
import dev.variate.api.Profile;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.api.names.BuiltIns;
import dev.variate.api.names.NameTable;
import dev.variate.registry.syntax.Names;
import dev.variate.registry.term.Name;
import dev.variate.registry.term.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  private static final Pattern DIFFERENCE = Pattern.compile("(.*\\S)\\s+-\\s+\\d+");

  private final NameTable generators;
  private final NameTable profiles;
  private final List<DistributionProvider> distributions;
  private final List<Fault> faults;

  Catalog(Collection<Plugin> plugins, Collection<Fault> loadFaults) {
    List<Plugin> makers = new ArrayList<>();
    List<Plugin> methods = new ArrayList<>();
    for (Plugin plugin : plugins) {
      (plugin instanceof Profile ? methods : makers).add(plugin);
    }
    generators = new NameTable(makers);
    profiles = new NameTable(methods);
    distributions = generators.all(DistributionProvider.class);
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
    return distributions;
  }

  /** The distributions of vectors, by name. */
  public List<VectorDistributionProvider> vectorDistributions() {
    return generators.all(VectorDistributionProvider.class);
  }

  /** Why a distribution of vectors does not serve where single values are wanted. */
  public static String givesVectors(Plugin plugin) {
    return plugin.name()
        + " gives vectors, but single values are needed here. Vectors cannot be truncated, scaled or put in a set; in Java, use Registry.vectorGenerator";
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
  public EngineProvider engine(Name name) {
    return checkStored(name, require(EngineProvider.class, "engine", name.text()));
  }

  /** The engine that a profile asks for. A built-in profile means a built-in engine. */
  public EngineProvider engine(String name, @Nullable Profile profile) {
    boolean builtIn = profile != null && BuiltIns.contains(profile);
    return builtIn && generators.find(BuiltIns.PREFIX + name) instanceof EngineProvider engine
        ? engine
        : engine(Name.of(name));
  }

  /** The distribution of this name. */
  public DistributionProvider distribution(String name) {
    return require(DistributionProvider.class, "distribution", name);
  }

  /** The distribution of vectors with this name. */
  public VectorDistributionProvider vectorDistribution(String name) {
    return require(VectorDistributionProvider.class, "distribution of vectors", name);
  }

  /** The profile of this name, or null for the default. */
  public @Nullable Profile profile(Name name) {
    if (Names.key(name.text()).equals(DEFAULT_PROFILE)) {
      return null;
    }
    if (profiles.find(name.text()) instanceof Profile profile) {
      return checkStored(name, profile);
    }
    List<String> known = new ArrayList<>(List.of(DEFAULT_PROFILE));
    known.addAll(names(profiles()));
    throw new IllegalArgumentException(
        Names.unknownAmong("profile", name.text(), known) + advice());
  }

  /** The engine or distribution that this name means under the profile. */
  public Plugin generator(Name name, @Nullable Profile profile) {
    Plugin own = profile == null ? null : ownDistribution(profile, name.text());
    if (own != null) {
      return own;
    }
    Plugin found = checkStored(name, require(Plugin.class, "name", name.text()));
    if (found instanceof DistributionProvider provider) {
      checkServes(profile, provider);
    }
    return found;
  }

  /** Whether an engine or a distribution claims this name under the profile. */
  public boolean isClaimed(String name, @Nullable Profile profile) {
    return generators.isClaimed(name)
        || (profile != null && ownDistribution(profile, name) != null);
  }

  /**
   * Whether a name such as {@code pareto - 1} is a distribution minus a number, although without
   * its hyphen and spaces it is a name too. A plugin that spells its name just so keeps it.
   */
  public boolean isDifference(String name) {
    Matcher parts = DIFFERENCE.matcher(name);
    if (!parts.matches() || !(generators.find(parts.group(1)) instanceof DistributionProvider)) {
      return false;
    }
    Plugin whole = generators.find(name);
    return whole != null && !whole.name().equals(name) && !whole.aliases().contains(name);
  }

  /** Whether no other plugin has taken this name or alias from the provider. */
  public boolean means(String name, Plugin provider) {
    return !generators.isClaimed(name) || generators.means(name, provider);
  }

  /** Refuses a distribution that the profile lacks, even if it has a namesake. */
  public void checkServes(@Nullable Profile profile, DistributionProvider provider) {
    if (profile == null) {
      return;
    }
    boolean meant =
        BuiltIns.contains(profile)
            ? BuiltIns.contains(provider)
            : nameOf(provider).equals(provider.name());
    if (!meant || !profile.distributions().contains(provider.name())) {
      throw new IllegalArgumentException(
          "the profile "
              + profile.name()
              + " lacks "
              + lacking(profile, provider)
              + ". It has: "
              + String.join(", ", profile.distributions()));
    }
  }

  /** What the user wrote, since arithmetic and plain numbers have names that nobody types. */
  private static String lacking(Profile profile, DistributionProvider provider) {
    if (profile.distributions().contains(provider.name())) {
      return provider.getClass().getName();
    }
    return switch (BuiltIns.stableName(provider)) {
      case Term.AFFINE ->
          "arithmetic on distributions; use the profile v1, or shift and scale the values that you draw";
      case Term.CONSTANT ->
          "constants, such as a plain number or a spread of zero; use the profile v1";
      default -> provider.name();
    };
  }

  /** The shortest name of its own that means this plugin here. */
  public String nameOf(Plugin plugin) {
    NameTable table = plugin instanceof Profile ? profiles : generators;
    return table.isClaimed(plugin.name()) ? table.nameOf(plugin) : plugin.name();
  }

  /** As {@link #nameOf}, for the engine or distribution that a stable name means. */
  public String shorten(String name) {
    Plugin builtIn = name.startsWith(BuiltIns.PREFIX) ? generators.find(name) : null;
    return builtIn == null ? name : nameOf(builtIn);
  }

  /** The name of this engine for a snapshot, which must not resume on a namesake. */
  public String storedName(EngineProvider engine) {
    String name = BuiltIns.stableName(engine);
    Plugin found = generators.find(name);
    if (found != null && found.getClass() != engine.getClass() && !BuiltIns.yields(found, name)) {
      throw new IllegalStateException(
          engine.getClass().getName()
              + " cannot be saved, since the name "
              + name
              + " means "
              + found.getClass().getName());
    }
    return name;
  }

  /** Snapshots give a built-in added after 1.0.0 the prefix, so a name without it is a plugin's. */
  private static <T extends Plugin> T checkStored(Name name, T found) {
    if (name.stored()
        && !Names.key(name.text()).startsWith(BuiltIns.PREFIX)
        && BuiltIns.yields(found, name.text())) {
      throw new IllegalArgumentException(
          "this was saved with a plugin named "
              + Names.quote(name.text())
              + ", which is not installed. Add the plugin; or, to continue with the built-in and"
              + " its other values, write "
              + BuiltIns.PREFIX
              + found.name());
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
    if (found instanceof VectorDistributionProvider) {
      throw new IllegalArgumentException(givesVectors(found));
    }
    if (found != null) {
      throw new IllegalArgumentException(
          found.name()
              + (found instanceof EngineProvider
                  ? " is an engine, not a distribution"
                  : kind == EngineProvider.class
                      ? " is a distribution, not an engine"
                      : " gives single values, but vectors are needed here"));
    }
    for (Profile profile : profiles()) {
      if (ownDistribution(profile, name) != null) {
        throw new IllegalArgumentException(
            Names.quote(name) + " exists only as a generator under the profile " + profile.name());
      }
    }
    List<? extends Plugin> known =
        Stream.of(distributions(), vectorDistributions(), engines())
            .<Plugin>flatMap(List::stream)
            .filter(plugin -> (plugin instanceof EngineProvider) == (kind == EngineProvider.class))
            .toList();
    throw new IllegalArgumentException(Names.unknownPlugin(noun, name, names(known)) + advice());
  }

  private String advice() {
    if (Stream.of(engines(), distributions())
        .anyMatch(kind -> kind.stream().noneMatch(BuiltIns::contains))) {
      return ". The built-ins are missing: a shaded jar must merge the files in META-INF/services"
          + " (Maven Shade's ServicesResourceTransformer does)";
    }
    return faults.stream()
        .filter(fault -> fault.cause() != null)
        .findFirst()
        .map(fault -> ". Note that " + fault.message())
        .orElse("");
  }

  private List<String> names(List<? extends Plugin> plugins) {
    return plugins.stream().map(this::nameOf).toList();
  }
}
