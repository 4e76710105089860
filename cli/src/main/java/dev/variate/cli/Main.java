package dev.variate.cli;

import dev.variate.cli.io.Output;
import dev.variate.cli.io.Shell;
import dev.variate.registry.Problem;
import dev.variate.registry.Registry;
import dev.variate.registry.cli.CliSupport;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Runs one command, and turns whatever goes wrong into one line and an exit code. */
public final class Main {
  private static final int FAILURE = 1;
  private static final int BAD_USAGE = 2;
  private static final int MAX_MESSAGE = 2000;

  private Main() {}

  /** Runs the command line. */
  public static void main(String[] arguments) {
    System.setProperty("java.util.logging.SimpleFormatter.format", "variate: warning: %5$s%n");
    System.exit(run(Shell.system(), arguments));
  }

  static int run(Shell shell, String... arguments) {
    CliSupport.redirectWarnings(shell::warn);
    try {
      return dispatch(shell, arguments);
    } catch (ParameterException e) {
      return fail(shell, BAD_USAGE, UsageErrors.describe(e, List.of(arguments)));
    } catch (IllegalArgumentException e) {
      return fail(shell, BAD_USAGE, e.getMessage());
    } catch (UncheckedIOException e) {
      return fail(shell, FAILURE, Objects.requireNonNullElse(e.getCause(), e).getMessage());
    } catch (IOException | IllegalStateException | NoSuchElementException e) {
      return fail(shell, FAILURE, e.getMessage());
    } catch (OutOfMemoryError e) {
      return fail(
          shell, FAILURE, "the input is too large for the JVM's memory; raise -Xmx in JAVA_OPTS");
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      return fail(shell, FAILURE, "failed with " + e);
    }
  }

  private static int dispatch(Shell shell, String... arguments) throws IOException {
    List<String> given = List.of(arguments);
    refuseUndecoded(given);
    if (!given.isEmpty() && given.get(0).equals("help")) {
      return dispatch(
          shell,
          given.size() > 1 ? new String[] {given.get(1), "--help"} : new String[] {"--help"});
    }
    if (!given.isEmpty()
        && !given.get(0).startsWith("-")
        && !Commands.NAMES.contains(given.get(0))) {
      throw new IllegalArgumentException(
          CliSupport.unknown("command", given.get(0), Commands.NAMES));
    }
    CommandLine commands = Commands.parser(given);
    OptionScanner scanner = new OptionScanner(commands.getCommandSpec(), given);
    if (!given.contains("--help") && !given.contains("-h")) {
      scanner.refuseUnknownOption();
    }
    ParseResult root = commands.parseArgs(scanner.words());
    ParseResult command = root.hasSubcommand() ? root.subcommand() : root;
    CommandLine parser = command.commandSpec().commandLine();
    if (root.isVersionHelpRequested()) {
      Output.print(shell, List.of(root.commandSpec().version()));
    } else if (root.isUsageHelpRequested() || command.isUsageHelpRequested()) {
      Output.print(shell, parser.getUsageMessage(Ansi.OFF).lines().toList());
    } else if (command.commandSpec().userObject() instanceof Subcommand subcommand) {
      scanner.refuseUnknownOption();
      subcommand.run(registry(shell, root, command), shell);
    } else {
      shell.err().print(parser.getUsageMessage(Ansi.OFF));
      return BAD_USAGE;
    }
    return 0;
  }

  /** The JVM replaces what the locale cannot decode, which would change a seed or an item. */
  private static void refuseUndecoded(List<String> given) {
    for (String word : given) {
      if (word.indexOf('\ufffd') >= 0) {
        throw new IllegalArgumentException(
            CliSupport.quote(word)
                + " has bytes that this locale cannot read; type UTF-8 with LC_ALL=C.UTF-8, or use a file");
      }
    }
  }

  private static Registry registry(Shell shell, ParseResult root, ParseResult command) {
    Registry.Builder builder = Registry.builder();
    for (ParseResult level : List.of(root, command)) {
      for (Path folder : level.matchedOptionValue(Commands.PLUGINS, new Path[0])) {
        builder.addFolder(folder);
      }
    }
    Registry registry = builder.build();
    if (!(command.commandSpec().userObject() instanceof ListCommand)) {
      for (Problem problem : registry.problems()) {
        shell.warn(problem.message());
      }
    }
    return registry;
  }

  private static int fail(Shell shell, int code, @Nullable String message) {
    String line = String.valueOf(message).replaceAll("\\R", " ");
    shell.tell(line.length() > MAX_MESSAGE ? line.substring(0, MAX_MESSAGE) + "..." : line);
    return code;
  }
}
