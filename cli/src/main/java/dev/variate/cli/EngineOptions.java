package dev.variate.cli;

import dev.variate.api.Engine;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.registry.cli.CliSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which engine a command draws from. */
final class EngineOptions {
  @Option(
      names = "--seed",
      paramLabel = "SEED",
      description = "An integer, a list such as 1,2,3, or text.")
  @Nullable String seed;

  @Option(
      names = "--stream",
      paramLabel = "KEY",
      description = "Use the seed's child stream with this key or index; may be repeated.")
  String[] streams = {};

  @Option(
      names = "--prng",
      paramLabel = "ENGINE",
      completionCandidates = Candidates.Engines.class,
      description = "The engine; see \"variate list engines\".")
  @Nullable String prng;

  Options options() {
    Options options = prng == null ? Options.defaults() : Options.defaults().prng(prng);
    for (String step : streams) {
      if (step.matches("\\d+")) {
        options = options.child(Count.parse("an index after --stream", step));
      } else if (step.isEmpty()) {
        throw new IllegalArgumentException("--stream needs a key or an index, but is empty");
      } else {
        options = options.child(step.replaceFirst("^\"(\\d*)\"$", "$1"));
      }
    }
    return seed == null ? options : options.seed(CliSupport.parseSeed(seed));
  }

  Engine engine(Registry registry) {
    return registry.engine(prng == null ? CliSupport.DEFAULT_ENGINE : prng, options());
  }
}
