package dev.variate.distributions.composed.laws;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The providers of this package by name, for typed calls and saved laws, with no registry. */
public final class Combinators {
  private static final Map<String, Combinator> ALL =
      Stream.of(
              new AffineTransform.Provider(),
              new Clamped.Provider(),
              new Constant.Provider(),
              new Empirical.Provider(),
              new Mixture.Provider(),
              new OrderStatistic.Provider(),
              new PiecewiseLinear.Provider(),
              new PiecewiseUniform.Provider(),
              new Rounded.CeilProvider(),
              new Rounded.FloorProvider(),
              new Rounded.RoundProvider())
          .collect(Collectors.toUnmodifiableMap(Combinator::name, each -> each));

  private Combinators() {}

  /** The provider with exactly this name. */
  public static Combinator named(String name) {
    Combinator found = ALL.get(name);
    if (found == null) {
      throw new IllegalArgumentException("no composed law is named " + name);
    }
    return found;
  }
}
