package dev.variate.suite.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.variate.api.Seed;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.registry.VectorGenerator;
import dev.variate.registry.syntax.TextDecoder;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.function.BooleanSupplier;

/**
 * Jazzer's target: the same bytes as an expression, a seed, a way of sampling, and a document in
 * each format. Only an {@link IllegalArgumentException} may escape, and whatever is accepted must
 * draw and save.
 */
public final class ParserTarget {
  private static final Registry REGISTRY = Registry.load();
  private static final Options SEEDED = Options.defaults().seed(1);

  private ParserTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, UTF_8);
    List<String> engines = REGISTRY.engines().stream().map(engine -> engine.name()).toList();
    String engine = engines.get(input.length % engines.size());
    refusable(() -> use(Configuration.fromExpression(text).withOptions(SEEDED)));
    refusable(() -> use(REGISTRY.generator("normal", SEEDED.sampling(text))));
    refusable(() -> use(REGISTRY.generator(engine, Options.defaults().seed(Seed.parse(text)))));
    refusable(() -> use(Configuration.fromJSON(TextDecoder.decode(input, ""))));
    for (String name : List.of("c", "c.yaml", "c.properties")) {
      refusable(() -> use(fromFile(input, name)));
    }
    refusable(() -> replay(Seed.parse(text)));
    refusable(() -> replay(Seed.of(text).child(text)));
    refusable(() -> use(Configuration.fromProperties(properties(text))));
  }

  private static void refusable(Runnable step) {
    try {
      step.run();
    } catch (IllegalArgumentException documented) {
      if (documented.getMessage() == null || documented instanceof NumberFormatException) {
        throw new AssertionError("a refusal must say its cause in our words", documented);
      }
    }
  }

  private static Configuration fromFile(byte[] input, String name) {
    try {
      Path file = Files.createTempFile("fuzz", name);
      try {
        return Configuration.fromFile(Files.write(file, input));
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private static void replay(Seed seed) {
    if (!Seed.parse(seed.toLiteral()).equals(seed)) {
      throw new AssertionError(seed.toLiteral() + " reads as another seed");
    }
  }

  private static Properties properties(String text) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text));
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    return properties;
  }

  private static void use(Configuration configuration) {
    if (configuration.isSet()) {
      var set = REGISTRY.generatorSet(configuration);
      String json = set.toJSON();
      if (json != null) {
        resume(
            json, () -> json.equals(REGISTRY.generatorSet(Configuration.fromJSON(json)).toJSON()));
      }
      set.keys().forEach(key -> use(set.get(key)));
    } else if (REGISTRY.isVector(configuration)) {
      use(REGISTRY.vectorGenerator(configuration));
    } else {
      use(REGISTRY.generator(configuration));
    }
  }

  private static void use(VectorGenerator generator) {
    String json = generator.toJSON();
    double[] vector = generator.next();
    if (Arrays.stream(vector).anyMatch(Double::isNaN)) {
      throw new AssertionError(generator + " gave NaN");
    }
    if (json != null) {
      resume(
          json,
          () ->
              Arrays.equals(vector, REGISTRY.vectorGenerator(Configuration.fromJSON(json)).next()));
    }
  }

  private static void use(Generator generator) {
    String json = generator.toJSON();
    // Another library's method may rightly take time in proportion to its parameters.
    boolean draws = generator.profile().equals("v1");
    double value = draws ? generator.next() : 0;
    if (Double.isNaN(value)) {
      throw new AssertionError(generator + " gave NaN");
    }
    if (json != null) {
      resume(
          json,
          () -> {
            Generator resumed = REGISTRY.fromJSON(json);
            return json.equals(resumed.toJSON()) && (!draws || resumed.next() == value);
          });
    }
  }

  private static void resume(String json, BooleanSupplier continues) {
    try {
      if (!continues.getAsBoolean()) {
        throw new AssertionError(json + " does not continue");
      }
    } catch (IllegalArgumentException e) {
      throw new AssertionError(json + " does not open", e);
    }
  }
}
