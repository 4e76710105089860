package dev.variate.cli;

import dev.variate.api.Parameter;
import dev.variate.registry.Registry;
import dev.variate.registry.syntax.Names;
import dev.variate.registry.syntax.Numbers;
import java.util.ArrayList;
import java.util.List;

/** Turns {@code gamma 2 beta=3}, as the shell splits it, into the expression that it stands for. */
final class Words {
  private Words() {}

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
      throw new IllegalArgumentException("the list " + Names.quote(open) + " has no closing ]");
    }
    return name + "(" + String.join(", ", arguments) + ")";
  }

  /**
   * Commas within a word make a list where one is expected; elsewhere they may be decimal commas.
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
    Numbers.parse(word.substring(value));
    return word;
  }

  static double number(String word) {
    return Numbers.toDouble(Numbers.parse(word));
  }
}
