package dev.variate.cli;

import dev.variate.cli.io.Chunks;
import dev.variate.cli.io.Shell;
import dev.variate.distributions.everyday.Rand;
import dev.variate.registry.Registry;
import dev.variate.registry.cli.CliSupport;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "pick",
    header = "Pick from items or lines, with or without weights and replacement.",
    footer = {
      "  variate pick heads tails",
      "  variate pick -n 10 < huge.log",
      "  variate pick sun rain --weights 3,1 --replace -n 7"
    })
final class PickCommand implements Subcommand {
  @Mixin private final Items items = new Items();

  @Option(
      names = "-n",
      paramLabel = "N",
      converter = Count.class,
      description = "How many. Default: 1.")
  private long count = 1;

  @Option(names = "--weights", paramLabel = "W,W", description = "One weight for each item.")
  private @Nullable String weights;

  @Option(names = "--replace", description = "Let an item be picked again.")
  private boolean replace;

  @Mixin private final EngineOptions engine = new EngineOptions();
  @Mixin private final OutputOption output = new OutputOption();

  @Override
  public void run(Registry registry, Shell shell) throws IOException {
    items.checkNotMeantAsFile(shell, output.file);
    Rand rand = Rand.on(engine.engine(registry));
    double[] numbers =
        weights == null
            ? null
            : Arrays.stream(weights.split(",", -1)).mapToDouble(CliSupport::parseDouble).toArray();
    Iterator<byte[]> picks;
    try {
      picks = picks(rand, numbers, shell);
    } catch (IllegalArgumentException e) {
      // The library calls the count k.
      throw new IllegalArgumentException(
          String.valueOf(e.getMessage()).replaceFirst("^k must", "without --replace, -n must"), e);
    }
    output.writeLines(shell, Chunks.lines(picks, line -> line, count));
  }

  private Iterator<byte[]> picks(Rand rand, double @Nullable [] numbers, Shell shell)
      throws IOException {
    if (replace) {
      List<byte[]> all = items.all(shell);
      Supplier<byte[]> picker = numbers == null ? () -> rand.pick(all) : rand.picker(all, numbers);
      return Stream.generate(picker).iterator();
    }
    if (count > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "without --replace, -n must be below 2^31, but is " + count);
    }
    return numbers == null
        ? items.read(shell, all -> rand.reservoir(all, (int) count)).iterator()
        : rand.sample(items.all(shell), numbers, (int) count).iterator();
  }
}
