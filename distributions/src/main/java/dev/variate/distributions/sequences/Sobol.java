package dev.variate.distributions.sequences;

import com.google.auto.service.AutoService;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.VectorDistribution;
import dev.variate.api.VectorDistributionProvider;
import java.util.List;
import java.util.Optional;

/**
 * The sequence of Sobol (1967), "On the distribution of points in a cube and the approximate
 * evaluation of integrals", from the origin on, with the direction numbers of Joe and Kuo (2008).
 * In each coordinate, the first 2^m points have one in each of 2^m equal strata.
 */
public record Sobol(int dimension, boolean scramble) implements CubeSequence {
  /** Checks the dimension. */
  public Sobol {
    D.check(dimension);
  }

  @Override
  public Coordinate coordinateOf(int number, long word) {
    return new SobolCoordinate(number, scramble, word);
  }

  /** Offers this sequence as {@code sobol}. */
  @AutoService(VectorDistributionProvider.class)
  public static final class Provider implements VectorDistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "sobol";
    }

    @Override
    public String summary() {
      return "Sobol's quasi-random points in the unit cube of d dimensions";
    }

    @Override
    public List<Parameter> parameters() {
      return PARAMETERS;
    }

    @Override
    public Sobol create(Parameters values) {
      return new Sobol((int) values.get("d"), values.get("scramble") == 1);
    }

    @Override
    public Optional<Parameters> parametersOf(VectorDistribution distribution) {
      return distribution instanceof Sobol own ? Optional.of(own.parameters()) : Optional.empty();
    }
  }
}
