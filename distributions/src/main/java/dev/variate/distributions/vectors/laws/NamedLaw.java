package dev.variate.distributions.vectors.laws;

import dev.variate.api.Parameters;
import dev.variate.api.VectorDistribution;
import dev.variate.api.VectorSampler;
import dev.variate.distributions.composed.laws.StoredArguments;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A distribution of vectors as a value: a name and arguments. The law is worked out from them again
 * where it is missing, as after Kryo, which copies the other fields and calls no method.
 */
sealed class NamedLaw implements VectorDistribution {
  private static final long serialVersionUID = 1;

  private final String name;
  private final Serializable[] arguments;
  private transient @Nullable VectorLaw law;

  private NamedLaw(String name, Serializable[] arguments) {
    this.name = name;
    this.arguments = arguments;
  }

  static NamedLaw of(VectorLawProvider provider, Parameters values) {
    VectorLaw law = provider.law(values);
    String name = provider.name();
    Serializable[] arguments = StoredArguments.of(values);
    NamedLaw named;
    if (law instanceof CopulaLaw) {
      named = new OnCube(name, arguments);
    } else if (law instanceof Joint joint && joint.copula() instanceof Sequence) {
      named =
          law.isDiscrete()
              ? new IntegerSequence(name, arguments)
              : new RealSequence(name, arguments);
    } else {
      named = law.isDiscrete() ? new OnLattice(name, arguments) : new NamedLaw(name, arguments);
    }
    named.law = law;
    return named;
  }

  private Parameters bind(VectorLawProvider provider) {
    return StoredArguments.bind(provider.parameters(), arguments);
  }

  final Optional<Parameters> parametersFor(VectorLawProvider provider) {
    return provider.name().equals(name) ? Optional.of(bind(provider)) : Optional.empty();
  }

  final VectorLaw law() {
    VectorLaw made = law;
    if (made == null) {
      VectorLawProvider provider = VectorLawProvider.named(name);
      made = provider.law(bind(provider));
      law = made;
    }
    return made;
  }

  @Override
  public int dimension() {
    return law().dimension();
  }

  @Override
  public VectorSampler sampler() {
    return law();
  }

  @Override
  public double[] sample(RandomGenerator random) {
    double[] vector = new double[dimension()];
    law().fill(new long[] {random.nextLong()}, vector, 0, 1);
    return vector;
  }

  @Override
  public double logPdf(double[] x) {
    if (x.length != dimension()) {
      throw new IllegalArgumentException(
          "x must have %s coordinates, as this %s has, but has %s"
              .formatted(dimension(), name, x.length));
    }
    boolean possible = true;
    for (double coordinate : x) {
      if (Double.isNaN(coordinate)) {
        return Double.NaN;
      }
      possible &=
          Double.isFinite(coordinate)
              && (coordinate == Math.rint(coordinate) || !(this instanceof Discrete));
    }
    return possible ? law().logPdf(x) : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double[] mean() {
    return IntStream.range(0, dimension()).mapToDouble(law()::mean).toArray();
  }

  @Override
  public double[][] covariance() {
    VectorLaw known = law();
    double[][] matrix = new double[dimension()][dimension()];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = known.covariance(i, j) + 0.0;
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof NamedLaw that
        && name.equals(that.name)
        && Arrays.deepEquals(arguments, that.arguments);
  }

  @Override
  public final int hashCode() {
    return 31 * name.hashCode() + Arrays.deepHashCode(arguments);
  }

  @Override
  public final String toString() {
    return name + bind(VectorLawProvider.named(name));
  }

  /** Replaces a deserialized object with one whose arguments have been checked. */
  final Object readResolve() {
    VectorLawProvider provider = VectorLawProvider.named(name);
    return provider.create(bind(provider));
  }

  private static final class OnLattice extends NamedLaw implements Discrete {
    private static final long serialVersionUID = 1;

    OnLattice(String name, Serializable[] arguments) {
      super(name, arguments);
    }
  }

  private static final class OnCube extends NamedLaw implements Copula {
    private static final long serialVersionUID = 1;

    OnCube(String name, Serializable[] arguments) {
      super(name, arguments);
    }
  }

  /** Margins on the points of a sequence. */
  private static sealed class RealSequence extends NamedLaw implements Sequence {
    private static final long serialVersionUID = 1;

    RealSequence(String name, Serializable[] arguments) {
      super(name, arguments);
    }

    @Override
    public long length() {
      return ((Sequence) ((Joint) law()).copula()).length();
    }

    @Override
    public Points points(long key) {
      Joint joint = (Joint) law();
      Points uniform = ((Sequence) joint.copula()).points(key);
      return (index, out, offset, count) -> {
        uniform.fill(index, out, offset, count);
        joint.invert(out, offset, count);
      };
    }
  }

  private static final class IntegerSequence extends RealSequence implements Discrete {
    private static final long serialVersionUID = 1;

    IntegerSequence(String name, Serializable[] arguments) {
      super(name, arguments);
    }
  }
}
