package dev.variate.registry.draw;

import dev.variate.api.Parameter;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** An array for each parameter, which has a number for each position or one for all. */
public final class ParameterArrays {
  private final double[][] arrays;

  /**
   * Checks the arrays' lengths.
   *
   * @param what names the array that has the right length
   */
  public ParameterArrays(List<Parameter> declared, double[][] arrays, int length, String what) {
    for (int k = 0; k < arrays.length; k++) {
      if (arrays[k].length != length && arrays[k].length != 1) {
        boolean named = k < declared.size() && declared.get(k).kind() == Parameter.Kind.NUMBER;
        throw new IllegalArgumentException(
            "%s must hold 1 number or as many as %s (%s), but holds %s"
                .formatted(
                    named ? declared.get(k).name() : "parameters[" + k + "]",
                    what,
                    length,
                    arrays[k].length));
      }
    }
    this.arrays = arrays;
  }

  int count() {
    return arrays.length;
  }

  double[] array(int index) {
    return arrays[index];
  }

  /** Whether all positions have the same parameters, because each array holds one number. */
  public boolean isConstant() {
    for (double[] array : arrays) {
      if (array.length != 1) {
        return false;
      }
    }
    return true;
  }

  /** Puts the parameters of a position into the row, and returns that. */
  public double[] at(int position, double[] row) {
    for (int k = 0; k < arrays.length; k++) {
      row[k] = arrays[k][arrays[k].length == 1 ? 0 : position];
    }
    return row;
  }

  /** Sets each place, in order, to the result of a call with its parameters. */
  public void fill(double[] out, ToDoubleFunction<double[]> call) {
    double[] row = new double[arrays.length];
    for (int i = 0; i < out.length; i++) {
      out[i] = call.applyAsDouble(at(i, row));
    }
  }
}
