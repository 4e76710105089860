package dev.variate.registry.document;

import dev.variate.api.EngineProvider;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** An engine's state as a document gives it. */
public sealed interface State extends Serializable {
  /** The words for this engine. */
  int[] words(EngineProvider engine);

  /** Our own words, or stdlib's; {@code signed} only changes the type that a snapshot states. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
  record Words(int[] data, boolean signed) implements State {
    @Override
    public int[] words(EngineProvider engine) {
      return data;
    }
  }

  /**
   * The fields of NumPy's {@code bit_generator.state}. The state of a {@code RandomState} has the
   * field {@link #SPARE} too.
   */
  record Numpy(String bitGenerator, Map<String, List<BigInteger>> fields) implements State {
    /** The field with the two words of the spare normal, high word first, or with no words. */
    static final String SPARE = "gauss";

    boolean isLegacy() {
      return fields.containsKey(SPARE);
    }

    /** The spare normal, as the profile {@code numpy-legacy} carries it. */
    int[] carry() {
      return fields.getOrDefault(SPARE, List.of()).stream()
          .mapToInt(BigInteger::intValue)
          .toArray();
    }

    @Override
    public int[] words(EngineProvider engine) {
      return engine.stateFromNumpy(fields);
    }
  }
}
