package dev.variate.distributions.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Sampler;
import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** A wrong squeeze or exact test shifts too little mass for a fit test to see. */
class SqueezeTest {
  @Test
  void gammaAcceptsJustWhatThePapersTestAccepts() {
    for (double shape : new double[] {1.001, 1.3, 2.5, 30}) {
      RejectionDraw gamma = new MarsagliaTsang(shape);
      double d = shape - 1.0 / 3;
      for (long word : new SplittableRandom(1).longs(200_000).toArray()) {
        double z = Draw.normal().sample(word);
        double u = 1 - (Doubles.oneToTwo(DerivedWords.lane(word, 1)) - Doubles.NEARLY_ONE);
        double v = Math.pow(1 + z / Math.sqrt(9 * d), 3);
        boolean accepted = v > 0 && Math.log(u) < z * z / 2 + d * (1 - v + Math.log(v));
        assertEquals(accepted, !Double.isNaN(gamma.attempt(word)));
      }
    }
  }

  @Test
  void theUniformSumsDensityIsTheAlternatingSum() {
    for (int n : new int[] {LargeUniformSum.LEAST, 301}) {
      double deviation = Math.sqrt(n / 12.0);
      for (int x = n / 2; x < n / 2.0 + 8 * deviation; x++) {
        double z = (x - n / 2.0) / deviation;
        double normal = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
        assertEquals(
            exactDensity(n, x) * deviation,
            new LargeUniformSum(n).densityOverNormal(z) * normal,
            3e-15);
      }
    }
  }

  @Test
  void theUniformSumsBoundsHold() {
    for (double n : new double[] {LargeUniformSum.LEAST, 200, 1000, 1e5}) {
      for (int step = 0; step < 600; step++) {
        double z = step / 100.0;
        double ratio = new LargeUniformSum(n).densityOverNormal(z);
        assertTrue(
            ratio < 1 + 0.32 / n && ratio > 1 - (Math.pow(z, 4) + 4) / (20 * n), n + " " + z);
      }
    }
  }

  @Test
  void noSqueezeAcceptsWhatItsAppealWouldReject() {
    double[] margins = new double[Sampler.BLOCK];
    SplittableRandom random = new SplittableRandom(1);
    for (RejectionDraw draw :
        new RejectionDraw[] {new MarsagliaTsang(1e7), new LargeUniformSum(128)}) {
      long[] words = random.longs(Sampler.BLOCK).toArray();
      draw.attempt(words, new double[words.length], margins, words.length, Scratch.take());
      for (int i = 0; i < words.length; i++) {
        assertTrue(margins[i] < 0 || draw.exactTest(words[i]) >= 0);
      }
    }
  }

  private static double exactDensity(int n, int x) {
    BigInteger sum = BigInteger.ZERO;
    BigInteger signedChoices = BigInteger.ONE;
    for (int k = 0; k < x; k++) {
      sum = sum.add(signedChoices.multiply(BigInteger.valueOf(x - k).pow(n - 1)));
      signedChoices =
          signedChoices.multiply(BigInteger.valueOf(k - n)).divide(BigInteger.valueOf(k + 1));
    }
    BigInteger factorial = BigInteger.ONE;
    for (int k = 2; k < n; k++) {
      factorial = factorial.multiply(BigInteger.valueOf(k));
    }
    return new BigDecimal(sum)
        .divide(new BigDecimal(factorial), MathContext.DECIMAL128)
        .doubleValue();
  }
}
