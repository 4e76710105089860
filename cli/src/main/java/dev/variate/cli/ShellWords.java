package dev.variate.cli;

import dev.variate.api.Parameter;
import dev.variate.registry.Registry;
import dev.variate.registry.cli.CliSupport;
import java.util.ArrayList;
import java.util.List;

/** Turns {@code gamma 2 beta=3}, as the shell splits it, into the expression that it stands for. */
final class ShellWords {
  private ShellWords() {}

  static String expression(List<String> words, Registry registry) {
    String name = words.get(0);
    List<String> rest = words.subList(1, words.size());
    if (rest.isEmpty() || name.contains("(") || rest.get(0).startsWith("(")) {
      return String.join(" ", words);
    }
    List<String> arguments = new ArrayList<>();
    String open = "";
    for (String word : rest) {
      open = open.isEmpty() ? word : open + " " + word;
      if (!open.contains("[") || open.contains("]")) {
        arguments.add(argument(open.replaceFirst(",$", ""), name, registry));
        open = "";
      }
    }
    if (!open.isEmpty()) {
      throw new IllegalArgumentException(
          "the list " + CliSupport.quote(open) + " has no closing ]");
    }
    return name + "(" + String.join(", ", arguments) + ")";
  }

  /**
   * A word with commas is a list if the family takes one. Otherwise it is refused, since the comma
   * may be a decimal comma.
   */
  private static String argument(String word, String name, Registry registry) {
    int value = word.indexOf('=') + 1;
    if (word.contains("[")) {
      return word;
    }
    if (word.contains(",")
        && registry.family(name).parameters().stream().anyMatch(Parameter::isList)) {
      return word.substring(0, value) + "[" + word.substring(value) + "]";
    }
    CliSupport.parseNumber(word.substring(value));
    return word;
  }
}
