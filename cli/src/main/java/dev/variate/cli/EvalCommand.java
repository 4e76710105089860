package dev.variate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.variate.api.Distribution;
import dev.variate.cli.io.Lines;
import dev.variate.cli.io.Pump;
import dev.variate.cli.io.Shell;
import dev.variate.registry.DistributionFunction;
import dev.variate.registry.Registry;
import dev.variate.registry.Statistic;
import dev.variate.registry.streams.NumberText;
import dev.variate.registry.syntax.Names;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "eval",
    header = "Evaluate a distribution's density, tails, quantiles or moments.",
    footer = {
      "  variate eval quantile \"beta(2,5)\" 0.1 0.9",
      "  variate eval logsf normal 45",
      "  variate eval mean normal --truncate 8,",
      "  variate sample normal -n 5 | variate eval cdf normal"
    })
final class EvalCommand implements Job {
  private static final int CHUNK_LENGTH = 1 << 16;

  @Parameters(
      index = "0",
      paramLabel = "FUNCTION",
      description =
          "pdf, logpdf, cdf, logcdf, sf, logsf, quantile or isf; or, without X, mean, variance, standard-deviation, skewness, kurtosis, entropy, median or mode.")
  private String function = "";

  @Parameters(
      index = "1",
      paramLabel = "EXPRESSION",
      completionCandidates = Candidates.Distributions.class,
      description = "The distribution with its parameters.")
  private String expression = "";

  @Parameters(
      index = "2..*",
      paramLabel = "X",
      description = "Arguments; from standard input if absent.")
  private List<String> arguments = new ArrayList<>();

  @Mixin private final TruncateOption truncate = new TruncateOption();

  @Override
  public void run(Registry registry, Shell shell) throws IOException {
    Distribution distribution = truncate.distribution(registry, expression);
    if (Arrays.stream(Statistic.values())
        .anyMatch(s -> Names.key(s.name()).equals(Names.key(function)))) {
      if (!arguments.isEmpty()) {
        throw new IllegalArgumentException(
            function
                + " takes no argument; parameters go in the expression, as in \"gamma(2, 5)\"");
      }
      Pump.print(shell, List.of(NumberText.of(Statistic.named(function).of(distribution))));
      return;
    }
    DoubleUnaryOperator bound = DistributionFunction.named(function).bind(distribution);
    UnaryOperator<String> answer = word -> NumberText.of(bound.applyAsDouble(Words.number(word)));
    if (!arguments.isEmpty() && !arguments.equals(List.of("-"))) {
      Pump.print(shell, arguments.stream().map(answer).toList());
      return;
    }
    try (Lines lines = Lines.open(null, shell)) {
      Pump.run(shell, null, () -> answers(lines, answer));
    }
  }

  /** Answers what has arrived, so that a person or a slow writer is not kept waiting. */
  private static @Nullable ByteBuffer answers(Lines lines, UnaryOperator<String> answer)
      throws IOException {
    if (!lines.hasNext()) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    do {
      for (String word : lines.next().split("\\s+", -1)) {
        try {
          text.append(word.isEmpty() ? "" : answer.apply(word) + "\n");
        } catch (IllegalArgumentException e) {
          throw new IllegalArgumentException(lines.place() + ": " + e.getMessage(), e);
        }
      }
    } while (text.length() < CHUNK_LENGTH && lines.isReady() && lines.hasNext());
    return UTF_8.encode(text.toString());
  }
}
