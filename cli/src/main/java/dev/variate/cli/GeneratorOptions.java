package dev.variate.cli;

import dev.variate.cli.io.IoErrors;
import dev.variate.cli.io.Shell;
import dev.variate.registry.Configuration;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.registry.cli.CliSupport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What to draw: words, a file, or both. Flags override the file. */
final class GeneratorOptions {
  @Parameters(
      paramLabel = "NAME PARAM",
      completionCandidates = Candidates.Generators.class,
      description = "A name and its parameters, or an expression.")
  private List<String> words = new ArrayList<>();

  @Mixin private final EngineOptions engine = new EngineOptions();

  @Option(
      names = "--profile",
      paramLabel = "PROFILE",
      completionCandidates = Candidates.Profiles.class,
      description =
          "Whose values to give: v1, numpy, numpy-legacy, python, r, stdlib or compute-io.")
  private @Nullable String profile;

  @Option(
      names = "--sampling",
      paramLabel = "WAY",
      completionCandidates = Candidates.Samplings.class,
      description = "random, inversion, antithetic, sobol, halton or latin-hypercube(n).")
  private @Nullable String sampling;

  @Mixin private final TruncateOption truncate = new TruncateOption();

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "A generator or a set, in JSON, YAML or properties.")
  private @Nullable Path config;

  @Option(
      names = "--state",
      paramLabel = "FILE",
      description = "Continue a snapshot: ours, stdlib's or NumPy's.")
  private @Nullable Path state;

  /** Whether anything names a generator. */
  boolean isEmpty() {
    return words.isEmpty() && config == null && state == null;
  }

  /** The only word, if there is no file of a generator besides. */
  Optional<String> soleWord() {
    return words.size() == 1 && config == null && state == null
        ? Optional.of(words.get(0))
        : Optional.empty();
  }

  /** Whether a flag is given that only a generator has a use for. */
  boolean hasSettings() {
    return profile != null
        || sampling != null
        || truncate.limits != null
        || engine.seed != null
        || engine.prng != null
        || engine.streams.length > 0;
  }

  Configuration configuration(Registry registry, Shell shell) throws IOException {
    Configuration configuration = config == null ? null : read(config);
    if (state != null) {
      Configuration saved = read(state);
      if (!saved.hasState()) {
        throw new IllegalArgumentException(
            state + " holds no state; open a configuration with --config");
      }
      if (configuration != null) {
        throw new IllegalArgumentException(
            "give --config or --state, not both; a snapshot alone is enough");
      }
      if (engine.streams.length > 0) {
        throw new IllegalArgumentException(
            "--stream starts afresh, so it cannot continue --state; open the file with --config");
      }
      if (engine.seed != null) {
        shell.warn("--state wins over --seed, which is ignored");
        engine.seed = null;
      }
      configuration = saved;
    }
    if (!words.isEmpty()) {
      if (words.get(0).toLowerCase(Locale.ROOT).matches(".*\\.(json|ya?ml|properties)")) {
        throw new IllegalArgumentException(
            "a file such as " + CliSupport.quote(words.get(0)) + " goes after --config or --state");
      }
      String expression = ShellWords.expression(words, registry);
      configuration =
          configuration == null
              ? Configuration.fromExpression(expression)
              : configuration.withExpression(expression);
    }
    if (configuration == null) {
      throw new IllegalArgumentException(
          "say what to draw: a name such as normal, or --config or --state");
    }
    Options options = sampling == null ? engine.options() : engine.options().sampling(sampling);
    return truncate
        .apply(configuration)
        .withOptions(profile == null ? options : options.profile(profile));
  }

  private static Configuration read(Path file) throws IOException {
    try {
      return Configuration.fromFile(file.toString().equals("-") ? Path.of("/dev/stdin") : file);
    } catch (IOException e) {
      throw IoErrors.of("cannot read " + file, e);
    }
  }
}
