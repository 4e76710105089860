package dev.variate.cli;

import dev.variate.cli.io.Chunks;
import dev.variate.cli.io.Shell;
import dev.variate.distributions.everyday.Rand;
import dev.variate.registry.Registry;
import java.io.IOException;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "uuid",
    header = "Make version 4 UUIDs. They are secret only with --prng secure.",
    footer = {"  variate uuid", "  variate uuid -n 3 --seed 42"})
final class UuidCommand implements Subcommand {
  @Option(
      names = "-n",
      paramLabel = "N",
      converter = Count.class,
      description = "How many. Default: 1.")
  private long count = 1;

  @Mixin private final EngineOptions engine = new EngineOptions();
  @Mixin private final OutputOption output = new OutputOption();

  @Override
  public void run(Registry registry, Shell shell) throws IOException {
    Rand rand = Rand.on(engine.engine(registry));
    output.writeLines(
        shell, Chunks.lines(Stream.generate(() -> rand.uuid().toString()).iterator(), count));
  }
}
