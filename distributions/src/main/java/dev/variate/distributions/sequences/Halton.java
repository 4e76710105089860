package dev.variate.distributions.sequences;

import com.google.auto.service.AutoService;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.VectorDistribution;
import dev.variate.api.VectorDistributionProvider;
import java.util.List;
import java.util.Optional;

/**
 * The sequence of Halton (1960), "On the efficiency of certain quasi-random sequences of points in
 * evaluating multi-dimensional integrals", from the origin on. Coordinate j mirrors the digits of
 * the index in the base of the j-th prime.
 */
public record Halton(int dimension, boolean scramble) implements CubeSequence {
  /** Checks the dimension. */
  public Halton {
    D.check(dimension);
  }

  @Override
  public Coordinate coordinateOf(int number, long word) {
    return new RadicalInverse(number, scramble, word);
  }

  /** Offers this sequence as {@code halton}. */
  @AutoService(VectorDistributionProvider.class)
  public static final class Provider implements VectorDistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "halton";
    }

    @Override
    public String summary() {
      return "Halton's quasi-random points in the unit cube of d dimensions";
    }

    @Override
    public List<Parameter> parameters() {
      return PARAMETERS;
    }

    @Override
    public Halton create(Parameters values) {
      return new Halton((int) values.get("d"), values.get("scramble") == 1);
    }

    @Override
    public Optional<Parameters> parametersOf(VectorDistribution distribution) {
      return distribution instanceof Halton own ? Optional.of(own.parameters()) : Optional.empty();
    }
  }
}
