package dev.variate.registry.model;

import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Plugin;
import dev.variate.api.Spelling;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.registry.syntax.Names;
import dev.variate.registry.term.Argument;
import dev.variate.registry.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches a term's arguments to a provider's own parameters, or to one of its other spellings. */
public final class Signatures {
  /** In order of precedence. Letter case counts only where it tells two names apart, as N and n. */
  private static final List<BiPredicate<Parameter, String>> MATCHES =
      List.of(
          (parameter, name) -> parameter.name().equals(name),
          (parameter, name) -> Names.key(parameter.name()).equals(Names.key(name)),
          (parameter, name) -> parameter.aliases().contains(name),
          (parameter, name) ->
              parameter.aliases().stream().map(Names::key).anyMatch(Names.key(name)::equals));

  /**
   * Arguments in the order of their parameters, with null for one that was left out.
   *
   * @param conversion to the provider's own parameters, or empty if these are those
   */
  record Match(
      List<Parameter> declared,
      List<@Nullable Argument> arguments,
      Optional<Function<Parameters, List<?>>> conversion) {
    boolean isComplete() {
      return IntStream.range(0, declared.size())
          .allMatch(i -> arguments.get(i) != null || declared.get(i).isOptional());
    }
  }

  private Signatures() {}

  /** The own parameters of a provider of either kind of distribution. */
  public static List<Parameter> parameters(Plugin provider) {
    return provider instanceof VectorDistributionProvider vectors
        ? vectors.parameters()
        : ((DistributionProvider) provider).parameters();
  }

  /** The provider's other spellings. A distribution of vectors has none. */
  public static List<Spelling> spellingsOf(Plugin provider) {
    return provider instanceof DistributionProvider family ? family.spellings() : List.of();
  }

  static Match match(Plugin provider, Term term) {
    List<Parameter> own = parameters(provider);
    if (takesAll(own, term)) {
      Match match = align(own, term, Optional.empty());
      if (match.isComplete() || term.named().isEmpty()) {
        return match;
      }
    }
    List<Match> matches = new ArrayList<>();
    if (takesAll(own, term)) {
      matches.add(align(own, term, Optional.empty()));
    }
    for (Spelling spelling : spellingsOf(provider)) {
      if (spelling instanceof Spelling.Named named
          && takesAll(named.parameters(), term)
          && startAlike(own, named.parameters(), term.positional().size())) {
        matches.add(align(named.parameters(), term, Optional.of(named.conversion())));
      } else if (spelling instanceof Spelling.Percentiles percentiles
          && term.positional().isEmpty()
          && term.named().size() == percentiles.count()
          && term.named().keySet().stream().allMatch(PercentileNames::isOne)) {
        List<Parameter> declared = term.named().keySet().stream().map(Parameter::finite).toList();
        Function<Parameters, List<?>> conversion =
            values -> percentiles.conversion().apply(PercentileNames.read(values));
        matches.add(align(declared, term, Optional.of(conversion)));
      }
    }
    return matches.stream()
        .filter(Match::isComplete)
        .findFirst()
        .or(() -> matches.stream().findFirst())
        .orElseThrow(() -> mismatch(provider, term));
  }

  /** The other ways to give the parameters, each in a few words, such as "mean, sd". */
  public static List<String> spellings(Plugin provider) {
    List<String> forms = new ArrayList<>();
    for (Spelling spelling : spellingsOf(provider)) {
      if (spelling instanceof Spelling.Named named) {
        forms.add(list(named.parameters()));
      } else if (spelling instanceof Spelling.Percentiles percentiles) {
        forms.add(PercentileNames.describe(percentiles.count()));
      }
    }
    return forms;
  }

  /** The names that this provider's parameters can be given by, with examples of percentiles. */
  public static List<String> names(Plugin provider) {
    List<Parameter> all = new ArrayList<>(parameters(provider));
    for (Spelling spelling : spellingsOf(provider)) {
      if (spelling instanceof Spelling.Named named) {
        all.addAll(named.parameters());
      } else if (spelling instanceof Spelling.Percentiles) {
        PercentileNames.EXAMPLES.forEach(name -> all.add(Parameter.finite(name)));
      }
    }
    return Stream.concat(
            all.stream().map(Parameter::name), all.stream().flatMap(p -> p.aliases().stream()))
        .distinct()
        .toList();
  }

  private static boolean takesAll(List<Parameter> declared, Term term) {
    return term.named().keySet().stream().allMatch(name -> indexOf(name, declared) >= 0);
  }

  private static boolean startAlike(List<Parameter> own, List<Parameter> other, int count) {
    return count <= Math.min(own.size(), other.size())
        && IntStream.range(0, count).allMatch(i -> indexOf(other.get(i).name(), own) == i);
  }

  private static Match align(
      List<Parameter> declared, Term term, Optional<Function<Parameters, List<?>>> conversion) {
    List<@Nullable Argument> arguments = new ArrayList<>(term.positional());
    arguments.addAll(Collections.nCopies(Math.max(0, declared.size() - arguments.size()), null));
    for (Map.Entry<String, Argument> entry : term.named().entrySet()) {
      int index = indexOf(entry.getKey(), declared);
      if (arguments.set(index, entry.getValue()) != null) {
        String name = declared.get(index).name();
        throw new IllegalArgumentException(
            name
                + " is given twice"
                + (name.equals(entry.getKey()) ? "" : ", once as " + entry.getKey()));
      }
    }
    return new Match(declared, arguments, conversion);
  }

  private static int indexOf(String name, List<Parameter> declared) {
    for (BiPredicate<Parameter, String> matches : MATCHES) {
      int[] found =
          IntStream.range(0, declared.size())
              .filter(i -> matches.test(declared.get(i), name))
              .toArray();
      if (found.length > 0) {
        return found.length == 1 ? found[0] : -1;
      }
    }
    return -1;
  }

  private static IllegalArgumentException mismatch(Plugin provider, Term term) {
    List<Spelling> spellings = spellingsOf(provider);
    List<String> known = names(provider);
    boolean percentiles = spellings.stream().anyMatch(Spelling.Percentiles.class::isInstance);
    String forms =
        Stream.concat(Stream.of(list(parameters(provider))), spellings(provider).stream())
            .collect(Collectors.joining("; or "));
    for (String name : term.named().keySet()) {
      for (Spelling spelling : spellings) {
        if (spelling instanceof Spelling.Ambiguous ambiguous
            && Names.key(ambiguous.name()).equals(Names.key(name))) {
          return new IllegalArgumentException(name + " is ambiguous: " + ambiguous.choices());
        }
      }
      if (known.stream().map(Names::key).noneMatch(Names.key(name)::equals)
          && !(percentiles && PercentileNames.isOne(name))) {
        return new IllegalArgumentException(
            Names.unknown("parameter", name, known)
                + " Give "
                + (forms.isEmpty() ? "none" : forms)
                + shiftAdvice(provider, name));
      }
    }
    List<String> given = new ArrayList<>();
    parameters(provider).stream().limit(term.positional().size()).forEach(p -> given.add(p.name()));
    given.addAll(term.named().keySet());
    return new IllegalArgumentException(
        String.join(given.size() > 2 ? ", " : " and ", given)
            + (given.size() == 1 ? " alone is not enough" : " do not go together")
            + ". Give "
            + forms);
  }

  /** SciPy gives every family a loc and a scale. Here they are arithmetic. */
  private static String shiftAdvice(Plugin provider, String name) {
    return provider instanceof DistributionProvider
            && List.of("loc", "location", "scale").contains(Names.key(name))
        ? ". To shift or scale, write arithmetic, as in 10 + 2 * " + provider.name() + "(...)"
        : "";
  }

  private static String list(List<Parameter> parameters) {
    return parameters.stream().map(Parameter::name).collect(Collectors.joining(", "));
  }
}
