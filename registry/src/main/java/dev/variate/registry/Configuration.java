package dev.variate.registry;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.variate.api.Seed;
import dev.variate.registry.document.Document;
import dev.variate.registry.document.DocumentReader;
import dev.variate.registry.document.DocumentWriter;
import dev.variate.registry.document.FileFormat;
import dev.variate.registry.document.Located;
import dev.variate.registry.document.PropertiesReader;
import dev.variate.registry.document.StateReader;
import dev.variate.registry.draw.SetMembers;
import dev.variate.registry.syntax.JsonReader;
import dev.variate.registry.syntax.Limits;
import dev.variate.registry.syntax.MapReader;
import dev.variate.registry.syntax.Place;
import dev.variate.registry.term.Term;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;

/**
 * One generator or a set, as a file, a map or a snapshot describes it. It is immutable, and its
 * names are looked up only when a {@link Registry} opens it.
 */
public final class Configuration implements Serializable {
  private static final long serialVersionUID = 1;

  /** Object streams know this field by its name. */
  private final Document spec;

  Configuration(Document document) {
    this.spec = document;
  }

  /** An expression, such as {@code gamma(2, beta=3)} or {@code 10 + 2 * beta(2, 5)}. */
  public static Configuration fromExpression(String expression) {
    return new Configuration(Document.Single.of(expression));
  }

  /** Our JSON, or a snapshot from stdlib or NumPy. Comments and trailing commas are allowed. */
  public static Configuration fromJSON(String json) {
    return new Configuration(DocumentReader.read(JsonReader.read(json, "")));
  }

  /**
   * A file of JSON, YAML 1.2 or properties in UTF-8, UTF-16 or UTF-32, or one of stdlib's raw state
   * files. Refusals, now and when it is opened, name the file and the line. YAML needs the optional
   * dependency {@code org.snakeyaml:snakeyaml-engine}.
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
            .orElseGet(() -> DocumentReader.read(FileFormat.read(bytes, source))));
  }

  /** The same shape as the JSON, as YAML, HOCON and Spring give it. Keys may be dotted paths. */
  public static Configuration fromMap(Map<?, ?> map) {
    return new Configuration(DocumentReader.read(MapReader.read(map)));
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
    return spec instanceof Document.Group;
  }

  /** Whether it is a snapshot: it, or a generator of its set, has a state. */
  public boolean hasState() {
    return spec instanceof Document.Group set
        ? set.members().values().stream().anyMatch(member -> member.settings().state() != null)
        : spec.settings().state() != null;
  }

  /**
   * This configuration with the options' prng, profile, sampling, seed and state in place of its
   * own. A new seed or a {@link Options#child(String) child} starts afresh, so it discards a
   * snapshot's state.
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
    if (!(spec instanceof Document.Group set)) {
      return new Configuration(single("options").with(options.override(spec.settings())));
    }
    Seed seed = Located.valueOf(set.settings().seed());
    Map<String, Document.Single> members = new LinkedHashMap<>(set.members());
    SetMembers seeds = new SetMembers(set);
    members.replaceAll(
        (key, member) ->
            member.with(
                options.overrideMember(
                    member.settings(), seed == null ? null : seeds.seedOf(key, seed))));
    return new Configuration(
        new Document.Group(
            members, options.override(set.settings()), set.correlation(), set.place()));
  }

  /**
   * This configuration drawing something else from the same engine. A name alone that repeats the
   * configured one keeps its parameters and truncation.
   */
  public Configuration withExpression(String expression) {
    return new Configuration(single("an expression").withExpression(expression));
  }

  /** This configuration with its distribution confined to an interval, in place of any other. */
  public Configuration withTruncation(double lower, double upper) {
    Document.Single single = single("a truncation");
    Term base = single.term().untruncated();
    return new Configuration(single.with(base.truncate(lower, upper, Place.NOWHERE)));
  }

  /** JSON from which {@link #fromJSON} gives a configuration with the same meaning. */
  public String toJSON() {
    return DocumentWriter.writeAsGiven(spec);
  }

  @Override
  public String toString() {
    return "Configuration["
        + (spec instanceof Document.Group set
            ? set.members().keySet()
            : single("a name").term().untruncated().name().text())
        + "]";
  }

  Document document() {
    return spec;
  }

  private Document.Single single(String what) {
    if (!(spec instanceof Document.Single single)) {
      throw new IllegalArgumentException(what + " applies to one generator, but this is a set");
    }
    return single;
  }

  @JsonValue
  Object toJackson() {
    return JacksonBinding.write(toJSON());
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Configuration fromJackson(Object value) {
    return JacksonBinding.read(value);
  }
}
