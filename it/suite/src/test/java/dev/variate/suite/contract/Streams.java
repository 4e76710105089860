package dev.variate.suite.contract;

import static dev.variate.suite.Vectors.REGISTRY;

import dev.variate.api.Distribution;
import dev.variate.api.EngineProvider;
import dev.variate.api.Profile;
import dev.variate.api.Spelling;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.suite.Vectors;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One seeded stream for every engine, case line, truncation and profile's distribution. */
final class Streams {
  static final Options SEEDED = Options.defaults().seed(20261221);

  /** A stream under a key that stays the same from release to release. */
  record Keyed(String key, Supplier<Generator> maker) {
    Generator open() {
      return maker.get();
    }
  }

  private Streams() {}

  static Stream<Keyed> engines() {
    return REGISTRY.engines().stream()
        .filter(EngineProvider::isSeedable)
        .map(EngineProvider::name)
        .filter(Vectors::selected)
        .map(name -> new Keyed(name, () -> REGISTRY.generator(name, SEEDED)));
  }

  static Stream<Keyed> distributions() {
    return Cases.distributions()
        .flatMap(name -> Cases.expressions(name).stream())
        .map(line -> keyed(line, REGISTRY.distribution(line)));
  }

  /** A search finds these parameters, so their streams hang on its last bits. */
  static Stream<Keyed> spellings() {
    return REGISTRY.families().stream()
        .filter(family -> Vectors.selected(family.name()))
        .flatMap(
            family ->
                family.provider().spellings().stream()
                    .flatMap(s -> examples(s).map(given -> family.name() + given)))
        .filter(Streams::isMember)
        .map(line -> new Keyed(line, () -> REGISTRY.generator(line, SEEDED)));
  }

  /** A row that was once recorded fails the golden test if it vanishes here. */
  private static boolean isMember(String expression) {
    try {
      REGISTRY.distribution(expression);
      return true;
    } catch (IllegalArgumentException noSuchMember) {
      return false;
    }
  }

  private static Stream<String> examples(Spelling spelling) {
    if (spelling instanceof Spelling.Percentiles percentiles) {
      return Stream.of(percentiles.count() == 1 ? "(p90=0.7)" : "(p10=0.2, p90=0.7)");
    }
    return spelling instanceof Spelling.Named named
            && named.parameters().toString().equals("[mean, sd]")
        ? Stream.of("(mean=0.4, sd=0.2)")
        : Stream.empty();
  }

  static Stream<Keyed> truncations() {
    return Cases.truncations().map(cut -> keyed(cut.toString(), cut.distribution()));
  }

  private static Keyed keyed(String key, Distribution distribution) {
    return new Keyed(key, () -> REGISTRY.generator(distribution, SEEDED));
  }

  /** The reference vectors cover the branches of a profile's methods; here each has one stream. */
  static Stream<Keyed> profiles() {
    return REGISTRY.profiles().stream()
        .filter(profile -> Vectors.selected(profile.name()))
        .flatMap(profile -> profile.distributions().stream().map(name -> keyed(profile, name)));
  }

  private static Keyed keyed(Profile profile, String name) {
    // One snapshot of a large default engine is enough; the others stay short on a small one.
    boolean large = REGISTRY.engine(profile.defaultEngine()).state().length > 100;
    boolean first = name.equals(profile.distributions().get(0));
    Options options = (large && !first ? SEEDED.prng("minstd") : SEEDED).profile(profile.name());
    for (String parameters :
        List.of(
            "(2.5, 4)",
            "(20, 0.3)",
            "(3, 7)",
            "(1, 4, 2)",
            "(50, 20, 10)",
            "(0.3)",
            "(3)",
            "([1, 2, 5])",
            "")) {
      try {
        REGISTRY.generator(name + parameters, options);
        return new Keyed(
            profile.name() + " " + name + parameters,
            () -> REGISTRY.generator(name + parameters, options));
      } catch (IllegalArgumentException otherParameters) {
        // The next ones may suit it.
      }
    }
    throw new AssertionError("no parameters here suit " + name + " under " + profile.name());
  }
}
