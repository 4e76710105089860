package dev.variate.cli;

import dev.variate.cli.io.Chunks;
import dev.variate.cli.io.Shell;
import dev.variate.distributions.everyday.Rand;
import dev.variate.registry.Registry;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "shuffle",
    header = "Put items or lines in random order.",
    footer = {"  variate shuffle red green blue", "  variate shuffle --seed 7 < names.txt"})
final class ShuffleCommand implements Subcommand {
  @Mixin private final Items items = new Items();
  @Mixin private final EngineOptions engine = new EngineOptions();
  @Mixin private final OutputOption output = new OutputOption();

  @Override
  public void run(Registry registry, Shell shell) throws IOException {
    items.checkNotMeantAsFile(shell, output.file);
    Rand rand = Rand.on(engine.engine(registry));
    List<byte[]> all = items.all(shell);
    rand.shuffle(all);
    output.writeLines(shell, Chunks.lines(all.iterator(), line -> line, all.size()));
  }
}
