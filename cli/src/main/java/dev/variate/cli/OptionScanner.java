package dev.variate.cli;

import dev.variate.registry.Registry;
import dev.variate.registry.cli.CliSupport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Sorts the words that start with a hyphen before picocli sees them. It would take an unknown
 * option as an argument, and {@code -normal(0, 1)} as {@code -n} with a value.
 */
final class OptionScanner {
  private static final List<String> TAKE_EXPRESSIONS =
      List.of("sample", "eval", "describe", "plot", "check");

  /** Unlike {@code -1}, {@code -inf} and {@code -}. */
  private static final Pattern OPTION = Pattern.compile("(?is)(?!-inf(inity)?,?$)--?[a-z].*");

  private static final Pattern NEGATED_CALL = Pattern.compile("(?is)-[a-z][\\w:-]*+\\s*+\\(.*");

  private final List<String> words = new ArrayList<>();
  private Optional<String> error = Optional.empty();

  OptionScanner(CommandSpec root, List<String> given) {
    CommandSpec command = root;
    boolean isValue = false;
    for (String word : given) {
      if (word.equals("--")) {
        words.addAll(given.subList(words.size(), given.size()));
        break;
      }
      boolean negated = false;
      OptionSpec option = command.optionsMap().get(word);
      if (!isValue && option == null) {
        if (command.parent() == null && root.subcommands().containsKey(word)) {
          command = root.subcommands().get(word).getCommandSpec();
        } else if (error.isEmpty() && hasTypesetDash(word, command)) {
          error =
              Optional.of(CliSupport.quote(word) + " starts with a typeset dash; type two hyphens");
        } else if (OPTION.matcher(word).matches()) {
          negated = TAKE_EXPRESSIONS.contains(command.name()) && isNegatedExpression(word);
          if (!negated && error.isEmpty() && !hasAttachedValue(word, command)) {
            error = Optional.of(unknown(word, command, given));
          }
        }
      }
      // Expressions ignore the space, which hides the hyphen from picocli.
      words.add(negated ? " " + word : word);
      isValue = !isValue && option != null && option.arity().max() > 0;
    }
  }

  /** The words to parse. */
  String[] words() {
    return words.toArray(String[]::new);
  }

  /** Refuses the first option that the command lacks. */
  void refuseUnknownOption() {
    if (error.isPresent()) {
      throw new IllegalArgumentException(error.get());
    }
  }

  private static boolean isNegatedExpression(String word) {
    if (NEGATED_CALL.matcher(word).matches()) {
      // As in -ovalues(1).csv, a file's name may follow -o at once.
      return !word.startsWith("-o") || word.endsWith(")");
    }
    String name = word.substring(1).split("[\\s+*/]", 2)[0];
    if (!name.matches("[a-zA-Z][a-zA-Z_-]{2,}")) {
      return false;
    }
    try {
      var unused = Registry.load().family(name);
      return true;
    } catch (IllegalArgumentException noFamily) {
      return false;
    }
  }

  /** Word processors turn two hyphens into a dash. */
  private static boolean hasTypesetDash(String word, CommandSpec command) {
    String plain = nameOf(word).replaceFirst("^-?[\u2010-\u2015\u2212]{1,2}-?", "--");
    return !plain.equals(nameOf(word)) && command.optionsMap().containsKey(plain);
  }

  /** As in {@code --seed=1} and {@code -n5}, but not {@code -num} or {@code -out}. */
  private static boolean hasAttachedValue(String word, CommandSpec command) {
    String name = nameOf(word);
    if (command.optionsMap().containsKey(name)) {
      return true;
    }
    OptionSpec option = command.optionsMap().get(word.substring(0, 2));
    return option != null
        && option.arity().max() > 0
        && !word.matches("(?s)-n\\p{L}.*")
        && command.optionsMap().keySet().stream()
            .noneMatch(known -> name.length() > 3 && known.startsWith("-" + name));
  }

  private static String unknown(String word, CommandSpec command, List<String> given) {
    if (command.parent() == null && given.stream().anyMatch(Commands.NAMES::contains)) {
      return "the command comes before " + CliSupport.quote(word) + UsageErrors.seeHelp(command);
    }
    return CliSupport.unknown("option", nameOf(word), command.optionsMap().keySet());
  }

  private static String nameOf(String word) {
    return word.split("=", 2)[0];
  }
}
