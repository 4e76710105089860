package dev.variate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.variate.api.Distribution;
import dev.variate.cli.io.Input;
import dev.variate.cli.io.Output;
import dev.variate.cli.io.Shell;
import dev.variate.cli.io.TextLines;
import dev.variate.registry.Configuration;
import dev.variate.registry.DistributionFunction;
import dev.variate.registry.Family;
import dev.variate.registry.Registry;
import dev.variate.registry.Statistic;
import dev.variate.registry.cli.CliSupport;
import dev.variate.registry.streams.NumberText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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
      "  variate eval variance gamma 2 5",
      "  variate eval mean normal --truncate 8,",
      "  variate eval logpdf \"dirichlet([2, 3])\" 0.4,0.6",
      "  variate sample normal -n 5 | variate eval cdf normal"
    })
final class EvalCommand implements Subcommand {
  private static final int CHUNK_LENGTH = 1 << 16;

  @Parameters(
      index = "0",
      paramLabel = "FUNCTION",
      completionCandidates = Candidates.Functions.class,
      description =
          "pdf, logpdf, cdf, logcdf, sf, logsf, quantile or isf; or, without X, mean, variance, standard-deviation (sd), skewness, kurtosis, entropy, median or mode. Vectors have pdf, logpdf, mean and covariance.")
  private String function = "";

  @Parameters(
      index = "1",
      paramLabel = "EXPRESSION",
      completionCandidates = Candidates.Distributions.class,
      description = "The distribution with its parameters, as one word: \"normal(10, 2)\".")
  private String expression = "";

  @Parameters(
      index = "2..*",
      paramLabel = "X",
      description = "Arguments; from standard input if absent.")
  private List<String> arguments = new ArrayList<>();

  @Mixin private final TruncateOption truncate = new TruncateOption();

  @Override
  public void run(Registry registry, Shell shell) throws IOException {
    if (CliSupport.vectorFamily(registry, expression.strip()).isPresent()) {
      evaluateVectors(registry, shell);
      return;
    }
    Optional<Statistic> statistic = statistic();
    if (statistic.isPresent()) {
      Distribution distribution = truncate.distribution(registry, withParameters(registry));
      Output.print(shell, List.of(NumberText.of(statistic.get().of(distribution))));
      return;
    }
    DoubleUnaryOperator bound = function().bind(distribution(registry));
    UnaryOperator<String> answer =
        word -> NumberText.of(bound.applyAsDouble(CliSupport.parseDouble(word)));
    if (!arguments.isEmpty() && !arguments.equals(List.of("-"))) {
      Output.print(shell, arguments.stream().map(answer).toList());
      return;
    }
    try (Input input = Input.open(null, shell)) {
      TextLines lines = new TextLines(input);
      Output.run(shell, null, () -> answers(lines, answer));
    }
  }

  private void evaluateVectors(Registry registry, Shell shell) throws IOException {
    VectorEvaluation evaluation = VectorEvaluation.named(function);
    String text = evaluation.isMoment() ? withParameters(registry) : expression.strip();
    Configuration law = truncate.apply(Configuration.fromExpression(text));
    evaluation.run(registry.vectorDistribution(law), arguments, shell);
  }

  /** A moment has no arguments, so the words after the name are parameters. */
  private String withParameters(Registry registry) {
    if (expression.contains(")") && !arguments.isEmpty()) {
      throw new IllegalArgumentException(function + " takes no argument");
    }
    List<String> words = Stream.concat(Stream.of(expression), arguments.stream()).toList();
    return ShellWords.expression(words, registry);
  }

  private Optional<Statistic> statistic() {
    try {
      return Optional.of(Statistic.named(function));
    } catch (IllegalArgumentException noStatistic) {
      return Optional.empty();
    }
  }

  private DistributionFunction function() {
    try {
      return DistributionFunction.named(function);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(CliSupport.unknown("function", function, functions()), e);
    }
  }

  static List<String> functions() {
    return Stream.concat(
            names(DistributionFunction.values()).map(CliSupport::key), names(Statistic.values()))
        .toList();
  }

  private static Stream<String> names(Enum<?>[] constants) {
    return Arrays.stream(constants).map(c -> c.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /** Words after the name are arguments here, though {@code sample} takes them as parameters. */
  private Distribution distribution(Registry registry) {
    if (!expression.contains("(") && !arguments.isEmpty() && !CliSupport.isArithmetic(expression)) {
      Family family = registry.family(expression);
      if (family.parameters().stream().anyMatch(p -> !p.isOptional())) {
        throw new IllegalArgumentException(
            "write the parameters in the expression, as in \""
                + family
                + "\"; the words after it are arguments");
      }
    }
    return truncate.distribution(registry, expression.strip());
  }

  /** Answers what has arrived, so that a person or a slow writer is not kept waiting. */
  private static @Nullable ByteBuffer answers(TextLines lines, UnaryOperator<String> answer)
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
