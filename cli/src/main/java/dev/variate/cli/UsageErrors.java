package dev.variate.cli;

import dev.variate.registry.cli.CliSupport;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Rewrites picocli's errors in the style of our own, with each option named as it was typed. */
final class UsageErrors {
  private UsageErrors() {}

  static String describe(ParameterException e, List<String> given) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    String help = "; see \"" + command.qualifiedName() + " --help\"";
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (!isOption(word)) {
        return "unexpected argument " + CliSupport.quote(word) + help;
      }
      return command.parent() == null && given.stream().anyMatch(Commands.NAMES::contains)
          ? "the command comes before " + CliSupport.quote(word) + help
          : unknownOption(word, command);
    }
    if (e instanceof OverwrittenOptionException twice) {
      return name(twice.getOverwritten(), given) + " may be given only once";
    }
    ArgSpec argument = e.getArgSpec();
    if (argument != null && e.getValue() != null && argument.type().isEnum()) {
      List<String> known =
          Arrays.stream(argument.type().getEnumConstants())
              .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
              .toList();
      return CliSupport.unknown(name(argument, given), e.getValue(), known);
    }
    if (argument != null && e.getCause() instanceof TypeConversionException cause) {
      return name(argument, given) + ": " + cause.getMessage();
    }
    return e.getMessage() + help;
  }

  /** Whether a word is meant as an option, unlike {@code -1}, {@code -inf} and {@code -}. */
  static boolean isOption(String word) {
    return word.startsWith("-") && word.matches("(?is)(?!-inf(inity)?,?$)--?[a-z].*");
  }

  static String unknownOption(String word, CommandSpec command) {
    return CliSupport.unknown(
        "option", word.replaceFirst("=.*", ""), command.optionsMap().keySet());
  }

  private static String name(ArgSpec argument, List<String> given) {
    if (!(argument instanceof OptionSpec option)) {
      return argument.paramLabel().toLowerCase(Locale.ROOT);
    }
    return given.stream().anyMatch(word -> word.startsWith(option.longestName()))
        ? option.longestName()
        : option.shortestName();
  }
}
