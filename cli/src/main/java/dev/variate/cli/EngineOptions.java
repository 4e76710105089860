package dev.variate.cli;

import dev.variate.api.Engine;
import dev.variate.api.Seed;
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
      names = "--prng",
      paramLabel = "ENGINE",
      completionCandidates = Candidates.Engines.class,
      description = "The engine; see \"variate list engines\".")
  @Nullable String prng;

  Options options() {
    Options options = prng == null ? Options.defaults() : Options.defaults().prng(prng);
    return seed == null ? options : options.seed(CliSupport.parseSeed(seed));
  }

  /** Whether the seed is text that another library would read as an integer, such as 007. */
  boolean seedIsNumericText() {
    return seed != null
        && seed.strip().matches("(?i)\\+?(\\d[\\d_]*(\\.0*)?(e\\d+)?|0x\\p{XDigit}+)")
        && Seed.of(seed).integer().isEmpty();
  }

  Engine engine(Registry registry) {
    return registry.engine(prng == null ? CliSupport.DEFAULT_ENGINE : prng, options());
  }
}
