package dev.variate.registry;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.variate.api.Seed;
import dev.variate.registry.document.Document;
import dev.variate.registry.document.DocumentWriter;
import dev.variate.registry.document.Settings;
import dev.variate.registry.sampling.Correlation;
import dev.variate.registry.syntax.Names;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Several generators under one seed. Each runs on the seed's {@link Seed#child(String) child} for
 * its key, so adding, removing or reordering the others leaves its values alone. Generators that
 * {@code correlation} names run on one child together, and their values at one position form a row.
 * Each keeps its own position.
 *
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc does take this form of the tag on a class.
public final class GeneratorSet implements Serializable {
  private static final long serialVersionUID = 1;

  private final Seed seed;

  @SuppressWarnings("NonApiType") // The declared type must be serializable.
  private final LinkedHashMap<String, Generator> generators;

  private final @Nullable Correlation correlation;

  GeneratorSet(Seed seed, Map<String, Generator> generators, @Nullable Correlation correlation) {
    this.correlation = correlation;
    this.seed = seed;
    this.generators = new LinkedHashMap<>(generators);
  }

  /** The keys, in the order written. */
  public List<String> keys() {
    return List.copyOf(generators.keySet());
  }

  /** The live generator with exactly this key. */
  public Generator get(String key) {
    Generator generator = generators.get(key);
    if (generator == null) {
      throw new IllegalArgumentException(Names.unknown("key", key, generators.keySet()));
    }
    return generator;
  }

  /** The seed, also if it was drawn from the system. */
  public Seed seed() {
    return seed;
  }

  /** A snapshot of all the generators, or null if one of them has no state. */
  public @Nullable String toJSON() {
    Document snapshot = snapshot();
    return snapshot == null ? null : DocumentWriter.write(snapshot);
  }

  @Override
  public String toString() {
    return generators.toString();
  }

  @Nullable Document snapshot() {
    Map<String, Document.Single> members = new LinkedHashMap<>();
    for (Map.Entry<String, Generator> member : generators.entrySet()) {
      Document.Single snapshot = member.getValue().snapshot();
      if (snapshot == null) {
        return null;
      }
      Settings settings = snapshot.settings();
      members.put(
          member.getKey(),
          snapshot.with(settings.withScheme(settings.scheme().withLoadings(null))));
    }
    return Document.Group.of(seed, members, correlation);
  }

  @JsonValue
  Object toJackson() {
    return JacksonBinding.write(toJSON());
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static GeneratorSet fromJackson(Object value) {
    return JacksonBinding.registry().generatorSet(JacksonBinding.read(value));
  }
}
