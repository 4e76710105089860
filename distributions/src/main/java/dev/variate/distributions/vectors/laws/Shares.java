package dev.variate.distributions.vectors.laws;

import dev.variate.distributions.numerics.counting.Proportions;
import java.util.Arrays;
import org.apache.commons.numbers.core.Sum;

/** Weights as shares of their sum, with the moments of one categorical draw from them. */
final class Shares {
  private final double[] shares;

  /** 1 less each share. It is added up for the greatest, where a subtraction would cancel. */
  private final double[] rests;

  Shares(double[] weights) {
    Proportions proportions = Proportions.of(weights);
    shares = Arrays.stream(weights).map(proportions::share).toArray();
    rests = Arrays.stream(shares).map(share -> 1 - share).toArray();
    int greatest = Proportions.indexOfGreatest(weights);
    Sum others = Sum.create();
    for (int i = 0; i < shares.length; i++) {
      others.add(i == greatest ? 0 : shares[i]);
    }
    rests[greatest] = others.getAsDouble();
  }

  /** Whether the counts are not negative and add up to n, which is at most 2^53. */
  static boolean isSplit(double[] counts, long n) {
    long left = n;
    for (double count : counts) {
      if (count < 0 || count > (double) left) {
        return false;
      }
      left -= (long) count;
    }
    return left == 0;
  }

  int size() {
    return shares.length;
  }

  double get(int i) {
    return shares[i];
  }

  double rest(int i) {
    return rests[i];
  }

  double covariance(int i, int j) {
    return shares[i] * (i == j ? rests[i] : -shares[j]);
  }
}
