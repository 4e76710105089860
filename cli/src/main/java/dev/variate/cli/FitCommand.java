package dev.variate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.variate.api.Observations;
import dev.variate.cli.fitting.ColumnFits;
import dev.variate.cli.fitting.DataColumns;
import dev.variate.cli.fitting.FitJson;
import dev.variate.cli.fitting.FitSummary;
import dev.variate.cli.fitting.ModelFile;
import dev.variate.cli.io.Destination;
import dev.variate.cli.io.Output;
import dev.variate.cli.io.Shell;
import dev.variate.cli.io.StatusLine;
import dev.variate.cli.plot.FitPlot;
import dev.variate.registry.Registry;
import dev.variate.registry.cli.CliSupport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    header = "Find the distribution that data come from, by maximum likelihood.",
    footer = {
      "  variate fit calls.csv --column wait --plot fit.svg",
      "  variate fit life.csv --column hours --family weibull --censored running",
      "  variate fit calls.csv -o model.yaml && variate sample --config model.yaml -n 9",
      "  variate sample gamma 2 5 -n 1000 | variate fit"
    })
final class FitCommand implements Subcommand {
  enum Format {
    TEXT,
    JSON;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "CSV, TSV or plain numbers. Default: standard input.")
  private @Nullable Path file;

  @Mixin private final FamilyOptions families = new FamilyOptions();
  @Mixin private final TableOptions table = new TableOptions();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text or json, for standard output.")
  private Format format = Format.TEXT;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the data, the best densities and a Q-Q plot, as SVG.")
  private @Nullable Path plot;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write a set for sample --config, as .yaml or .json: the best fit of each column, and their rank correlations.")
  private @Nullable Path model;

  private final List<String> warnings = new ArrayList<>();
  private List<String> drawing = List.of();

  @Override
  public void run(Registry registry, Shell shell) throws IOException {
    checkOptions(registry, shell);
    // Both files are opened before the work, and appear only after all of it.
    try (Destination modelOut = model == null ? null : Destination.open(model, shell);
        Destination plotOut = plot == null ? null : Destination.open(plot, shell)) {
      DataColumns columns = table.read(file, shell, model != null);
      if (plot != null && columns.names().size() > 1) {
        throw new IllegalArgumentException("--plot draws one column; choose it with --column");
      }
      List<ColumnFits> fits = new ArrayList<>();
      try (StatusLine status = new StatusLine(shell)) {
        for (int c = 0; c < columns.names().size(); c++) {
          fits.add(fit(registry, columns, c, status));
        }
        if (modelOut != null) {
          status.begin("correlating the columns");
          ModelFile set = ModelFile.of(registry, columns, fits, warnings::add);
          write(modelOut, endsIn(model, "json") ? set.json() : set.yaml());
        }
      }
      write(plotOut, String.join("\n", drawing) + "\n");
      for (Destination out : new @Nullable Destination[] {modelOut, plotOut}) {
        if (out != null) {
          out.commit();
        }
      }
      print(shell, fits);
    }
  }

  private void checkOptions(Registry registry, Shell shell) throws IOException {
    if (model != null && !endsIn(model, "json|ya?ml")) {
      throw new IllegalArgumentException(
          "-o writes a set of generators, so its name must end in .yaml or .json; use > to keep the table");
    } else if (plot != null && !endsIn(plot, "svg")) {
      throw new IllegalArgumentException("--plot writes SVG; end the file's name in .svg");
    } else if (file == null && !shell.hasPipedInput()) {
      throw new IllegalArgumentException(
          "standard input is empty; give a CSV file, or numbers through a pipe");
    }
    families.check(registry);
  }

  private static boolean endsIn(@Nullable Path path, String extensions) {
    return String.valueOf(path).matches("(?is).*\\.(" + extensions + ")");
  }

  private ColumnFits fit(Registry registry, DataColumns columns, int index, StatusLine status) {
    String name = columns.names().get(index);
    String about = columns.names().size() > 1 ? CliSupport.quote(name) + ": " : "";
    Observations data = columns.observations(index);
    FamilyOptions.Outcome outcome;
    try {
      outcome =
          families.fit(
              registry, data, columns.names().size() > 1, step -> status.begin(about + step));
    } catch (IllegalArgumentException reason) {
      throw new IllegalArgumentException(about + reason.getMessage(), reason);
    }
    long censored = IntStream.range(0, data.size()).filter(data::isCensored).count();
    ColumnFits fits =
        new ColumnFits(
            name,
            data.size(),
            censored,
            data.totalWeight(),
            outcome.candidates(),
            outcome.failures());
    outcome.remarks().forEach(remark -> warnings.add(about + remark));
    if (format == Format.JSON) {
      fits.failures()
          .forEach(
              (family, reason) -> warnings.add(about + "cannot fit " + family + ": " + reason));
    }
    if (plot != null) {
      drawing =
          FitPlot.lines(name, data, fits.candidates().stream().map(FitCommand::curve).toList());
    }
    return fits;
  }

  private static FitPlot.Curve curve(FitSummary fit) {
    return new FitPlot.Curve(
        FitTable.label(fit) + String.format(Locale.ROOT, ", AIC %.1f", fit.aic()),
        fit.distribution());
  }

  private static void write(@Nullable Destination out, String text) throws IOException {
    if (out != null) {
      out.write(UTF_8.encode(text));
      out.sync();
    }
  }

  private void print(Shell shell, List<ColumnFits> fits) throws IOException {
    List<String> lines = new ArrayList<>();
    if (format == Format.JSON) {
      lines.add(FitJson.of(fits));
    } else {
      for (ColumnFits column : fits) {
        lines.addAll(lines.isEmpty() ? List.of() : List.of("", ""));
        lines.addAll(FitTable.lines(column, families.guessesKind(), shell.columns()));
      }
    }
    Output.print(shell, lines);
    warnings.forEach(shell::warn);
  }
}
