package dev.variate.cli;

import dev.variate.cli.format.Encoder;
import dev.variate.cli.format.Layout;
import dev.variate.cli.format.SampleFormat;
import dev.variate.cli.io.Output;
import dev.variate.cli.io.Shell;
import dev.variate.registry.Registry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sample",
    header = "Draw values from a distribution, an engine or a set of generators.",
    footer = {
      "  variate sample normal -n 5",
      "  variate sample levy 2 5 --seed 1234 -n 5 --snapshot s.json",
      "  variate sample --state s.json -n 5",
      "  variate sample \"gamma(alpha=2, beta=3)\" --shape 1000,3 --format npy -o g.npy",
      "  variate sample normal --profile numpy --seed 42 -n 3",
      "  variate sample dirichlet 2,3,5 -n 100 --format csv",
      "  variate sample --config set.json -n 100 --format csv"
    })
final class SampleCommand implements Subcommand {
  private static final int MAX_THREADS = 1024;
  private static final int MAX_AXES = 32;

  @Mixin private final GeneratorOptions source = new GeneratorOptions();

  @Option(
      names = {"-n", "--iter"},
      paramLabel = "N",
      converter = Count.class,
      description = "How many values, vectors or rows of a set. Endless if absent.")
  private @Nullable Long count;

  @Option(
      names = "--shape",
      paramLabel = "A,B",
      description = "Lengths of the axes, instead of -n.")
  private @Nullable String shape;

  @Option(
      names = "--skip",
      paramLabel = "N",
      converter = Count.class,
      description = "Skip N values first.")
  private long skip;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text, csv, jsonl, f64, f32 or npy. Default: as the output file ends, else text; csv for a set.")
  private @Nullable SampleFormat format;

  @Option(
      names = "--sep",
      paramLabel = "TEXT",
      description = "What stands between values, taken literally.")
  private String separator = "";

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Count.class,
      description = "Threads to use. The values stay the same.")
  private long threads = 1;

  @Option(
      names = "--snapshot",
      paramLabel = "FILE",
      description = "Save where the values ended, for --state.")
  private @Nullable Path snapshot;

  @Mixin private final OutputOption output = new OutputOption();

  @Override
  public void run(Registry registry, Shell shell) throws IOException {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new IllegalArgumentException(
          "--threads must be from 1 to " + MAX_THREADS + ", but is " + threads);
    }
    Rows columns = Rows.open(registry, source.configuration(registry, shell));
    Layout layout = columns.layout(axes(columns));
    SampleFormat chosen = format != null ? format : impliedFormat(columns, shell);
    Encoder encoder =
        chosen.encoder(layout, separator.isEmpty() ? null : separator, columns.isStdlib());
    long total = total(layout.shape());
    columns.skip(skip);
    ForkJoinPool pool = threads == 1 ? null : new ForkJoinPool((int) threads);
    try {
      boolean toPipe = snapshot != null && !output.isPlainFile();
      int chunkBytes = toPipe ? SampleChunks.ATOMIC_BYTES : SampleChunks.DEFAULT_BYTES;
      SampleChunks.Batching batching =
          new SampleChunks.Batching(chunkBytes, chosen == SampleFormat.F32, snapshot != null, pool);
      SampleChunks chunks = new SampleChunks(columns, encoder, total, batching);
      if (snapshot == null) {
        Output.run(shell, output.file, chunks);
      } else {
        Output.run(shell, output.file, chunks, snapshot, () -> chunks.snapshot(registry));
      }
    } finally {
      if (pool != null) {
        pool.shutdown();
      }
    }
  }

  private SampleFormat impliedFormat(Rows columns, Shell shell) {
    for (SampleFormat candidate : SampleFormat.values()) {
      if (candidate.name().equalsIgnoreCase(output.extension())) {
        return candidate;
      }
    }
    output.warnOfExtension(
        shell, columns.isSet() ? "CSV" : "plain lines", "; --format has jsonl, csv, npy and more");
    return columns.isSet() ? SampleFormat.CSV : SampleFormat.TEXT;
  }

  private List<Long> axes(Rows columns) {
    long rows = count == null ? Count.ENDLESS : count;
    if (shape == null) {
      return List.of(rows);
    }
    if (columns.isSet()) {
      throw new IllegalArgumentException("--shape does not apply to a set; -n gives its rows");
    }
    List<Long> axes = new ArrayList<>();
    for (String length : shape.replaceAll("^[(\\[]|,?[)\\]]$", "").split("[,xX]", -1)) {
      axes.add(Count.parse("each length in --shape", length));
    }
    if (axes.size() > MAX_AXES) {
      throw new IllegalArgumentException(
          "--shape may have " + MAX_AXES + " axes, but has " + axes.size());
    }
    if (count != null && count != total(axes)) {
      throw new IllegalArgumentException(
          "-n is " + count + ", but --shape holds " + total(axes) + " values");
    }
    return axes;
  }

  private static long total(List<Long> axes) {
    if (axes.get(0) == Count.ENDLESS) {
      return Count.ENDLESS;
    }
    try {
      return axes.stream().reduce(1L, Math::multiplyExact);
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException("the shape " + axes + " holds 2^63 values or more", e);
    }
  }
}
