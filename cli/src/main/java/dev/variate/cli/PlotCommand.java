package dev.variate.cli;

import dev.variate.cli.io.Chunks;
import dev.variate.cli.io.Output;
import dev.variate.cli.io.Shell;
import dev.variate.cli.plot.Histogram;
import dev.variate.cli.plot.ScatterPlot;
import dev.variate.cli.plot.SvgPlot;
import dev.variate.cli.plot.TerminalPlot;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.Registry;
import dev.variate.registry.VectorGenerator;
import dev.variate.registry.cli.CliSupport;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "plot",
    header =
        "Draw a histogram in the terminal, or as SVG with the density over it; or vectors as an SVG of two coordinates.",
    footer = {
      "  variate plot gamma 2 5",
      "  variate plot normal --truncate -1,2 -o normal.svg",
      "  variate plot clayton-copula 3 -o clayton.svg"
    })
final class PlotCommand implements Subcommand {
  private static final int MAX_BINS = 1000;

  enum Format {
    TEXT,
    SVG;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Mixin private final GeneratorOptions source = new GeneratorOptions();

  @Option(
      names = "-n",
      paramLabel = "N",
      converter = Count.class,
      description = "How many values. Default: 100000, or 5000 vectors.")
  private @Nullable Long given;

  @Option(
      names = "--coordinates",
      paramLabel = "I,J",
      description = "Which two coordinates of vectors, counted from 0. Default: 0,1.")
  private @Nullable String coordinates;

  @Option(
      names = "--bins",
      paramLabel = "N",
      converter = Count.class,
      description = "At most this many bars.")
  private @Nullable Long bins;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text or svg. Default: svg if FILE ends so.")
  private @Nullable Format format;

  @Mixin private final OutputOption output = new OutputOption();

  @Override
  public void run(Registry registry, Shell shell) throws IOException {
    if (format == null && output.extension().matches("png|jpe?g|gif|webp|pdf")) {
      throw new IllegalArgumentException(
          "plot writes text or SVG, not " + output.extension() + "; end the file's name in .svg");
    }
    boolean svg = format == null ? output.extension().equals("svg") : format == Format.SVG;
    long count = given != null ? given : 100_000;
    long bars = bins != null ? bins : svg ? 80 : 24;
    if (bars < 1 || bars > MAX_BINS || count < 1) {
      throw new IllegalArgumentException(
          "--bins must be from 1 to " + MAX_BINS + ", and -n at least 1");
    }
    Configuration configuration = source.configuration(registry, shell);
    if (configuration.isSet()) {
      throw new IllegalArgumentException("plot draws one generator, but the file holds a set");
    }
    if (registry.isVector(configuration)) {
      List<String> lines = scatter(registry, registry.vectorGenerator(configuration));
      Output.run(shell, output.file, Chunks.lines(lines.iterator(), lines.size()));
      return;
    } else if (coordinates != null) {
      throw new IllegalArgumentException("--coordinates applies to distributions of vectors only");
    }
    Generator generator = registry.generator(configuration);
    Histogram histogram = Histogram.of(generator, count, (int) bars);
    List<String> lines =
        svg
            ? SvgPlot.lines(generator.toString(), histogram, generator.distribution())
            : TerminalPlot.lines(generator.toString(), histogram);
    Output.run(shell, output.file, Chunks.lines(lines.iterator(), lines.size()));
  }

  private List<String> scatter(Registry registry, VectorGenerator generator) {
    long count = given != null ? given : 5000;
    if (format == Format.TEXT || bins != null || count > ScatterPlot.MAX_POINTS) {
      throw new IllegalArgumentException(
          "vectors are plotted as SVG, without --bins, and with -n at most "
              + ScatterPlot.MAX_POINTS);
    }
    if (generator.dimension() < 2) {
      throw new IllegalArgumentException("a plot of vectors needs 2 coordinates, but these have 1");
    }
    String pair = coordinates != null ? coordinates : "0,1";
    int[] indexes =
        Arrays.stream(pair.split(",", -1))
            .mapToInt(
                word ->
                    word.matches(" *x?\\d{1,9} *")
                        ? Integer.parseInt(word.replace("x", "").strip())
                        : -1)
            .toArray();
    if (indexes.length != 2
        || Arrays.stream(indexes).anyMatch(i -> i < 0 || i >= generator.dimension())) {
      throw new IllegalArgumentException(
          "--coordinates must be two indexes from 0 to %s, but is %s"
              .formatted(generator.dimension() - 1, CliSupport.quote(pair)));
    }
    String title = registry.vectorExpression(generator.distribution());
    return ScatterPlot.lines(title, generator, (int) count, indexes[0], indexes[1]);
  }
}
