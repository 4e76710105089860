package dev.variate.suite.contract;

import static dev.variate.suite.Vectors.REGISTRY;
import static dev.variate.suite.contract.Streams.SEEDED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.variate.api.Distribution;
import dev.variate.api.Engine;
import dev.variate.api.Seed;
import dev.variate.api.VectorDistribution;
import dev.variate.distributions.everyday.Alphabet;
import dev.variate.distributions.everyday.Rand;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Options;
import dev.variate.registry.VectorGenerator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What a release wrote with Java serialization still reads, and gives the same values. Each release
 * has a file under {@code serialized/}, whose rows hold a key, a digest and the bytes in Base64.
 */
final class SerializedFormsTest {
  private static final int VALUES = 40;

  /** Writes the file named by the argument. Run it with a release's jars. */
  public static void main(String[] args) throws IOException {
    GoldenFile file = new GoldenFile(Path.of(args[0]), true);
    for (Map.Entry<String, Object> each : objects().entrySet()) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(each.getValue());
      }
      String text = Base64.getEncoder().encodeToString(bytes.toByteArray());
      file.row(each.getKey(), () -> List.of(digest(each.getValue()), text));
    }
  }

  @TestFactory
  List<DynamicTest> storedObjectsStillRead() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/serialized"))) {
      for (Path path : files.toList()) {
        for (String line : Files.readAllLines(path)) {
          String[] row = line.split("\t", -1);
          tests.add(dynamicTest(path.getFileName() + " " + row[0], () -> check(row)));
        }
      }
    }
    assertFalse(tests.isEmpty());
    return tests;
  }

  private static void check(String[] row) throws Exception {
    byte[] bytes = Base64.getDecoder().decode(row[2]);
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      Object read = in.readObject();
      assertEquals(row[1], digest(read), row[0]);
      if (row[0].startsWith("distribution ")) {
        assertEquals(REGISTRY.distribution(row[0].substring("distribution ".length())), read);
      }
    }
  }

  /** Of the values that the object leads to; for a generator, of its snapshot's too. */
  private static String digest(Object object) {
    if (object instanceof Distribution distribution) {
      return digest(REGISTRY.generator(distribution, SEEDED));
    } else if (object instanceof Generator generator) {
      String drawn = Digest.of(generator.stream(VALUES).toArray());
      return drawn + Digest.of(REGISTRY.fromJSON(generator.toJSON()).stream(VALUES).toArray());
    } else if (object instanceof VectorDistribution law) {
      return digest(REGISTRY.vectorGenerator(law, SEEDED));
    } else if (object instanceof VectorGenerator vectors) {
      double[] drawn = vectors.next();
      return Digest.of(drawn)
          + Digest.of(REGISTRY.vectorGenerator(Configuration.fromJSON(vectors.toJSON())).next());
    } else if (object instanceof GeneratorSet set) {
      return set.keys().stream().map(key -> key + digest(set.get(key))).toList().toString();
    } else if (object instanceof Configuration it) {
      return digest(it.isSet() ? REGISTRY.generatorSet(it) : REGISTRY.generator(it));
    } else if (object instanceof Options options) {
      return digest(REGISTRY.generator("normal", options));
    } else if (object instanceof Seed seed) {
      return digest(SEEDED.seed(seed));
    } else if (object instanceof Rand rand) {
      return digest(rand.engine());
    } else if (object instanceof Alphabet alphabet) {
      return Digest.of(Rand.seeded(1).text(alphabet, VALUES).chars().asLongStream().toArray());
    } else if (object instanceof Random random) {
      return Digest.of(random.longs(VALUES).toArray());
    } else if (object instanceof Engine engine) {
      return Digest.of(engine.longs(VALUES).toArray()) + engine.child(1).nextInt();
    }
    // A configuration without a seed of its own.
    return digest(((Configuration) ((List<?>) object).get(0)).withOptions(SEEDED));
  }

  private static Map<String, Object> objects() {
    Map<String, Object> all = new LinkedHashMap<>();
    Cases.distributions()
        .map(Cases::expressions)
        .map(lines -> lines.get(lines.size() / 3))
        .forEach(line -> all.put("distribution " + line, REGISTRY.distribution(line)));
    Cases.truncations().forEach(cut -> all.put("truncation " + cut, cut.distribution()));
    Streams.engines().forEach(each -> all.put("engine " + each.key(), used(each.open()).engine()));
    for (String name : List.of("gamma(2, 5)", "categorical([1, 2, 3])", "sfc32")) {
      all.put("generator " + name, used(REGISTRY.generator(name, SEEDED)));
    }
    Distribution truncated = REGISTRY.distribution("poisson(3)").truncate(1, 6);
    all.put("generator truncated", used(REGISTRY.generator(truncated, SEEDED)));
    all.put("generator child", used(REGISTRY.generator("normal", SEEDED).child("a").child(2)));
    REGISTRY.profiles().stream()
        .map(profile -> profile.name())
        .forEach(
            name -> {
              Options options = SEEDED.prng("minstd").profile(name);
              all.put("generator " + name, used(REGISTRY.generator("normal(1, 2)", options)));
            });
    all.put("seed integer", Seed.of(BigInteger.TEN.pow(30)));
    all.put("seed text", Seed.of("text").child("key").child(3));
    all.put("seed list", Seed.ofList(1, 2, 3));
    all.put("options seed", SEEDED);
    all.put("options profile", SEEDED.prng("sfc64").profile("numpy"));
    all.put("options state", Options.defaults().prng("splitmix64").state(new int[] {1, 2}));
    all.put(
        "options shared",
        Options.defaults().prng("sfc32").state(new int[] {1, 2, 3, 4}).copy(false));
    all.put("options instance", Options.defaults().prng(REGISTRY.engine("pcg64", SEEDED)));
    all.put("random", REGISTRY.engine("sfc64", SEEDED).asRandom());
    all.put("rand", Rand.seeded("text"));
    all.put("alphabet", Alphabet.of("aé😀").plus(Alphabet.range('0', '9')));
    addConfigurations(all);
    addDependence(all);
    return all;
  }

  private static void addDependence(Map<String, Object> all) {
    VectorCasesTest.cases()
        .filter(line -> line.length() < 100)
        .forEach(line -> all.put("vectors " + line, REGISTRY.vectorDistribution(line)));
    VectorGenerator points = REGISTRY.vectorGenerator("sobol(3)", SEEDED);
    points.skip(7);
    all.put("generator of vectors", points);
    for (String sampling : List.of("random", "antithetic", "sobol", "latin-hypercube(16)")) {
      Configuration model =
          Configuration.fromJSON(
                  """
                  {"generators": {"a": "1 + gamma(mean=2, sd=1)", "b": "poisson(4)", "c": "normal"},
                   "correlation": [["a", "b", 0.6]], "copula": "t(4)"}""")
              .withOptions(SEEDED.sampling(sampling));
      GeneratorSet set = REGISTRY.generatorSet(model);
      set.keys().forEach(key -> used(set.get(key)));
      all.put("configuration under " + sampling, model);
      all.put("set under " + sampling, set);
      all.put("options under " + sampling, SEEDED.sampling(sampling));
    }
  }

  private static void addConfigurations(Map<String, Object> all) {
    Configuration expression = Configuration.fromExpression("gamma(2, beta=3)");
    all.put("configuration unseeded", List.of(expression));
    all.put("configuration expression", expression.withOptions(SEEDED));
    all.put("configuration with truncation", expression.withOptions(SEEDED).withTruncation(1, 2));
    all.put(
        "configuration map",
        Configuration.fromMap(Map.of("name", "beta", "params", List.of(2, 3.5), "seed", "text")));
    String set =
        """
        {"seed": 42, "prng": "sfc64", "generators": {"b": "exponential(3)", "c": "pcg64",
         "a": {"name": "gamma", "params": [2, 5], "truncate": [0.1, null], "seed": 7}}}""";
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("engine", "{'name': 'xoshiro128ss', 'seed': [1, 2]}");
    texts.put("named", "{'name': 'normal', 'params': {'sigma': 2, 'mu': 1}, 'seed': 1}");
    texts.put("list", "{'name': 'categorical', 'params': [[1, 2, 3]], 'seed': 1}");
    texts.put("bare list", "{'name': 'categorical', 'params': [1, 2, 3], 'seed': 1}");
    texts.put("two lists", "{'name': 'hyperexponential([0.4, 0.6], [1, 5])', 'seed': 1}");
    texts.put("truncation", "{'name': 'normal', 'truncate': [1, null], 'seed': 1}");
    texts.put("stream", "{'name': 'normal', 'seed': 1, 'stream': ['a', 2]}");
    texts.put("state", used(REGISTRY.generator("levy(2, 5)", SEEDED)).toJSON());
    Options stdlib = SEEDED.prng("minstd").profile("stdlib");
    texts.put("carry", used(REGISTRY.generator("box-muller", stdlib)).toJSON());
    texts.put(
        "NumPy state",
        "{'bit_generator': 'PCG64', 'state': {'state': 35399562948360463058890781895381311971,"
            + " 'inc': 87136372517582989555478159403783844777}, 'has_uint32': 1, 'uinteger': 5}");
    texts.put("set", set);
    GeneratorSet members = REGISTRY.generatorSet(Configuration.fromJSON(set));
    used(members.get("a"));
    texts.put("set snapshot", members.toJSON());
    all.put("set", members);
    texts.forEach(
        (key, text) ->
            all.put("configuration " + key, Configuration.fromJSON(text.replace('\'', '"'))));
  }

  /** An odd count of draws leaves a spare value with those methods that make pairs. */
  private static Generator used(Generator generator) {
    generator.skip(7);
    return generator;
  }
}
