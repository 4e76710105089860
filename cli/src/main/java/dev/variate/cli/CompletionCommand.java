package dev.variate.cli;

import dev.variate.cli.io.Pump;
import dev.variate.cli.io.Shell;
import dev.variate.registry.Registry;
import java.io.IOException;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    header = "Print a completion script for bash and zsh.",
    footer = "  source <(variate completion)")
final class CompletionCommand implements Job {
  @Override
  public void run(Registry registry, Shell shell) throws IOException {
    Pump.print(shell, List.of(AutoComplete.bash("variate", Commands.parser(List.of()))));
  }
}
