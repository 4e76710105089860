package dev.variate.cli;

import dev.variate.api.Parameter;
import dev.variate.api.VectorDistribution;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.registry.streams.NumberText;
import java.util.Arrays;
import java.util.stream.Collectors;

/** What the commands say about distributions of vectors. */
final class VectorFacts {
  /** {@code describe} prints no larger covariance, and no longer mean. */
  private static final int MOST_SHOWN = 10;

  private VectorFacts() {}

  /** The name with its parameters, as in {@code dirichlet(alpha[])}. */
  static String signature(VectorDistributionProvider family) {
    return family.parameters().stream()
        .map(Parameter::toString)
        .collect(Collectors.joining(", ", family.name() + "(", ")"));
  }

  static TextTable moments(VectorDistribution distribution) {
    int dimension = distribution.dimension();
    String kind = distribution instanceof VectorDistribution.Discrete ? " (integers)" : "";
    TextTable table = new TextTable().add("dimension", dimension + kind);
    if (dimension > MOST_SHOWN) {
      return table.add(
          "moments", "too many to show; variate eval prints the mean and the covariance");
    }
    table.add("mean", row(distribution.mean()));
    double[][] covariance = distribution.covariance();
    for (int i = 0; i < dimension; i++) {
      table.add(i == 0 ? "covariance" : "", row(covariance[i]));
    }
    return table;
  }

  static String row(double[] values) {
    return Arrays.stream(values).mapToObj(NumberText::of).collect(Collectors.joining(" "));
  }
}
