package dev.variate.registry.sampling;

import dev.variate.registry.syntax.Names;
import dev.variate.registry.syntax.Numbers;
import dev.variate.registry.syntax.Place;
import dev.variate.registry.term.Argument;
import dev.variate.registry.term.ExpressionParser;
import dev.variate.registry.term.Term;
import java.util.List;
import java.util.stream.Stream;

/** A key's value that is one of a few names, with at most one number, as in {@code t(4)}. */
record Choice(String key, String name, Term term) {
  static Choice parse(String key, String text, List<String> names) {
    int bracket = text.indexOf('(');
    String written = (bracket < 0 ? text : text.substring(0, bracket)).strip();
    for (String name : names) {
      if (Names.key(name).equals(Names.key(written))) {
        String call = bracket < 0 ? name : name + text.substring(bracket);
        Term term = ExpressionParser.parse(call, Place.NOWHERE);
        if (term.name().text().equals(name)) {
          return new Choice(key, name, term);
        }
      }
    }
    throw new IllegalArgumentException(Names.unknownAmong(key, text, names));
  }

  void requireNoParameter() {
    if (term.hasArguments()) {
      throw new IllegalArgumentException(key + ": " + name + " takes no parameters");
    }
  }

  /** The one number, which may have any of these names. */
  double parameter(List<String> names, String meaning, String example) {
    List<Argument> given =
        Stream.concat(term.positional().stream(), term.named().values().stream()).toList();
    if (given.size() == 1
        && given.get(0) instanceof Argument.Scalar scalar
        && term.named().keySet().stream().map(Names::key).allMatch(names::contains)) {
      return Numbers.toDouble(scalar.value());
    }
    throw new IllegalArgumentException(
        "%s: %s needs one number %s, %s, as in %s(%s)"
            .formatted(key, name, names.get(0), meaning, name, example));
  }
}
