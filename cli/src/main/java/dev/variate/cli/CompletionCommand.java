package dev.variate.cli;

import dev.variate.cli.io.Output;
import dev.variate.cli.io.Shell;
import dev.variate.registry.Registry;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "completion",
    header = "Print a completion script for bash and zsh.",
    footer = "  source <(variate completion)")
final class CompletionCommand implements Subcommand {
  enum Kind {
    BASH,
    ZSH;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "SHELL",
      description = "bash or zsh; one script serves both.")
  @Nullable Kind kind;

  @Override
  public void run(Registry registry, Shell shell) throws IOException {
    Output.print(shell, List.of(AutoComplete.bash("variate", Commands.parser(List.of()))));
  }
}
