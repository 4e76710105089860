package dev.variate.cli;

import dev.variate.cli.io.Chunks;
import dev.variate.cli.io.Output;
import dev.variate.cli.io.Shell;
import dev.variate.registry.Registry;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "schema",
    header = "Print a JSON Schema of configuration files, for editors.",
    footer = "  variate schema -o variate.schema.json")
final class SchemaCommand implements Subcommand {
  @Mixin private final OutputOption output = new OutputOption();

  @Override
  public void run(Registry registry, Shell shell) throws IOException {
    Output.run(shell, output.file, Chunks.lines(List.of(registry.jsonSchema()).iterator(), 1));
  }
}
