package dev.variate.suite.profiles;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import dev.variate.api.Seed;
import dev.variate.distributions.profiles.LibraryRandom;
import dev.variate.distributions.profiles.NumpyGenerator;
import dev.variate.distributions.profiles.NumpyRandomState;
import dev.variate.distributions.profiles.PythonRandom;
import dev.variate.distributions.profiles.RRandom;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Opens the object of a recorded row, and compares its results with the row's. */
final class Calls {
  private Calls() {}

  static LibraryRandom seeded(String profile, JsonNode recorded) {
    List<BigInteger> list = new ArrayList<>();
    recorded.forEach(element -> list.add(element.bigIntegerValue()));
    Seed seed = recorded.isArray() ? Seed.ofList(list) : Seed.of(recorded.asText());
    return switch (profile) {
      case "numpy" -> NumpyGenerator.defaultRng(seed);
      case "numpy-legacy" -> new NumpyRandomState(seed);
      case "python" -> new PythonRandom(seed);
      case "r" -> new RRandom(seed);
      default -> throw new AssertionError(profile);
    };
  }

  /** Another object that has been through the JSON snapshot of this one. */
  static LibraryRandom resumed(LibraryRandom random) {
    String json = random.toJSON();
    if (random instanceof NumpyGenerator) {
      return NumpyGenerator.fromJSON(json);
    }
    if (random instanceof NumpyRandomState) {
      return NumpyRandomState.fromJSON(json);
    }
    return random instanceof PythonRandom ? PythonRandom.fromJSON(json) : RRandom.fromJSON(json);
  }

  static double[] doubles(JsonNode list) {
    return IntStream.range(0, list.size()).mapToDouble(i -> list.get(i).asDouble()).toArray();
  }

  /** The numbers in a result: one number, an array or a list. */
  static List<?> numbers(Object result) {
    if (result.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(result))
          .mapToObj(i -> Array.get(result, i))
          .toList();
    }
    return result instanceof List<?> list ? list : List.of(result);
  }

  /** Integers must be equal; other values must be within the named distribution's tolerance. */
  static void assertMatches(JsonNode expected, List<?> actual, String name, String call) {
    assertEquals(expected.size(), actual.size(), call);
    for (int i = 0; i < actual.size(); i++) {
      if (actual.get(i) instanceof Double value) {
        double wanted = expected.get(i).asDouble();
        assertEquals(wanted, value, Double.isFinite(wanted) ? Tolerance.of(name, wanted) : 0, call);
      } else {
        assertEquals(expected.get(i).asText(), actual.get(i).toString(), call);
      }
    }
  }
}
