package dev.variate.cli;

import dev.variate.api.VectorDistribution;
import dev.variate.cli.io.Input;
import dev.variate.cli.io.Output;
import dev.variate.cli.io.Shell;
import dev.variate.cli.io.TextLines;
import dev.variate.registry.cli.CliSupport;
import dev.variate.registry.streams.NumberText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code eval} gives of a distribution of vectors. */
enum VectorEvaluation {
  PDF,
  LOG_PDF,
  MEAN,
  COVARIANCE;

  private static final int CHUNK_LENGTH = 1 << 16;

  static VectorEvaluation named(String function) {
    return switch (CliSupport.key(function)) {
      case "pdf", "pmf" -> PDF;
      case "logpdf", "logpmf" -> LOG_PDF;
      case "mean" -> MEAN;
      case "covariance", "cov" -> COVARIANCE;
      default ->
          throw new IllegalArgumentException(
              "a distribution of vectors has pdf, logpdf, mean and covariance, but not "
                  + CliSupport.quote(function));
    };
  }

  boolean isMoment() {
    return this == MEAN || this == COVARIANCE;
  }

  void run(VectorDistribution law, List<String> arguments, Shell shell) throws IOException {
    if (isMoment()) {
      double[][] rows = this == MEAN ? new double[][] {law.mean()} : law.covariance();
      Output.print(shell, Arrays.stream(rows).map(VectorFacts::row).toList());
    } else {
      evaluate(law, arguments, shell);
    }
  }

  /** Each word is a vector, unless all the words are plain numbers that make up one. */
  private void evaluate(VectorDistribution law, List<String> arguments, Shell shell)
      throws IOException {
    if (arguments.isEmpty() || arguments.equals(List.of("-"))) {
      try (Input input = Input.open(null, shell)) {
        TextLines lines = new TextLines(input);
        Output.run(shell, null, () -> answers(lines, law));
      }
      return;
    }
    boolean one =
        law.dimension() > 1 && arguments.stream().allMatch(word -> cells(word).size() <= 1);
    Stream<String> vectors = one ? Stream.of(String.join(" ", arguments)) : arguments.stream();
    Output.print(shell, vectors.map(vector -> answer(cells(vector), law)).toList());
  }

  /** A vector a line, in any of the text formats of {@code sample}. */
  private @Nullable ByteBuffer answers(TextLines lines, VectorDistribution law) throws IOException {
    if (!lines.hasNext()) {
      return null;
    }
    List<String> header = VectorRows.keys(law.dimension());
    StringBuilder text = new StringBuilder();
    do {
      List<String> cells = cells(lines.next());
      try {
        text.append(cells.isEmpty() || cells.equals(header) ? "" : answer(cells, law) + "\n");
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(lines.place() + ": " + e.getMessage(), e);
      }
    } while (text.length() < CHUNK_LENGTH && lines.isReady() && lines.hasNext());
    return StandardCharsets.UTF_8.encode(text.toString());
  }

  private static List<String> cells(String vector) {
    return Arrays.stream(vector.split("[\\s,\\[\\]\"]+", -1))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  private String answer(List<String> cells, VectorDistribution law) {
    if (cells.size() != law.dimension()) {
      throw new IllegalArgumentException(
          "a vector must have %s coordinates, but one has %s; write one as 1,2.5,3"
              .formatted(law.dimension(), cells.size()));
    }
    double[] x = cells.stream().mapToDouble(CliSupport::parseDouble).toArray();
    return NumberText.of(this == PDF ? law.pdf(x) : law.logPdf(x));
  }
}
