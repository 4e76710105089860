package dev.variate.cli;

import dev.variate.cli.fitting.DataColumns;
import dev.variate.cli.io.Input;
import dev.variate.cli.io.IoErrors;
import dev.variate.cli.io.Shell;
import dev.variate.cli.io.StatusLine;
import dev.variate.cli.table.DataTable;
import dev.variate.cli.table.DataTable.Request;
import dev.variate.cli.table.DataTable.Role;
import dev.variate.cli.table.DecimalMark;
import dev.variate.cli.table.Dialect;
import dev.variate.registry.cli.CliSupport;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which columns of a table a command reads, and how. */
final class TableOptions {
  private static final int MAX_COLUMNS = 256;

  @Option(
      names = {"--column", "--columns"},
      paramLabel = "COLUMN",
      description = "The values: a name, or a position from 1. fit takes several.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = {"--weights", "--weight"},
      paramLabel = "COLUMN",
      description = "How many times each row counts.")
  private @Nullable String weights;

  @Option(
      names = "--censored",
      paramLabel = "COLUMN",
      description = "Holds 1 where the true value is above the one given, and else 0.")
  private @Nullable String censored;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "comma, semicolon, tab, space, none or any sign. Default: detected.")
  private @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma. Default: detected.")
  private @Nullable String decimal;

  @Option(
      names = "--header",
      paramLabel = "LINE",
      converter = Count.class,
      description = "The line with the columns' names, or 0 for none. Default: detected.")
  private @Nullable Long header;

  boolean isUsed() {
    return !columns.isEmpty() || describesFile();
  }

  /** Whether any option is given that makes sense for a file of data alone. */
  boolean describesFile() {
    return Stream.of(weights, censored, delimiter, decimal, header).anyMatch(Objects::nonNull);
  }

  /** The keys of a set that the columns name, as they are headed in the output of sample. */
  List<String> keysAmong(List<String> keys) {
    return columns.stream()
        .flatMap(
            name ->
                keys.contains(name)
                    ? Stream.of(name)
                    : Stream.of(name.split(",", -1)).map(String::strip))
        .toList();
  }

  /**
   * Reads the columns, and says what it left out.
   *
   * @param all whether to take all columns of numbers if none is named, or to insist on one
   */
  DataColumns read(@Nullable Path file, Shell shell, boolean all) throws IOException {
    Dialect dialect = new Dialect(delimiter(), decimal(), header);
    List<String> wanted =
        Stream.concat(
                columns.stream()
                    .flatMap(name -> Stream.concat(Stream.of(name), Stream.of(name.split(",")))),
                Stream.of(weights, censored))
            .filter(name -> name != null && !name.isBlank())
            .toList();
    List<String> notes = new ArrayList<>();
    DataColumns data;
    try (Input input = Input.open(file, shell);
        StatusLine status = new StatusLine(shell)) {
      try {
        data = read(new DataTable(input, dialect, wanted), input.name(), all, notes, status);
      } catch (UncheckedIOException e) {
        throw IoErrors.of("cannot read " + input.name(), Objects.requireNonNull(e.getCause()));
      } catch (IOException e) {
        throw IoErrors.of("cannot read " + input.name(), e);
      }
    }
    for (int c = 0; c < data.names().size(); c++) {
      int missing = data.rows() - data.present(c);
      if (missing > 0 && missing < data.rows()) {
        notes.add(
            String.format(
                Locale.ROOT,
                "left out %,d empty or NA %s of %s",
                missing,
                missing == 1 ? "cell" : "cells",
                CliSupport.quote(data.names().get(c))));
      }
    }
    notes.forEach(shell::warn);
    return data;
  }

  private DataColumns read(
      DataTable table, String source, boolean all, List<String> notes, StatusLine status) {
    List<Request> extras = new ArrayList<>();
    if (weights != null) {
      extras.add(new Request(table.find(weights), Role.WEIGHT));
    }
    if (censored != null) {
      extras.add(new Request(table.find(censored), Role.FLAG));
    }
    List<Integer> taken = extras.stream().map(Request::column).toList();
    List<Integer> chosen =
        columns.isEmpty() ? choose(table, source, taken, all, notes) : named(table);
    List<String> names = chosen.stream().map(table::name).toList();
    if (chosen.size() > MAX_COLUMNS) {
      throw new IllegalArgumentException(
          chosen.size()
              + " columns are over the limit of "
              + MAX_COLUMNS
              + "; choose with --column");
    } else if (censored != null && chosen.size() > 1) {
      throw new IllegalArgumentException("--censored goes with one --column");
    } else if (chosen.stream().anyMatch(taken::contains)
        || taken.stream().distinct().count() < taken.size()) {
      throw new IllegalArgumentException(
          "--column, --weights and --censored must name different columns");
    } else if (names.stream().distinct().count() < names.size()) {
      throw new IllegalArgumentException(
          "two columns have the same name, among " + table.names(chosen));
    }
    List<Request> requests =
        Stream.concat(chosen.stream().map(c -> new Request(c, Role.VALUE)), extras.stream())
            .toList();
    double[][] numbers =
        table.read(
            requests,
            notes::add,
            rows -> status.show(() -> String.format(Locale.ROOT, "reading: %,d rows", rows)));
    return new DataColumns(
        names,
        Arrays.asList(numbers).subList(0, chosen.size()),
        weights == null ? null : numbers[chosen.size()],
        censored == null ? null : numbers[numbers.length - 1]);
  }

  /** A name with commas is a list of names, unless a column has it. */
  private List<Integer> named(DataTable table) {
    return columns.stream()
        .flatMap(
            name ->
                table.has(name)
                    ? Stream.of(name)
                    : Stream.of(name.split(",", -1)).map(String::strip))
        .map(table::find)
        .distinct()
        .toList();
  }

  private static List<Integer> choose(
      DataTable table, String source, List<Integer> taken, boolean all, List<String> notes) {
    List<Integer> others =
        IntStream.range(0, table.width())
            .filter(c -> !taken.contains(c) && !table.isEmpty(c))
            .boxed()
            .toList();
    List<Integer> numeric = table.measurements().stream().filter(others::contains).toList();
    if (others.size() == 1) {
      return others;
    } else if (numeric.isEmpty()) {
      throw new IllegalArgumentException(
          source
              + " has no column of numbers"
              + (others.isEmpty() ? "" : ", among " + table.names(others)));
    } else if (numeric.size() > 1 && !all) {
      throw new IllegalArgumentException(
          source + " has numbers in " + table.names(numeric) + "; choose with --column");
    }
    List<Integer> unused = others.stream().filter(c -> !numeric.contains(c)).toList();
    if (all && !unused.isEmpty()) {
      notes.add(
          "left out the columns that hold text, nothing or row numbers: " + table.names(unused));
    }
    return numeric;
  }

  private @Nullable Character delimiter() {
    if (delimiter == null) {
      return null;
    }
    return switch (delimiter.toLowerCase(Locale.ROOT)) {
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      case "none" -> Dialect.NO_DELIMITER;
      default -> {
        if (!delimiter.matches("[\\p{Punct}\t &&[^\"]]")) {
          throw new IllegalArgumentException(
              "--delimiter must be comma, semicolon, tab, space, none or one sign, but is "
                  + CliSupport.quote(delimiter));
        }
        yield delimiter.charAt(0);
      }
    };
  }

  private @Nullable DecimalMark decimal() {
    if (decimal == null) {
      return null;
    }
    return switch (decimal.toLowerCase(Locale.ROOT)) {
      case "point", "dot", "." -> DecimalMark.POINT;
      case "comma", "," -> DecimalMark.COMMA;
      default ->
          throw new IllegalArgumentException(
              "--decimal must be point or comma, but is " + CliSupport.quote(decimal));
    };
  }
}
