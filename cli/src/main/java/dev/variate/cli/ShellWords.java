package dev.variate.cli;

import dev.variate.api.Parameter;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.registry.Registry;
import dev.variate.registry.cli.CliSupport;
import java.util.ArrayList;
import java.util.List;

/** Turns {@code gamma 2 beta=3}, as the shell splits it, into the expression that it stands for. */
final class ShellWords {
  private ShellWords() {}

  static String expression(List<String> words, Registry registry) {
    String name = words.get(0).strip();
    List<String> rest = words.subList(1, words.size());
    if (rest.isEmpty() || name.contains("(") || continuesExpression(rest.get(0))) {
      return String.join(" ", words).strip();
    }
    List<String> arguments = new ArrayList<>();
    String open = "";
    int depth = 0;
    for (String word : rest) {
      if (open.isEmpty() && word.matches("[-+*/]")) {
        throw new IllegalArgumentException(
            "it is unclear what %s applies to; put the parameters in brackets, and all in quotes"
                .formatted(CliSupport.quote(word)));
      }
      open = open.isEmpty() ? word : open + " " + word;
      depth += depthAt(word, word.length());
      if (depth <= 0) {
        arguments.add(argument(open.replaceFirst(",$", ""), name, registry));
        open = "";
      }
    }
    if (!open.isEmpty()) {
      throw new IllegalArgumentException(CliSupport.quote(open) + " has no closing ] or )");
    }
    return name + "(" + String.join(", ", arguments) + ")";
  }

  /** Unlike a sign, as in {@code normal -2 1}, an operator stands alone or cannot be a sign. */
  private static boolean continuesExpression(String word) {
    return word.matches("(?s)[-+]|[*/(].*");
  }

  /**
   * A word with commas is a list if the family takes one. Otherwise it is refused, since the comma
   * may be a decimal comma.
   */
  private static String argument(String word, String name, Registry registry) {
    if (word.isBlank()) {
      throw new IllegalArgumentException("a parameter of " + CliSupport.quote(name) + " is empty");
    }
    int comma = word.indexOf(',');
    if (comma < 0 || depthAt(word, comma) > 0) {
      return word;
    }
    int value = word.lastIndexOf('=', comma) + 1;
    List<Parameter> declared =
        CliSupport.vectorFamily(registry, name)
            .map(VectorDistributionProvider::parameters)
            .orElseGet(() -> registry.family(name).parameters());
    if (declared.stream().noneMatch(Parameter::isList)) {
      throw new IllegalArgumentException(
          CliSupport.quote(word)
              + " is not a number; write a decimal point, not a comma, and a space between parameters");
    }
    return word.substring(0, value) + "[" + word.substring(value) + "]";
  }

  /** How many brackets are open before this index. */
  private static int depthAt(String text, int index) {
    return text.chars()
        .limit(index)
        .map(c -> c == '[' || c == '(' ? 1 : c == ']' || c == ')' ? -1 : 0)
        .sum();
  }
}
