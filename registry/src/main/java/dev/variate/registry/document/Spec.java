package dev.variate.registry.document;

import dev.variate.api.Seed;
import dev.variate.registry.sampling.Scheme;
import dev.variate.registry.syntax.Arguments;
import dev.variate.registry.syntax.Place;
import dev.variate.registry.term.Argument;
import dev.variate.registry.term.Name;
import dev.variate.registry.term.Origin;
import dev.variate.registry.term.Term;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A configuration as release 1.0.0 wrote it to an object stream. It exists only to be read from
 * there as a {@link Document}, so its name and its fields must stay.
 */
record Spec(
    @Nullable String name,
    Arguments arguments,
    @SuppressWarnings("ArrayRecordComponent") double @Nullable [] truncate,
    @Nullable String prng,
    @Nullable String profile,
    @Nullable Seed seed,
    @Nullable State state,
    @SuppressWarnings("ArrayRecordComponent") int @Nullable [] carry,
    @Nullable String stateEngine,
    @Nullable Map<String, Document.Single> generators,
    Place place)
    implements Serializable {

  private Object readResolve() {
    Settings settings =
        new Settings(
            name(prng),
            name(profile),
            locate(seed),
            locate(state),
            name(stateEngine),
            locate(carry),
            Scheme.NONE);
    if (generators != null) {
      return new Document.Group(generators, settings, null, place);
    }
    List<Argument> positional = arguments.positional().stream().map(Spec::argument).toList();
    Map<String, Argument> named = new LinkedHashMap<>();
    arguments.named().forEach((key, value) -> named.put(key, argument(value)));
    Term term = new Term(stored(name == null ? "" : name), positional, named, Origin.of(place));
    return new Document.Single(
        truncate == null ? term : term.truncate(truncate[0], truncate[1], place), settings, place);
  }

  private static Argument argument(Object value) {
    return value instanceof double[] list
        ? new Argument.NumberList(list)
        : new Argument.Scalar((Number) value);
  }

  /** It cannot have meant a built-in that came later. */
  private Name stored(String text) {
    return new Name(text, place, true);
  }

  private @Nullable Name name(@Nullable String text) {
    return text == null ? null : stored(text);
  }

  private <T extends Serializable> @Nullable Located<T> locate(@Nullable T value) {
    return value == null ? null : new Located<>(value, place);
  }
}
