package dev.variate.registry.document;

import dev.variate.registry.syntax.Limits;
import dev.variate.registry.syntax.Node;
import dev.variate.registry.syntax.Numbers;
import dev.variate.registry.syntax.Place;
import dev.variate.registry.term.Argument;
import dev.variate.registry.term.ExpressionParser;
import dev.variate.registry.term.ListBuilder;
import dev.variate.registry.term.Name;
import dev.variate.registry.term.Origin;
import dev.variate.registry.term.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the keys {@code name}, {@code params} and {@code truncate} as a term. A parameter may be an
 * expression, or an object with those same keys.
 */
final class TermReader {
  private static final List<String> KEYS =
      List.of(Key.NAME.text(), Key.PARAMS.text(), Key.TRUNCATE.text());

  private final boolean stored;
  private int terms;

  /** A reader of names that a snapshot stored, or else that someone wrote. */
  TermReader(boolean stored) {
    this.stored = stored;
  }

  Term read(Place place, @Nullable Node name, @Nullable Node params, @Nullable Node truncate) {
    count(place);
    Term term = name == null ? Term.unnamed(place) : expression(name);
    Term base = params == null ? term : withParams(term, params);
    if (base.isUnnamed() && base.hasArguments()) {
      throw place.error("name is missing");
    }
    if (truncate == null) {
      return base;
    }
    List<Node> limits = truncate.elements("truncate");
    if (limits.size() != 2) {
      throw truncate
          .place()
          .error("truncate must be [lower, upper], but has " + limits.size() + " numbers");
    }
    double lower = limit(limits.get(0), Double.NEGATIVE_INFINITY);
    double upper = limit(limits.get(1), Double.POSITIVE_INFINITY);
    return truncate.place().around(() -> base.truncate(lower, upper, truncate.place()));
  }

  private void count(Place place) {
    if (++terms > Limits.TERMS) {
      throw place.error(
          "a generator has more than the limit of " + Limits.TERMS + " distributions");
    }
  }

  private Term expression(Node node) {
    String text = node.value() instanceof Number number ? number.toString() : node.text("name");
    return asStored(node.place().around(() -> ExpressionParser.parse(text, node.place())));
  }

  private Term asStored(Term term) {
    Name name = new Name(term.name().text(), term.name().place(), stored);
    return new Term(name, term.positional(), term.named(), term.origin());
  }

  private Term withParams(Term term, Node node) {
    List<Argument> positional = new ArrayList<>();
    Map<String, Argument> named = new LinkedHashMap<>();
    if (node.isObject()) {
      node.members("params").forEach((name, value) -> named.put(name, argument(value)));
    } else if (node.isList()) {
      node.elements("params").forEach(value -> positional.add(argument(value)));
    } else {
      positional.add(argument(node));
    }
    if (positional.isEmpty() && named.isEmpty()) {
      return term;
    }
    if (term.hasArguments()) {
      throw node.place().error("parameters are given twice: in name and in params");
    }
    return node.place()
        .around(() -> new Term(term.name(), positional, named, Origin.of(node.place())));
  }

  private Argument argument(Node node) {
    if (node.isList()) {
      ListBuilder list = new ListBuilder();
      return node.place()
          .around(
              () -> {
                node.elements("params").forEach(element -> list.add(argument(element)));
                return list.build();
              });
    }
    if (node.isObject()) {
      Map<String, Node> keys = new LinkedHashMap<>(Keys.match(node.members("params"), KEYS));
      keys.values().removeIf(Node::isNullOrEmpty);
      return read(node.place(), keys.get("name"), keys.get("params"), keys.get("truncate"));
    }
    try {
      return new Argument.Scalar(node.number("params"));
    } catch (IllegalArgumentException notANumber) {
      // Without a bracket, a comma can only be a decimal comma, and that error says so.
      if (node.value() instanceof String text
          && !text.isBlank()
          && !text.matches("(?i)#?n/?a")
          && (text.contains("(") || text.contains("[") || !text.contains(","))) {
        count(node.place());
        Argument value = node.place().around(() -> ExpressionParser.argument(text, node.place()));
        return value instanceof Term term ? asStored(term) : value;
      }
      throw notANumber;
    }
  }

  /**
   * Null is no limit. JavaScript's JSON makes it of an infinity, and Spring makes it empty text.
   */
  private static double limit(Node node, double none) {
    return node.isNullOrEmpty()
        ? none
        : node.place().around(() -> Numbers.toDouble(node.number("truncate")));
  }
}
