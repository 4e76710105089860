package dev.variate.distributions.spelling;

import dev.variate.api.Parameter;
import java.util.Arrays;

/** The parameters that many families have, with the names that R, SciPy and NumPy give them. */
public final class CommonParameters {
  private CommonParameters() {}

  /** A finite location. */
  public static Parameter location(String name) {
    return role(Parameter.finite(name), "the location", "loc", "location");
  }

  /** A positive scale. */
  public static Parameter scale(String name) {
    return role(Parameter.positive(name), "the scale", "scale");
  }

  /** A positive rate, which is the reciprocal of a scale. */
  public static Parameter rate(String name) {
    return role(Parameter.positive(name), "the rate", "rate");
  }

  /** A positive shape, where it is the only one. */
  public static Parameter shape(String name) {
    return role(Parameter.positive(name), "the shape", "shape");
  }

  /** The first of two positive shapes. */
  public static Parameter firstShape(String name) {
    return role(Parameter.positive(name), "the first shape", "shape1", "a", "alpha");
  }

  /** The second of two positive shapes. */
  public static Parameter secondShape(String name) {
    return role(Parameter.positive(name), "the second shape", "shape2", "b", "beta");
  }

  /** Positive degrees of freedom. */
  public static Parameter degreesOfFreedom(String name) {
    return role(Parameter.positive(name), "the degrees of freedom", "df", "dof", "nu");
  }

  /** The parameter as a noncentrality. */
  public static Parameter noncentrality(Parameter parameter) {
    return role(parameter, "the noncentrality", "ncp", "nc", "nonc", "noncentrality");
  }

  /** The parameter as a probability of success. */
  public static Parameter probability(Parameter parameter) {
    return role(parameter, "the probability of success", "prob", "probability");
  }

  /** The parameter as the lower limit. */
  public static Parameter minimum(Parameter parameter) {
    return role(parameter, "the minimum", "min", "low", "lower");
  }

  /** The parameter as the upper limit. */
  public static Parameter maximum(Parameter parameter) {
    return role(parameter, "the maximum", "max", "high", "upper");
  }

  /** The parameter as the standard deviation. */
  public static Parameter sd(Parameter parameter) {
    return role(parameter, "the standard deviation", "sd", "std", "stddev", "stdev");
  }

  /** A parameter that is named for its role needs no words to explain it. */
  private static Parameter role(Parameter parameter, String meaning, String... names) {
    String[] others =
        Arrays.stream(names).filter(name -> !name.equals(parameter.name())).toArray(String[]::new);
    return parameter.alias(others).meaning(parameter.name().equals(names[0]) ? "" : meaning);
  }
}
