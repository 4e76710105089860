package dev.variate.distributions.composed.laws;

import dev.variate.api.Distribution;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** Parameter values as an array that can be compared, serialized and copied field by field. */
public final class StoredArguments {
  private StoredArguments() {}

  /** The values in order. Zeros lose their sign, which a snapshot would not keep. */
  public static Serializable[] of(Parameters values) {
    return values.declared().stream()
        .map(parameter -> argument(values, parameter))
        .toArray(Serializable[]::new);
  }

  /** The inverse of {@link #of}, which checks each value against its parameter. */
  public static Parameters bind(List<Parameter> declared, Serializable[] arguments) {
    return Parameters.of(
        declared,
        Arrays.stream(arguments)
            .map(each -> each instanceof Distribution[] parts ? List.of(parts) : each)
            .toList());
  }

  private static Serializable argument(Parameters values, Parameter parameter) {
    String name = parameter.name();
    return switch (parameter.kind()) {
      case NUMBER -> values.get(name) + 0.0;
      case LIST -> withoutNegativeZero(values.getList(name));
      case MATRIX ->
          Arrays.stream(values.getMatrix(name))
              .map(StoredArguments::withoutNegativeZero)
              .toArray(double[][]::new);
      case DISTRIBUTION -> values.getDistribution(name);
      case DISTRIBUTIONS -> values.getDistributions(name).toArray(new Distribution[0]);
      case VECTOR_DISTRIBUTION -> values.getVectorDistribution(name);
    };
  }

  private static double[] withoutNegativeZero(double[] list) {
    return Arrays.stream(list).map(x -> x + 0.0).toArray();
  }
}
