package dev.variate.suite.profiles;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.variate.distributions.profiles.LibraryRandom;
import dev.variate.distributions.profiles.NumpyRandomState;
import dev.variate.distributions.profiles.PythonRandom;
import dev.variate.distributions.profiles.RRandom;
import dev.variate.suite.Vectors;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The rows with several calls on one stream. A call of {@code draw} has our name and parameters.
 */
class MixedVectorsTest {
  @TestFactory
  Stream<DynamicTest> everyRowMatches() {
    return Stream.of("numpy-legacy", "python", "r")
        .flatMap(file -> Vectors.rows(file + ".jsonl").stream())
        .filter(row -> row.has("calls") && Vectors.selected(row.get("id").asText()))
        .map(row -> dynamicTest(row.get("id").asText(), () -> check(row)));
  }

  private static void check(JsonNode row) {
    LibraryRandom random =
        row.has("snapshot")
            ? NumpyRandomState.fromJSON(row.get("snapshot").toString())
            : Calls.seeded(row.get("profile").asText(), row.get("seed"));
    for (int i = 0; i < row.get("calls").size(); i++) {
      JsonNode call = row.get("calls").get(i);
      List<?> results = Calls.numbers(run(random, new Call(call)));
      int kept = call.path("last").asInt(results.size());
      Calls.assertMatches(
          row.get("results").get(i),
          results.subList(results.size() - kept, results.size()),
          call.path("name").asText(),
          call.toString());
    }
  }

  private record Call(JsonNode json) {
    String what() {
      return json.has("name") ? json.get("name").asText() : json.get("op").asText();
    }

    double parameter(int index) {
      return json.get("params").get(index).asDouble();
    }

    long integer(int index) {
      return (long) parameter(index);
    }

    long n() {
      return json.has("n") ? json.get("n").asLong() : weights().length;
    }

    int size() {
      return json.path("size").asInt(1);
    }

    boolean replace() {
      return json.path("replace").asBoolean(true);
    }

    boolean isWeighted() {
      return json.has("weights");
    }

    double[] weights() {
      return Calls.doubles(isWeighted() ? json.get("weights") : json.get("params").get(0));
    }

    double[] probabilities() {
      double total = Arrays.stream(weights()).reduce(0, Double::sum);
      return Arrays.stream(weights()).map(weight -> weight / total).toArray();
    }
  }

  private static Object run(LibraryRandom random, Call c) {
    if (random instanceof PythonRandom python) {
      return c.what().matches("categorical|choices|sample|shuffle")
          ? many(python, c)
          : Stream.generate(() -> one(python, c)).limit(c.size()).toList();
    }
    return random instanceof RRandom r ? run(r, c) : run((NumpyRandomState) random, c);
  }

  private static Object run(NumpyRandomState np, Call c) {
    int size = c.size();
    return switch (c.what()) {
      case "uniform" -> np.uniform(c.parameter(0), c.parameter(1), size);
      case "normal" -> np.normal(c.parameter(0), c.parameter(1), size);
      case "lognormal" -> np.lognormal(c.parameter(0), c.parameter(1), size);
      case "exponential" -> np.exponential(1 / c.parameter(0), size);
      case "gamma" -> np.gamma(c.parameter(0), 1 / c.parameter(1), size);
      case "beta" -> np.beta(c.parameter(0), c.parameter(1), size);
      case "t" -> np.standardT(c.parameter(0), size);
      case "cauchy" -> np.standardCauchy(size);
      case "wald" -> np.wald(c.parameter(0), c.parameter(1), size);
      case "binomial" -> np.binomial(c.integer(0), c.parameter(1), size);
      case "poisson" -> np.poisson(c.parameter(0), size);
      case "geometric" ->
          Arrays.stream(np.geometric(c.parameter(0), size)).map(k -> k - 1).toArray();
      case "negative-binomial" -> np.negativeBinomial(c.parameter(0), c.parameter(1), size);
      case "hypergeometric" ->
          np.hypergeometric(c.integer(1), c.integer(0) - c.integer(1), c.integer(2), size);
      case "discrete-uniform" -> np.randint(c.integer(0), c.integer(1) + 1, size);
      case "categorical" -> np.choice(c.n(), size, true, c.probabilities());
      case "zeta" -> np.zipf(c.parameter(0), size);
      case "permutation" -> np.permutation((int) c.n());
      case "choice" ->
          c.isWeighted()
              ? np.choice(c.n(), size, c.replace(), c.probabilities())
              : np.choice(c.n(), size, c.replace());
      default -> throw new AssertionError(c);
    };
  }

  private static Object one(PythonRandom python, Call c) {
    JsonNode json = c.json();
    return switch (c.what()) {
      case "uniform" -> python.uniform(c.parameter(0), c.parameter(1));
      case "normal" -> python.gauss(c.parameter(0), c.parameter(1));
      case "normalvariate" -> python.normalvariate(c.parameter(0), c.parameter(1));
      case "lognormal" -> python.lognormvariate(c.parameter(0), c.parameter(1));
      case "exponential" -> python.expovariate(c.parameter(0));
      case "gamma" -> python.gammavariate(c.parameter(0), 1 / c.parameter(1));
      case "beta" -> python.betavariate(c.parameter(0), c.parameter(1));
      case "discrete-uniform" -> python.randint(c.integer(0), c.integer(1));
      case "choice" -> python.randrange(c.n());
      case "getrandbits" -> python.getrandbits(json.get("bits").asInt());
      case "randrange" ->
          python.randrange(
              new BigInteger(json.get("start").asText()),
              new BigInteger(json.get("stop").asText()),
              new BigInteger(json.get("step").asText()));
      default -> throw new AssertionError(c);
    };
  }

  private static Object many(PythonRandom python, Call c) {
    if (c.what().equals("shuffle")) {
      int[] items = IntStream.range(0, (int) c.n()).toArray();
      python.shuffle(items);
      return items;
    }
    if (c.what().equals("sample")) {
      return python.sample(c.n(), c.size());
    }
    return c.isWeighted() || c.what().equals("categorical")
        ? python.choices(c.n(), c.weights(), c.size())
        : python.choices(c.n(), c.size());
  }

  private static Object run(RRandom r, Call c) {
    int size = c.size();
    return switch (c.what()) {
      case "uniform" -> r.runif(size, c.parameter(0), c.parameter(1));
      case "normal" -> r.rnorm(size, c.parameter(0), c.parameter(1));
      case "lognormal" -> r.rlnorm(size, c.parameter(0), c.parameter(1));
      case "exponential" -> r.rexp(size, c.parameter(0));
      case "gamma" -> r.rgamma(size, c.parameter(0), c.parameter(1));
      case "beta" -> r.rbeta(size, c.parameter(0), c.parameter(1));
      case "binomial" -> r.rbinom(size, c.integer(0), c.parameter(1));
      case "poisson" -> r.rpois(size, c.parameter(0));
      case "geometric" -> r.rgeom(size, c.parameter(0));
      case "negative-binomial" -> r.rnbinom(size, c.parameter(0), c.parameter(1));
      case "discrete-uniform" ->
          from(c.integer(0), r.sample(c.integer(1) - c.integer(0) + 1, size, true));
      case "categorical" -> from(0, r.sample(c.n(), size, true, c.weights()));
      case "sample" ->
          c.isWeighted()
              ? r.sample(c.n(), size, c.replace(), c.weights())
              : r.sample(c.n(), size, c.replace());
      default -> throw new AssertionError(c);
    };
  }

  private static long[] from(long first, long[] fromOne) {
    return Arrays.stream(fromOne).map(index -> first - 1 + index).toArray();
  }
}
