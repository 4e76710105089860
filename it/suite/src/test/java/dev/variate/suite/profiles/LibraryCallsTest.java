package dev.variate.suite.profiles;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.variate.distributions.profiles.LibraryRandom;
import dev.variate.distributions.profiles.NumpyRandom;
import dev.variate.distributions.profiles.PythonRandom;
import dev.variate.suite.Vectors;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Programs that {@code it/scripts/library-calls.py} ran in the real libraries give the same results
 * here, through methods of the same names and with the same arguments.
 */
class LibraryCallsTest {
  /** Our names of the distributions whose tolerance is not the usual one. */
  private static final Map<String, String> OUR_NAMES =
      Map.of(
          "random", "uniform",
          "runif", "uniform",
          "vonmises", "von-mises",
          "vonmisesvariate", "von-mises",
          "pareto", "lomax");

  @TestFactory
  Stream<DynamicTest> everyProgramMatchesAcrossASnapshotAndACopy() {
    return Vectors.rows("library-calls.jsonl").stream()
        .filter(row -> row.has("calls") && Vectors.selected(row.get("id").asText()))
        .map(row -> dynamicTest(row.get("id").asText(), () -> check(row)));
  }

  private static void check(JsonNode row) throws ReflectiveOperationException {
    LibraryRandom random = Calls.seeded(row.get("profile").asText(), row.get("seed"));
    for (int i = 0; i < row.get("calls").size(); i++) {
      random = i == 4 ? Calls.resumed(random) : i == 8 ? random.copy() : random;
      JsonNode call = row.get("calls").get(i);
      String method = call.get(0).asText();
      Calls.assertMatches(
          row.get("results").get(i),
          Calls.numbers(call(random, method, call.get(1))),
          OUR_NAMES.getOrDefault(method, method),
          row.get("id").asText() + " " + call);
    }
  }

  private static Object call(LibraryRandom random, String name, JsonNode arguments)
      throws ReflectiveOperationException {
    if (name.equals("shuffle")) {
      List<Integer> items = range(arguments.get(0));
      if (random instanceof PythonRandom python) {
        python.shuffle(items);
      } else {
        ((NumpyRandom) random).shuffle(items);
      }
      return items;
    }
    if (name.equals("choice") && random instanceof PythonRandom python) {
      return python.choice(range(arguments.get(0)));
    }
    for (Method method : random.getClass().getMethods()) {
      if (method.getName().equals(name) && method.getParameterCount() == arguments.size()) {
        List<Object> values = new ArrayList<>();
        for (Class<?> type : method.getParameterTypes()) {
          values.add(as(type, arguments.get(values.size())));
        }
        if (!values.contains(null)) {
          return method.invoke(random, values.toArray());
        }
      }
    }
    throw new AssertionError("no method " + name + " takes " + arguments);
  }

  private static List<Integer> range(JsonNode n) {
    return new ArrayList<>(IntStream.range(0, n.asInt()).boxed().toList());
  }

  /** The argument as that type, or null if it is none. */
  private static Object as(Class<?> type, JsonNode argument) {
    return switch (type.getSimpleName()) {
      case "double" -> argument.isNumber() ? (Object) argument.asDouble() : null;
      case "long" -> argument.isIntegralNumber() ? (Object) argument.asLong() : null;
      case "int" -> argument.isInt() ? (Object) argument.asInt() : null;
      case "boolean" -> argument.isBoolean() ? (Object) argument.asBoolean() : null;
      case "double[]" -> argument.isArray() ? Calls.doubles(argument) : null;
      default -> null;
    };
  }
}
