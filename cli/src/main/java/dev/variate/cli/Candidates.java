package dev.variate.cli;

import dev.variate.api.Plugin;
import dev.variate.registry.Family;
import dev.variate.registry.Registry;
import dev.variate.registry.cli.CliSupport;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Names for shell completion. They are looked up only when the script is written. */
final class Candidates {
  private Candidates() {}

  private static Stream<String> families(Registry registry) {
    return Stream.concat(
        registry.families().stream().map(Family::name),
        registry.vectorFamilies().stream().map(Plugin::name));
  }

  static final class Engines implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Registry.load().engines().stream().map(Plugin::name).iterator();
    }
  }

  static final class Distributions implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return families(Registry.load()).iterator();
    }
  }

  static final class Generators implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      Registry registry = Registry.load();
      return Stream.concat(families(registry), registry.engines().stream().map(Plugin::name))
          .iterator();
    }
  }

  static final class Functions implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.concat(EvalCommand.functions().stream(), Stream.of("covariance")).iterator();
    }
  }

  static final class Modes implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("random", "pseudo", "alpha", "num", "pregenerated", "0", "01").iterator();
    }
  }

  static final class Samplings implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return CliSupport.SAMPLINGS.iterator();
    }
  }

  static final class Profiles implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return ProfileFacts.all(Registry.load()).stream().map(Plugin::name).iterator();
    }
  }
}
