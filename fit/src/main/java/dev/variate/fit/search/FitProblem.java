package dev.variate.fit.search;

import dev.variate.api.Distribution;
import dev.variate.api.Observations;
import dev.variate.api.Parameters;
import dev.variate.fit.data.Sample;
import dev.variate.registry.Family;
import dev.variate.registry.streams.NumberText;
import java.util.stream.IntStream;

/** A family, the data, and the parameters that are held fixed. Parameters go by their index. */
public final class FitProblem {
  private final Family family;
  private final Sample sample;
  private final double[] fixed;

  /** Takes a value for each parameter, which is NaN where it is to be estimated. */
  public FitProblem(Family family, Sample sample, double[] fixed) {
    this.family = family;
    this.sample = sample;
    this.fixed = fixed.clone();
  }

  /** The family. */
  public Family family() {
    return family;
  }

  /** The data. */
  public Sample sample() {
    return sample;
  }

  /** The data, as given. */
  public Observations data() {
    return sample.data();
  }

  /** The number of parameters. */
  public int size() {
    return fixed.length;
  }

  /** The name of a parameter. */
  public String name(int index) {
    return family.parameters().get(index).name();
  }

  /** Whether a parameter is held fixed. */
  public boolean isFixed(int index) {
    return !Double.isNaN(fixed[index]);
  }

  /** The parameter's fixed value, or else the estimate. */
  public double fixedOr(int index, double estimate) {
    return isFixed(index) ? fixed[index] : estimate;
  }

  /** The parameters that are to be estimated. */
  public int[] free() {
    return IntStream.range(0, fixed.length).filter(i -> !isFixed(i)).toArray();
  }

  /** This problem with one more parameter fixed. */
  public FitProblem fixing(int index, double value) {
    double[] more = fixed.clone();
    more[index] = value;
    return new FitProblem(family, sample, more);
  }

  /** The estimates, with the fixed values in their places. */
  public double[] complete(double... estimates) {
    return IntStream.range(0, fixed.length).mapToDouble(i -> fixedOr(i, estimates[i])).toArray();
  }

  /** The member of the family with these parameters. */
  public Distribution create(double[] values) {
    return family.provider().create(Parameters.ofNumbers(family.parameters(), values));
  }

  /** Refuses data that are not all integers. */
  public void requireIntegers() {
    if (!sample.allIntegers()) {
      double[] fractions =
          sample
              .rows()
              .mapToDouble(data()::value)
              .filter(x -> x != Math.rint(x))
              .limit(1)
              .toArray();
      throw outside("integers", fractions[0]);
    }
  }

  /** The refusal of data whose likelihood has no maximum. */
  public IllegalArgumentException noMaximum(String reason) {
    return new NoMaximumException(reason);
  }

  /** The refusal of a value that no member of the family could give. */
  public IllegalArgumentException outside(String rule, double value) {
    return new IllegalArgumentException(
        "the values must be " + rule + ", but one is " + NumberText.of(value));
  }
}
