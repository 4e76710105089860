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
    String help = seeHelp(e.getCommandLine().getCommandSpec());
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      return "unexpected argument " + CliSupport.quote(unmatched.getUnmatched().get(0)) + help;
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

  static String seeHelp(CommandSpec command) {
    return "; see \"" + command.qualifiedName() + " --help\"";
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
