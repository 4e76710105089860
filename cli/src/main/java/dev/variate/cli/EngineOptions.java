package dev.variate.cli;

import dev.variate.api.Engine;
import dev.variate.api.Seed;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.syntax.SeedText;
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
    return seed == null ? options : options.seed(SeedText.parse(checked(seed)));
  }

  /** Whether the seed is text that another library would read as an integer, such as 007. */
  boolean seedIsNumericText() {
    return seed != null
        && seed.strip().matches("(?i)\\+?(\\d[\\d_]*(\\.0*)?(e\\d+)?|0x\\p{XDigit}+)")
        && Seed.of(seed).integer().isEmpty();
  }

  /** Outside a UTF-8 locale the JVM replaces what it cannot decode, which would change the seed. */
  private static String checked(String seed) {
    if (seed.indexOf('\ufffd') >= 0) {
      throw new IllegalArgumentException(
          "--seed has characters that this locale cannot read; set LC_ALL=C.UTF-8 or use --config");
    }
    return seed;
  }

  Engine engine(Registry registry) {
    return registry.engine(prng == null ? Catalog.DEFAULT_ENGINE : prng, options());
  }
}
