package dev.variate.cli;

import dev.variate.api.Observations;
import dev.variate.api.Plugin;
import dev.variate.cli.fitting.DataColumns;
import dev.variate.cli.io.Chunks;
import dev.variate.cli.io.Output;
import dev.variate.cli.io.Shell;
import dev.variate.cli.plot.Histogram;
import dev.variate.cli.plot.ScatterPlot;
import dev.variate.cli.plot.ScatterPlot.Series;
import dev.variate.cli.plot.SvgPlot;
import dev.variate.cli.plot.TerminalPlot;
import dev.variate.fit.EmpiricalCdf;
import dev.variate.registry.Configuration;
import dev.variate.registry.Family;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Registry;
import dev.variate.registry.VectorGenerator;
import dev.variate.registry.cli.CliSupport;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "plot",
    header =
        "Draw a histogram of a generator or of data, in the terminal or as SVG; or an SVG scatter plot of vectors or of a set.",
    footer = {
      "  variate plot gamma 2 5",
      "  variate plot normal --truncate -1,2 -o normal.svg",
      "  variate plot calls.csv --column wait",
      "  variate plot --config model.yaml --column cost,delay -o model.svg",
      "  cut -f 2 calls.tsv | variate plot",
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
      description = "How many values. Default: 100000, or 5000 points of a scatter plot.")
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

  @Mixin private final TableOptions table = new TableOptions();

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
    Optional<String> data = dataFile(registry, shell);
    if (data.isPresent()) {
      List<String> lines = plotData(shell, Path.of(data.get()), svg, (int) bars);
      Output.run(shell, output.file, Chunks.lines(lines.iterator(), lines.size()));
      return;
    }
    Configuration configuration = source.configuration(registry, shell);
    if (configuration.isSet() ? table.describesFile() : table.isUsed()) {
      throw new IllegalArgumentException("the options for tables need one file, or piped numbers");
    }
    List<String> lines;
    if (!configuration.isSet() && registry.isVector(configuration)) {
      lines = scatter(registry, registry.vectorGenerator(configuration));
    } else if (coordinates != null) {
      throw new IllegalArgumentException("--coordinates applies to distributions of vectors only");
    } else if (configuration.isSet()) {
      lines = plotMembers(registry.generatorSet(configuration), svg, count, (int) bars, shell);
    } else {
      Generator generator = registry.generator(configuration);
      lines = histogram(generator.toString(), generator, svg, count, (int) bars, shell);
    }
    Output.run(shell, output.file, Chunks.lines(lines.iterator(), lines.size()));
  }

  private static List<String> histogram(
      String title, Generator generator, boolean svg, long count, int bars, Shell shell) {
    Histogram histogram = Histogram.of(generator, count, bars);
    return svg
        ? SvgPlot.lines(title, histogram, generator.distribution())
        : TerminalPlot.lines(title, histogram, shell.columns());
  }

  private List<String> plotMembers(
      GeneratorSet set, boolean svg, long count, int bars, Shell shell) {
    List<String> keys = table.keysAmong(set.keys());
    if (keys.size() == 1) {
      return histogram(keys.get(0), set.get(keys.get(0)), svg, count, bars, shell);
    } else if (keys.size() != 2 || keys.get(0).equals(keys.get(1))) {
      throw new IllegalArgumentException(
          "the file holds a set; choose one of its keys with --column, or two for a scatter plot");
    }
    int points = points();
    return ScatterPlot.lines(
        keys.get(1) + " against " + keys.get(0),
        series(set, keys.get(0), points),
        series(set, keys.get(1), points));
  }

  private static Series series(GeneratorSet set, String key, int points) {
    double[] values = new double[points];
    set.get(key).fill(values);
    return new Series(key, values, set.get(key).isWhole());
  }

  /** A word that names a generator means that, even if a file has the same name. */
  private Optional<String> dataFile(Registry registry, Shell shell) throws IOException {
    if (source.isEmpty()) {
      return !source.hasSettings() && shell.hasPipedInput() ? Optional.of("-") : Optional.empty();
    }
    Optional<String> word =
        source.soleWord().filter(name -> !name.matches("(?is).*\\.(json|ya?ml|properties)"));
    if (word.isEmpty() || table.isUsed() || word.get().matches("(?is)-|.*\\.(csv|tsv|txt|dat)")) {
      return word;
    }
    boolean isName =
        Stream.of(
                registry.engines(),
                registry.vectorFamilies(),
                registry.families().stream().map(Family::provider).toList())
            .<Plugin>flatMap(List::stream)
            .flatMap(plugin -> Stream.concat(Stream.of(plugin.name()), plugin.aliases().stream()))
            .anyMatch(name -> CliSupport.key(name).equals(CliSupport.key(word.get())));
    return word.filter(name -> !isName && !name.contains("(") && new File(name).exists());
  }

  private List<String> plotData(Shell shell, Path file, boolean svg, int bars) throws IOException {
    if (given != null || coordinates != null || source.hasSettings()) {
      throw new IllegalArgumentException(
          "-n, --seed, --truncate and the like apply to a generator, not to data");
    }
    DataColumns columns = table.read(file, shell, false);
    if (columns.names().size() > 1) {
      throw new IllegalArgumentException("plot draws one column");
    }
    Observations values = columns.observations(0);
    EmpiricalCdf cdf = EmpiricalCdf.of(values);
    if (cdf.size() == 0) {
      throw new IllegalArgumentException("all the values are censored");
    }
    Histogram histogram =
        Histogram.of(
            cdf, values.size(), bins != null ? bars : Histogram.binsFor(values.size(), bars));
    String title = columns.names().get(0);
    return svg
        ? SvgPlot.lines(title, histogram, null)
        : TerminalPlot.lines(title, histogram, shell.columns());
  }

  /** How many points a scatter plot gets, if the other options allow one. */
  private int points() {
    long count = given != null ? given : 5000;
    if (format == Format.TEXT || bins != null || count > ScatterPlot.MAX_POINTS) {
      throw new IllegalArgumentException(
          "two coordinates or keys are plotted as SVG, without --bins, and with -n at most "
              + ScatterPlot.MAX_POINTS);
    }
    return (int) count;
  }

  private List<String> scatter(Registry registry, VectorGenerator generator) {
    int points = points();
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
    double[] xs = new double[points];
    double[] ys = new double[points];
    for (int i = 0; i < points; i++) {
      double[] vector = generator.next();
      xs[i] = vector[indexes[0]];
      ys[i] = vector[indexes[1]];
    }
    return ScatterPlot.lines(
        title,
        new Series("x" + indexes[0], xs, generator.isWhole()),
        new Series("x" + indexes[1], ys, generator.isWhole()));
  }
}
