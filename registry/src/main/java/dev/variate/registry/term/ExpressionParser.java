package dev.variate.registry.term;

import dev.variate.api.Parameter;
import dev.variate.registry.syntax.Limits;
import dev.variate.registry.syntax.Names;
import dev.variate.registry.syntax.Numbers;
import dev.variate.registry.syntax.Place;
import dev.variate.registry.term.Argument.Scalar;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Reads expressions by recursive descent.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = factor {("*" | "/") factor}
 * factor  = ("+" | "-") factor | number | "(" sum ")" | "[" sum, ... "]" | call
 * call    = name ["(" [name "="] sum, ... ")"]
 * </pre>
 *
 * <p>A plugin's name may look like arithmetic, as {@code xoshiro256**} does. So {@link #parse}
 * takes a text of the form {@code name} or {@code name(...)} literally, and whoever finds no plugin
 * of that name asks for {@link #asArithmetic}.
 */
public final class ExpressionParser {
  /** Starts as no ordinary name does, or holds an operator that something follows. */
  private static final Pattern ARITHMETIC =
      Pattern.compile("^\\P{L}|[+*][^+*]|[/−×·÷](?![+*]*+$)|\\s[-+*]|-[\\s\\d.]");

  private final Scanner in;
  private final String text;
  private final Place place;
  private int depth;
  private int terms;

  private ExpressionParser(String text, Place place) {
    this.in = new Scanner(text);
    this.text = text;
    this.place = place;
  }

  /** The term of an expression that was written at this place. */
  public static Term parse(String text, Place place) {
    return distribution(argument(text, place), Origin.of(place));
  }

  /** As {@link #parse}, where a number or a list may stand too. */
  public static Argument argument(String text, Place place) {
    Limits.checkText("the expression", text.length());
    int open = text.indexOf('(');
    String head = (open < 0 ? text : text.substring(0, open)).strip();
    if (text.isBlank()) {
      throw new IllegalArgumentException("a name is missing in " + Names.quote(text));
    }
    // Names ignore hyphens, but one at the start is a minus sign.
    if (!head.isEmpty() && !head.startsWith("-")) {
      ExpressionParser parser = new ExpressionParser(text, place);
      parser.in.moveTo(open < 0 ? text.length() : open);
      try {
        Term call = parser.call(head, Origin.WHOLE);
        if (parser.in.atEnd()) {
          return call;
        }
      } catch (IllegalArgumentException notOneCall) {
        // An odd name, read as arithmetic, either makes sense or fails with the better message.
        if (Scanner.isPlainName(head)) {
          throw notOneCall;
        }
      }
    }
    return new ExpressionParser(text, place).whole();
  }

  /** The other reading of a term that is all of its text, if it has one; else the term. */
  public static Argument asArithmetic(Term term) {
    Origin origin = term.origin();
    String name = term.name().text();
    return origin.isWholeText() && (ARITHMETIC.matcher(name).find() || Numbers.isWord(name))
        ? origin.place().around(new ExpressionParser(origin.text(), origin.place())::whole)
        : term;
  }

  /** The argument where a distribution is wanted, so that a number is a constant. */
  public static Term distribution(Argument argument, Origin origin) {
    if (argument instanceof Term term) {
      return term;
    } else if (argument instanceof Scalar) {
      Name name = new Name(Term.CONSTANT, origin.place(), false);
      return new Term(name, List.of(argument), Map.of(), origin);
    }
    throw new IllegalArgumentException(
        "a list is not a distribution; to draw from its values, write empirical([...])");
  }

  private Argument whole() {
    Argument value = sum();
    if (!in.atEnd()) {
      throw in.error("text follows the end of the expression, with no operator before it");
    }
    return value;
  }

  private Argument sum() {
    Argument left = product();
    while (in.sees('+') || in.sees('-')) {
      left = operate(left, this::product);
    }
    return left;
  }

  private Argument product() {
    Argument left = factor();
    while (in.sees('*') || in.sees('/')) {
      left = operate(left, this::factor);
    }
    return left;
  }

  private Argument operate(Argument left, Supplier<Argument> operand) {
    int start = in.position();
    char operator = in.take();
    Argument right = operand.get();
    return in.at(start, () -> Arithmetic.apply(operator, left, right, origin(start)));
  }

  private Argument factor() {
    if (++depth > Limits.DEPTH) {
      throw in.error("the expression nests deeper than the limit of " + Limits.DEPTH);
    }
    Argument value = nested();
    depth--;
    return value;
  }

  private Argument nested() {
    int start = in.position();
    if (in.accept('+')) {
      return factor();
    } else if (in.accept('-')) {
      Argument operand = factor();
      return in.at(start, () -> Arithmetic.negate(operand, origin(start)));
    } else if (in.accept('[')) {
      return list();
    } else if (in.accept('(')) {
      Argument value = sum();
      if (!in.accept(')')) {
        throw in.expected("an operator or )");
      }
      return value;
    } else if (in.sees('"')) {
      return call(in.quotedName(), start);
    }
    String word = in.seesNumber() ? in.number() : in.name();
    if (word.isEmpty()) {
      throw in.expected("a number or a distribution");
    }
    return !Character.isLetter(word.codePointAt(0)) || (Numbers.isWord(word) && !in.sees('('))
        ? new Scalar(in.at(start, () -> Numbers.parse(word)))
        : call(word, start);
  }

  private Argument list() {
    ListBuilder list = new ListBuilder();
    while (!in.accept(']')) {
      list.add(sum());
      separator(']');
    }
    return list.build();
  }

  private Term call(String name, int start) {
    if (++terms > Limits.TERMS) {
      throw in.error(
          "the expression has more than the limit of " + Limits.TERMS + " distributions");
    }
    List<Argument> positional = new ArrayList<>();
    Map<String, Argument> named = new LinkedHashMap<>();
    for (boolean open = in.accept('('); open && !in.accept(')'); separator(')')) {
      int at = in.position();
      if (positional.size() == Parameter.MAX_LIST_LENGTH || named.size() == Limits.TERMS) {
        throw in.error("a call has more parameters than any distribution takes");
      }
      String key = in.key();
      if (!key.isEmpty()) {
        if (named.put(key, sum()) != null) {
          in.moveTo(at);
          throw in.error(Names.quote(key) + " is given twice");
        }
      } else if (named.isEmpty()) {
        positional.add(sum());
      } else {
        throw in.expected("name=value after a named parameter (a decimal point is \".\")");
      }
    }
    return new Term(new Name(name, place, false), positional, named, origin(start));
  }

  private void separator(char close) {
    if (!in.accept(',') && !in.sees(close)) {
      throw in.expected("a comma or " + close);
    }
  }

  private Origin origin(int start) {
    return new Origin(place, text, start);
  }
}
