package dev.variate.registry;

import dev.variate.registry.document.Key;
import dev.variate.registry.document.PropertiesReader;
import dev.variate.registry.document.Spec;
import dev.variate.registry.document.SpecReader;
import dev.variate.registry.document.StateReader;
import dev.variate.registry.syntax.JsonReader;
import dev.variate.registry.syntax.Limits;
import dev.variate.registry.syntax.MapReader;
import dev.variate.registry.syntax.Place;
import dev.variate.registry.syntax.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;

/**
 * One generator or a set, as a file, a map or a snapshot describes it. It is immutable, and its
 * names are looked up only when a {@link Registry} opens it.
 */
public final class Configuration implements Serializable {
  private static final long serialVersionUID = 1;

  final Spec spec;

  Configuration(Spec spec) {
    this.spec = spec;
  }

  /** A name with optional parameters, such as {@code gamma(2, beta=3)}. */
  public static Configuration fromExpression(String expression) {
    return new Configuration(Spec.of(expression));
  }

  /** Our JSON, or a snapshot from stdlib or NumPy. Comments and trailing commas are allowed. */
  public static Configuration fromJSON(String json) {
    return new Configuration(SpecReader.read(JsonReader.read(json, "")));
  }

  /**
   * A file of JSON in UTF-8, UTF-16 or UTF-32, or one of stdlib's raw state files. Refusals, now
   * and when it is opened, name the file and the line.
   */
  public static Configuration fromFile(Path file) throws IOException {
    String source = file.toString();
    Limits.checkText(source, Files.size(file));
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(Limits.TEXT + 1);
    }
    Limits.checkText(source, bytes.length);
    return new Configuration(
        StateReader.rawFile(bytes, new Place(source, 0))
            .orElseGet(
                () -> SpecReader.read(JsonReader.read(TextDecoder.decode(bytes, source), source))));
  }

  /** The same shape as the JSON, as YAML, HOCON and Spring give it. Keys may be dotted paths. */
  public static Configuration fromMap(Map<?, ?> map) {
    return new Configuration(SpecReader.read(MapReader.read(map)));
  }

  /**
   * Properties such as {@code name=gamma}, {@code params=[2, 5]}, {@code params.alpha=2} or {@code
   * generators.arrival=exponential(3)}. A set's keys come in alphabetical order.
   */
  public static Configuration fromProperties(Properties properties) {
    return new Configuration(PropertiesReader.read(properties));
  }

  /** Whether it describes a set of generators. */
  public boolean isSet() {
    return spec.generators != null;
  }

  /** Whether it is a snapshot: it, or a generator of its set, has a state. */
  public boolean hasState() {
    return spec.generators == null
        ? spec.state != null
        : spec.generators.values().stream().anyMatch(member -> member.state != null);
  }

  /**
   * This configuration with the options' prng, profile, seed and state in place of its own. A new
   * seed starts afresh, so it discards a snapshot's state.
   *
   * @throws IllegalArgumentException if the options hold a live instance or share a state
   */
  public Configuration withOptions(Options options) {
    if (options.instance() != null
        || options.sharedState() != null
        || (isSet() && options.hasState())) {
      throw new IllegalArgumentException(
          "a configuration cannot hold a prng instance or a shared state, nor a set one state");
    }
    Spec changed = spec.copy();
    options.override(changed);
    if (changed.generators != null) {
      changed.generators.replaceAll(
          (key, member) -> {
            Spec copy = member.copy();
            options.overrideMember(copy, spec.seed == null ? null : spec.seed.child(key));
            return copy;
          });
    }
    return new Configuration(changed);
  }

  /**
   * This configuration drawing something else from the same engine. A name alone that repeats the
   * configured one keeps its parameters and truncation.
   */
  public Configuration withExpression(String expression) {
    Spec changed = single("an expression");
    changed.replaceExpression(expression);
    return new Configuration(changed);
  }

  /** This configuration with its distribution confined to an interval, in place of any other. */
  public Configuration withTruncation(double lower, double upper) {
    Spec changed = single("a truncation");
    changed.truncate = new double[] {lower, upper};
    changed.clearPlace(Key.TRUNCATE);
    return new Configuration(changed);
  }

  @Override
  public String toString() {
    return "Configuration["
        + (spec.generators == null ? spec.name : spec.generators.keySet())
        + "]";
  }

  private Spec single(String what) {
    if (isSet()) {
      throw new IllegalArgumentException(what + " applies to one generator, but this is a set");
    }
    return spec.copy();
  }
}
