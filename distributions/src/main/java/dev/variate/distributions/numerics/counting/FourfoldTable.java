package dev.variate.distributions.numerics.counting;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Exact.productError;
import static dev.variate.distributions.numerics.elementary.MathConstants.LN_2;
import static dev.variate.distributions.numerics.elementary.MathConstants.TWO_PI;

import dev.variate.distributions.numerics.special.Deviance;
import dev.variate.distributions.numerics.special.Stirling;
import org.apache.commons.numbers.core.DD;

/**
 * The probabilities of the two-by-two tables of counts with given margins, by the count k in the
 * first cell: the hypergeometric law.
 *
 * <p>With Stirling's formula for each factorial, the probability is a modest factor times e^-D,
 * where D adds up the cells' deviances from their expected counts (Loader 2000). The parameters are
 * exact, so the result can be good to the last digits; far out, that takes D in double-double.
 */
public final class FourfoldTable {
  private static final double MOST_PLAIN_DEVIANCE = 6;

  private final double total;
  private final double row;
  private final double column;
  private final double rest;
  private final double marginSquares;
  private final double marginErrors;

  /** The tables of {@code total} things, with this many in the first row and first column. */
  public FourfoldTable(double total, double row, double column) {
    this.total = total;
    this.row = row;
    this.column = column;
    rest = total - row - column;
    marginSquares =
        square(row) * square(total - row) * square(column) * square(total - column) / square(total);
    marginErrors =
        error(row) + error(total - row) + error(column) + error(total - column) - error(total);
  }

  /** The ratio of neighbouring probabilities. */
  public MassRatio ratio() {
    return new MassRatio(row, -1, column, -1, rest + 1, 1);
  }

  /** The variance of each cell. */
  public double variance() {
    return row / total * ((total - row) / total) * column * ((total - column) / (total - 1));
  }

  /** The least of the likeliest counts. */
  public double mode() {
    double least = Math.max(0, -rest);
    double estimate = Math.floor((row + 1) / (total + 2) * (column + 1)) - 4;
    double k = Math.max(least, estimate);
    while (determinant(row - k, column - k, k + 1, rest + k + 1) > 0) {
      k++;
    }
    return k;
  }

  /** k minus its expected value. */
  public double deviation(double k) {
    return determinant(k, rest + k, row - k, column - k) / total;
  }

  private static double determinant(double a, double d, double b, double c) {
    return a * d - b * c + (productError(a, d) - productError(b, c));
  }

  /** The probability of a possible count k. */
  public double mass(double k) {
    double deviance = deviance(k);
    if (deviance <= MOST_PLAIN_DEVIANCE || deviance > 800) {
      return factor(k, 0, deviance);
    }
    DD precise = preciseDeviance(k, 0);
    return factor(k, 0, precise.lo()) * exp(-precise.hi());
  }

  /**
   * The log probability of a possible count, with an error near 10^-15 however close to 0 it is.
   */
  public double roughLogMass(double k) {

    return 0.5 * log(squares(k, 0)) + errors(k, 0) - deviance(k);
  }

  /**
   * The probability of k and of all counts beyond it, relative to that of k.
   *
   * @param direction 1 or -1, leading away from the mode
   */
  public double tailRatio(double k, int direction) {
    MassRatio ratio = ratio();
    if (variance() > 1e5) {
      double decay = 1 - (direction > 0 ? ratio.up(k) : ratio.down(k));
      if (decay < 0.01) {
        return integratedTailRatio(k, direction, decay);
      }
    }
    return direction > 0 ? ratio.sumUp(k) : ratio.sumDown(k);
  }

  private double integratedTailRatio(double k, int direction, double decay) {
    DD start = preciseDeviance(k, 0);
    double sum =
        SmoothSum.decaying(
            steps -> {
              double shift = direction * steps;
              return factor(k, shift, preciseDeviance(k, shift).subtract(start).hi());
            },
            Math.min(3 * Math.sqrt(variance()), 8 / Math.abs(decay)));
    return sum / factor(k, 0, 0);
  }

  /** The modest factor at the real count k + shift, times e^-deviance. */
  private double factor(double k, double shift, double deviance) {
    return Math.sqrt(squares(k, shift)) * exp(errors(k, shift) - deviance);
  }

  private double squares(double k, double shift) {
    double diagonal = square(k + shift) * square(rest + k + shift);
    return marginSquares / (diagonal * square(row - k - shift) * square(column - k - shift));
  }

  private double errors(double k, double shift) {
    double diagonal = error(k + shift) + error(rest + k + shift);
    return marginErrors - (diagonal + error(row - k - shift) + error(column - k - shift));
  }

  /** The square of the root in Stirling's formula, or 1 for 0!, which needs none. */
  private static double square(double count) {
    return count == 0 ? 1 : TWO_PI * count;
  }

  private static double error(double count) {
    return count == 0 ? 0 : Stirling.error(count);
  }

  private double deviance(double k) {
    double excess = deviation(k);
    double first = column / total;
    double second = (total - column) / total;
    return deviance(k, row * first, excess)
        + deviance(row - k, row * second, -excess)
        + deviance(column - k, (total - row) * first, -excess)
        + deviance(rest + k, (total - row) * second, excess);
  }

  /**
   * Uses the series over a wider range than {@link Deviance} does, since a logarithm costs a digit.
   */
  private static double deviance(double count, double mean, double excess) {
    double v = excess / (count + mean);
    if (Math.abs(v) < 1.0 / 6 || Math.abs(v) > 0.5) {
      return Deviance.of(count, mean, excess);
    }
    double sum = 0;
    for (int i = (int) (50 * Math.abs(v)) + 3; i >= 0; i--) {
      sum = sum * (v * v) + 1.0 / (2 * i + 3);
    }
    return v * (excess + 2 * count * (v * v) * sum);
  }

  /** The sum of x log(x / mean) over the cells; the other terms of their deviances cancel. */
  private DD preciseDeviance(double k, double shift) {
    return cell(DD.ofSum(k, shift), row, column)
        .add(cell(DD.ofSum(row - k, -shift), row, total - column))
        .add(cell(DD.ofSum(column - k, -shift), total - row, column))
        .add(cell(DD.ofSum(rest + k, shift), total - row, total - column));
  }

  private DD cell(DD count, double inRow, double inColumn) {
    if (count.hi() == 0) {
      return DD.ZERO;
    }
    return count.multiply(logRatio(count.multiply(total), DD.ofProduct(inRow, inColumn)));
  }

  /** log(x / y), by the series for 2 atanh((x - y) / (x + y)) once they are within √2. */
  private static DD logRatio(DD x, DD y) {
    int doublings = Math.getExponent(x.hi() / y.hi() * Math.sqrt(2));
    DD scaled = y.scalb(doublings);
    DD power = x.subtract(scaled).divide(x.add(scaled));
    DD square = power.square();
    DD sum = power;
    for (int n = 3; Math.abs(power.hi() * square.hi()) > 0x1p-80 * Math.abs(sum.hi()); n += 2) {
      power = power.multiply(square);
      sum = sum.add(power.divide(n));
    }
    DD ln2 = DD.ofSum(LN_2, 2.3190468138462996e-17);
    return sum.multiply(2).add(ln2.multiply(doublings));
  }
}
