package dev.variate.cli;

import dev.variate.api.Distribution;
import dev.variate.registry.Configuration;
import dev.variate.registry.Registry;
import dev.variate.registry.cli.CliSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The interval that a distribution is confined to. */
final class TruncateOption {
  @Option(
      names = "--truncate",
      paramLabel = "LO,HI",
      description = "Confine to an interval; a limit may be left out.")
  @Nullable String limits;

  Configuration apply(Configuration configuration) {
    if (limits == null) {
      return configuration;
    }
    String[] parts = limits.replaceAll("^\\[|\\]$", "").split(",", -1);
    if (parts.length != 2) {
      throw new IllegalArgumentException(
          "--truncate must be LO,HI, but is " + CliSupport.quote(limits));
    }
    return configuration.withTruncation(
        parts[0].isBlank() ? Double.NEGATIVE_INFINITY : CliSupport.parseDouble(parts[0]),
        parts[1].isBlank() ? Double.POSITIVE_INFINITY : CliSupport.parseDouble(parts[1]));
  }

  Distribution distribution(Registry registry, String expression) {
    return registry.distribution(apply(Configuration.fromExpression(expression)));
  }
}
