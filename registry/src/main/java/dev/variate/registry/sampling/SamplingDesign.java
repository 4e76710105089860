package dev.variate.registry.sampling;

import dev.variate.registry.syntax.Names;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A value of the key {@code sampling}.
 *
 * @param strata the n of a Latin hypercube, or else 0
 */
public record SamplingDesign(Method method, int strata) implements Serializable {
  /** Each distribution's own sampler. */
  public static final SamplingDesign RANDOM = new SamplingDesign(Method.RANDOM, 0);

  static final SamplingDesign INVERSION = new SamplingDesign(Method.INVERSION, 0);

  /** The names, without a parameter. */
  public static final List<String> NAMES =
      Arrays.stream(Method.values()).map(Method::text).toList();

  /** The ways of sampling. */
  public enum Method {
    RANDOM,
    INVERSION,
    ANTITHETIC,
    SOBOL,
    HALTON,
    LATIN_HYPERCUBE;

    /** As a document spells it. */
    public String text() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Reads a name such as {@code sobol} or {@code latin-hypercube(100)}. */
  public static SamplingDesign parse(String text) {
    Choice choice = Choice.parse("sampling", text, NAMES);
    Method method = Method.values()[NAMES.indexOf(choice.name())];
    if (method != Method.LATIN_HYPERCUBE) {
      choice.requireNoParameter();
      return new SamplingDesign(method, 0);
    }
    double n = choice.parameter(List.of("n"), "the number of strata", "100");
    if (!(n >= 1 && n <= Integer.MAX_VALUE && n == Math.rint(n))) {
      throw new IllegalArgumentException(
          "sampling: n must be an integer from 1 to 2^31 - 1, but is not in " + Names.quote(text));
    }
    return new SamplingDesign(method, (int) n);
  }

  /** Whether the uniform numbers are a coordinate of a quasi-random sequence. */
  public boolean isSequence() {
    return method == Method.SOBOL || method == Method.HALTON;
  }

  @Override
  public String toString() {
    return strata == 0 ? method.text() : method.text() + "(" + strata + ")";
  }
}
