package dev.variate.suite.contract;

import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.variate.api.DirectProvider;
import dev.variate.api.Distribution;
import dev.variate.api.Engine;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.Sampler;
import dev.variate.registry.DistributionFunction;
import dev.variate.registry.Family;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every family's shortcuts give the bits of a distribution that was made in the plain way. */
class FastPathsTest {
  private static final Options SEEDED = Options.defaults().seed(5);
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final double MAX = Double.MAX_VALUE;

  /** The numbers at which some sampler changes its method, and their neighbours. */
  private static final double[] MODERATE = {
    1e-100,
    1e-17,
    0.01,
    0.3,
    0.5,
    0.7,
    1,
    1.2,
    1.5,
    1.9,
    2,
    2.5,
    3,
    4,
    30,
    41,
    70,
    4096,
    4097,
    0x1p20,
    0x1p20 + 1,
    1e15,
    1e100
  };

  private static final double[] EXTREME = {
    Double.NaN,
    INF,
    -INF,
    0,
    -0.0,
    -1,
    Double.MIN_VALUE,
    1e-310,
    3e-308,
    1e-301,
    1e201,
    1e291,
    -1e291,
    3e307,
    1e308,
    MAX,
    -MAX
  };

  static Stream<String> families() {
    return Cases.distributions();
  }

  static Stream<String> directFamilies() {
    return families().filter(name -> REGISTRY.family(name).provider() instanceof DirectProvider);
  }

  /** The cases' own parameters, in turn with invalid ones. */
  @ParameterizedTest
  @MethodSource("families")
  void everyFamilyTakesArraysOfParameters(String name) {
    Family family = REGISTRY.family(name);
    List<Parameter> declared = family.parameters();
    List<double[]> rows = new ArrayList<>();
    if (declared.stream().allMatch(parameter -> parameter.kind() == Parameter.Kind.NUMBER)) {
      for (String expression : Cases.expressions(name)) {
        family
            .provider()
            .parametersOf(REGISTRY.distribution(expression))
            .map(values -> declared.stream().mapToDouble(p -> values.get(p.name())).toArray())
            .ifPresent(rows::add);
      }
    }
    for (double x : new double[] {Double.NaN, -1, 0, 1, 2.5}) {
      rows.add(DoubleStream.generate(() -> x).limit(declared.size()).toArray());
    }
    check(family, rows);
    for (int length : new int[] {0, 1, declared.size() + 1}) {
      check(family, rows.stream().map(row -> Arrays.copyOf(row, length)).toList());
    }
  }

  @ParameterizedTest
  @MethodSource("directFamilies")
  void directFamiliesAgreeOnEveryBranch(String name) {
    Family family = REGISTRY.family(name);
    SplittableRandom random = new SplittableRandom(1);
    double[] all = DoubleStream.concat(Arrays.stream(MODERATE), Arrays.stream(EXTREME)).toArray();
    double[] smooth = random.doubles(500, -2, 4).map(x -> Math.signum(x) * x * x).toArray();
    for (double[] pool : List.of(MODERATE, smooth, all)) {
      List<double[]> rows = new ArrayList<>();
      for (int i = 0; i < Sampler.BLOCK + 500; i++) {
        rows.add(
            family.parameters().stream()
                .mapToDouble(parameter -> pick(pool, parameter, pool != all, random))
                .toArray());
      }
      check(family, rows);
    }
  }

  /** So that a call with invalid parameters costs no exception. */
  @ParameterizedTest
  @MethodSource("families")
  void providersKnowWhatTheyWouldRefuse(String name) {
    Family family = REGISTRY.family(name);
    List<Parameter> declared = family.parameters();
    boolean list = declared.size() == 1 && declared.get(0).isList();
    boolean numbers = declared.stream().allMatch(each -> each.kind() == Parameter.Kind.NUMBER);
    if (family.provider() instanceof DirectProvider || !(list || numbers)) {
      return; // The former are tested above, and the latter are never asked.
    }
    SplittableRandom random = new SplittableRandom(3);
    double[] all = DoubleStream.concat(Arrays.stream(MODERATE), Arrays.stream(EXTREME)).toArray();
    for (int i = 0; i < 400; i++) {
      double[] row = declared.stream().mapToDouble(each -> pick(all, each, true, random)).toArray();
      assertEquals(
          create(family, row) != null,
          family.provider().meetsConditions(row),
          () -> name + Arrays.toString(row));
    }
  }

  /** One number outside its rule would send a whole block to single calls. */
  private static double pick(
      double[] pool, Parameter parameter, boolean valid, SplittableRandom random) {
    while (true) {
      double x = pool[random.nextInt(pool.length)];
      x = valid && parameter.isWhole() ? Math.ceil(x) : x;
      if (!valid || (x >= parameter.least() && x <= parameter.greatest())) {
        return x;
      }
    }
  }

  private static void check(Family family, List<double[]> rows) {
    Engine plain = REGISTRY.engine("splittable", SEEDED);
    Engine single = plain.copy();
    Engine kept = plain.copy();
    Engine block = plain.copy();
    Generator generator = family.generator(SEEDED);
    double[] expected = new double[rows.size()];
    double[] densities = new double[rows.size()];
    for (int i = 0; i < expected.length; i++) {
      double[] row = rows.get(i);
      Distribution d = create(family, row);
      long word = plain.nextLong();
      // First, while the distribution has no sampler yet.
      double fresh =
          d instanceof ParametricDistribution ? d.sample(kept) : family.sample(kept, row);
      expected[i] = d == null ? Double.NaN : d.sampler().sample(word);
      densities[i] = d == null ? Double.NaN : d.logPdf(1);
      double[] calls = {sample(family, single, row), generator.nextWith(row), fresh};
      for (double value : calls) {
        assertEquals(expected[i], value, () -> family.name() + Arrays.toString(row));
      }
    }
    double[][] columns =
        IntStream.range(0, rows.get(0).length)
            .mapToObj(k -> rows.stream().mapToDouble(row -> row[k]).toArray())
            .toArray(double[][]::new);
    double[] out = new double[expected.length];
    family.fill(block, out, columns);
    assertArrayEquals(expected, out);
    assertArrayEquals(plain.state(), block.state());
    double[] ones = DoubleStream.generate(() -> 1).limit(out.length).toArray();
    assertArrayEquals(densities, family.evaluateAll(DistributionFunction.LOG_PDF, ones, columns));
  }

  private static double sample(Family family, Engine engine, double[] row) {
    return switch (row.length) {
      case 1 -> family.sample(engine, row[0]);
      case 2 -> family.sample(engine, row[0], row[1]);
      case 3 -> family.sample(engine, row[0], row[1], row[2]);
      default -> family.sample(engine, row);
    };
  }

  private static Distribution create(Family family, double[] row) {
    try {
      return family.provider().create(Parameters.ofNumbers(family.parameters(), row));
    } catch (IllegalArgumentException invalid) {
      return null;
    }
  }

  /** After some millions of words, the way in which blocks are mixed depends on the processor. */
  @Test
  void longRunsKeepTheValuesOfSingleWords() {
    Engine single = REGISTRY.engine("splittable", SEEDED);
    Engine block = single.copy();
    long[] words = new long[2500];
    for (int round = 0; round < 2000; round++) {
      block.fill(words, words.length);
    }
    single.skip(2000L * words.length);
    block.fill(words, words.length);
    assertArrayEquals(single.longs(words.length).toArray(), words);
    Sampler beta = REGISTRY.distribution("beta(2.5, 5)").sampler();
    double[] out = new double[Sampler.BLOCK];
    beta.fill(words, out, 0, out.length);
    assertArrayEquals(Arrays.stream(words, 0, out.length).mapToDouble(beta::sample).toArray(), out);
  }

  @ParameterizedTest
  @MethodSource("families")
  void functionsOfArraysHaveTheBitsOfSingleCalls(String name) {
    for (String expression : Cases.expressions(name)) {
      if (REGISTRY.distribution(expression) instanceof ParametricDistribution d && hasBlocks(d)) {
        SplittableRandom random = new SplittableRandom(2);
        double[] edges = {-1, 2, -2, 37, 0.075, 0.925, 700, 0x1p-20};
        double[] x =
            Stream.of(
                    DoubleStream.generate(() -> d.sample(random)).limit(400),
                    random.doubles(400),
                    random.doubles(200, -45, 45),
                    random.longs(200).mapToDouble(Double::longBitsToDouble),
                    Arrays.stream(edges)
                        .flatMap(e -> DoubleStream.of(Math.nextDown(e), e, Math.nextUp(e))),
                    Arrays.stream(MODERATE),
                    Arrays.stream(EXTREME))
                .flatMapToDouble(part -> part)
                .toArray();
        List<String> functions =
            name.equals("normal")
                ? List.of("pdf", "logpdf", "cdf", "quantile", "sf")
                : List.of("pdf", "logpdf");
        for (String each : functions) {
          DistributionFunction function = DistributionFunction.named(each);
          double[] expected = Arrays.stream(x).map(function.bind(d)).toArray();
          assertArrayEquals(expected, function.applyAll(d, x), each + " of " + expression);
        }
      }
    }
  }

  private static boolean hasBlocks(ParametricDistribution d) {
    return d.formulas().logPdfAll(new double[0], new double[0], 0);
  }
}
