package dev.variate.suite.multivariate;

import static dev.variate.suite.Refusals.assertRefused;
import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.VectorDistribution;
import dev.variate.distributions.Normal;
import dev.variate.distributions.vectors.Multivariate;
import dev.variate.registry.Options;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The corners of the distributions of vectors, against closed forms. */
class VectorLawsTest {
  private static double[][] draw(VectorDistribution law, int count) {
    double[][] rows = new double[count][law.dimension()];
    REGISTRY.vectorGenerator(law, Options.defaults().seed(7)).fillRows(rows);
    return rows;
  }

  private static VectorDistribution law(String expression) {
    return REGISTRY.vectorDistribution(expression);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          multivariate-normal([0, 0], [[1, 2], [2, 1]]) | semi-definite, but covariance[0][1] is 2.0
          multivariate-normal([0, 0], [[1e-18, 2e3], [2e3, 1e24]]) | semi-definite
          multivariate-normal([0, 0], [[0, 1e-30], [1e-30, 1]]) | semi-definite
          multivariate-normal([0, 0], [[-1, 0], [0, 1]]) | negative variance
          multivariate-normal([0, 0], [[1, 0.5], [0.4, 1]]) | symmetric
          multivariate-normal([0, 0], [[1, 0], [0]]) | rows of one length
          multivariate-normal([0, 0, 0], [[1, 0], [0, 1]]) | 3 by 3
          gaussian-copula([[1, 0.9, 0.9], [0.9, 1, -0.9], [0.9, -0.9, 1]]) | coordinates [0, 1, 2]
          gaussian-copula([[1, 1, 1], [1, 1, 0.5], [1, 0.5, 1]]) | coordinates [0, 1, 2]
          gaussian-copula([[2, 0], [0, 1]]) | diagonal
          gaussian-copula([[1, 0, 0], [0, 1, 0]]) | square
          dirichlet([1, 0]) | alpha[1] is 0
          multinomial(3, [0, 0]) | above 0
          multivariate-hypergeometric([1, 2], 4) | at most the sum of counts
          von-mises-fisher([0, 0], 1) | mu must
          wishart(1, [[1, 0], [0, 1]]) | above 1
          clayton-copula(-0.5, 3) | only if d is 2
          gumbel-copula(0.5) | theta must
          joint(sphere(2), [normal, normal]) | uniform coordinates
          joint(frank-copula(1), [normal]) | must hold 2
          joint(normal, [normal]) | normal gives single values
          joint(frank-copula(1), [normal, sphere(2)]) | sphere gives vectors
          dirichlett([1, 2]) | dirichlet
          """)
  void badInputIsRefusedWithTheReason(String expression, String reason) {
    assertRefused(() -> law(expression), reason);
  }

  @Test
  void aSingularCovarianceKeepsItsSubspaceAndHasADensityThere() {
    VectorDistribution line = law("multivariate-normal([1, 2], [[9, -12], [-12, 16]])");
    for (double[] x : draw(line, 100)) {
      assertEquals(10, 4 * x[0] + 3 * x[1], 1e-13);
      assertEquals(new Normal(0, 5).logPdf(Math.hypot(x[0] - 1, x[1] - 2)), line.logPdf(x), 1e-13);
    }
    assertEquals(Double.NEGATIVE_INFINITY, line.logPdf(new double[] {1, 2.001}));
  }

  @Test
  void aThousandDimensionsOfLowRankStayInTheirSubspace() {
    int d = 1000;
    double[][] covariance = new double[d][d];
    for (int i = 0; i < d; i++) {
      for (int j = 0; j < d; j++) {
        covariance[i][j] = Math.cos(0.3 * (i - j));
      }
    }
    for (double[] x : draw(Multivariate.normal(new double[d], covariance), 3)) {
      for (int i = 2; i < d; i++) {
        assertEquals(2 * Math.cos(0.3) * x[i - 1] - x[i - 2], x[i], 1e-11);
      }
    }
  }

  @Test
  void aThousandDimensionsOfFullRankFillAsTheyDrawOneByOne() {
    int d = 1000;
    double[][] covariance = new double[d][d];
    for (int i = 0; i < d; i++) {
      for (int j = 0; j < d; j++) {
        covariance[i][j] = Math.min(i, j) + 1;
      }
    }
    VectorDistribution walk = Multivariate.normal(new double[d], covariance);
    double[] rows = new double[150 * d];
    REGISTRY.vectorGenerator(walk, Options.defaults().seed(7)).fill(rows);
    var single = REGISTRY.vectorGenerator(walk, Options.defaults().seed(7));
    single.skip(149);
    double[] last = single.next();
    assertArrayEquals(last, Arrays.copyOfRange(rows, 149 * d, 150 * d));
    double steps =
        IntStream.range(0, d)
            .mapToDouble(i -> new Normal(0, 1).logPdf(last[i] - (i == 0 ? 0 : last[i - 1])))
            .sum();
    assertEquals(steps, walk.logPdf(last), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {4.9e-324, 1e-300, 1e-5, 0.1, 1, 1e290})
  void dirichletSharesAddUpToOne(double alpha) {
    for (double[] x : draw(Multivariate.dirichlet(alpha, alpha, alpha), 200)) {
      assertEquals(1, x[0] + x[1] + x[2], 1e-15);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clayton-copula(1e100, 3)",
        "clayton-copula(1e-25)",
        "clayton-copula(-1)",
        "gumbel-copula(1e100)",
        "gumbel-copula(1.000000000000001)",
        "frank-copula(1e100)",
        "frank-copula(-1e100)",
        "frank-copula(1e-25)",
        "t-copula(1e-200, [[1, 0], [0, 1]])",
        "t-copula(1e200, [[1, 1], [1, 1]])"
      })
  void extremeCopulasKeepEvenMargins(String expression) {
    double[] u =
        Arrays.stream(draw(law(expression), 4000)).mapToDouble(x -> x[1]).sorted().toArray();
    for (int i = 0; i < u.length; i++) {
      assertTrue(u[i] > 0 && u[i] < 1);
      assertEquals((i + 0.5) / u.length, u[i], 0.045);
    }
  }

  @Test
  void normalMarginsOnAGaussianCopulaAreMultivariateNormal() {
    VectorDistribution joint =
        law("joint(gaussian-copula([[1, 0.6], [0.6, 1]]), [normal(1, 2), normal(0, 3)])");
    VectorDistribution normal = law("multivariate-normal([1, 0], [[4, 3.6], [3.6, 9]])");
    for (double[] x : new double[][] {{0, 1}, {41, 50}, {-30, 20}}) {
      assertEquals(normal.logPdf(x), joint.logPdf(x), 1e-11);
    }
    assertEquals(3.6, joint.covariance()[0][1], 1e-13);
    assertArrayEquals(draw(normal, 1)[0], draw(joint, 1)[0], 1e-13);
  }

  @Test
  void covariancesByQuadratureMatchClosedForms() {
    assertEquals(
        (4 * Math.PI * Math.PI - 39) / 12, law("clayton-copula(1)").covariance()[0][1], 1e-13);
    assertEquals(-1.0 / 12, law("clayton-copula(-1)").covariance()[0][1], 1e-13);
    String logNormals =
        "joint(gaussian-copula([[1, 0.5], [0.5, 1]]), [lognormal(0, 1), lognormal(0, 1)])";
    assertEquals(Math.E * Math.expm1(0.5), law(logNormals).covariance()[0][1], 1e-12);
    String students = "joint(t-copula(8, [[1, 0.3], [0.3, 1]]), [t(8), t(8)])";
    assertEquals(0.3 * 8 / 6, law(students).covariance()[0][1], 1e-10);
  }

  @Test
  void aNearlyUniformDirectionKeepsTheDigitsOfItsCovariance() {
    // In 3 dimensions the mean length is coth(k) - 1/k = k/3 - k^3/45 + ...
    double expected = -2e-12 / 45 * 0.6 * 0.8;
    double actual = law("von-mises-fisher([0.6, 0.8, 0], 1e-6)").covariance()[0][1];
    assertEquals(1, actual / expected, 1e-12);
  }

  @Test
  void rowsPastTheEndOfASequenceAreRefusedBeforeAnyIsDrawn() {
    var points = REGISTRY.vectorGenerator("sobol(2)", Options.defaults().seed(7));
    points.skip(((VectorDistribution.Sequence) points.distribution()).length() - 9000);
    String before = points.toJSON();
    assertRefused(() -> points.fillRows(new double[9001][2]), "cannot advance");
    assertEquals(before, points.toJSON());
  }

  /** Two equal margins in step have their variance, which sums and closed forms give. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "triangular(0, 4, 1)",
        "mixture([1, 2], [uniform(0, 1), uniform(5, 6)])",
        "poisson(3)",
        "clamp(normal(0, 1), 0, 1)"
      })
  void cornersGapsAndAtomsKeepTheCovarianceRight(String margin) {
    double[][] covariance =
        law("joint(gaussian-copula([[1, 1], [1, 1]]), [%1$s, %1$s])".formatted(margin))
            .covariance();
    assertEquals(1, covariance[0][1] / covariance[0][0], 1e-7);
  }

  @Test
  void twoEventsHaveTheCovarianceThatTheCopulasCdfGives() {
    // An event is 1 above the share 1 - p, so the covariance is C(0.7, 0.4) - 0.7 * 0.4.
    String events = ", [bernoulli(0.3), bernoulli(0.6)])";
    double clayton = Math.pow(Math.pow(0.7, -2) + Math.pow(0.4, -2) - 1, -0.5);
    assertEquals(clayton - 0.28, law("joint(clayton-copula(2)" + events).covariance()[0][1], 1e-8);
    double frank = Math.log1p(Math.expm1(9 * 0.7) * Math.expm1(9 * 0.4) / Math.expm1(9)) / 9;
    assertEquals(frank - 0.28, law("joint(frank-copula(-9)" + events).covariance()[0][1], 1e-8);
    // Sheppard's formula holds for every elliptical law.
    String halves = "joint(t-copula(3, [[1, 0.5], [0.5, 1]]), [bernoulli(0.5), bernoulli(0.5)])";
    assertEquals(Math.asin(0.5) / (2 * Math.PI), law(halves).covariance()[0][1], 1e-8);
  }

  @Test
  void spheresAndBallsHaveTheirMeasures() {
    assertEquals(1 / (16 * Math.PI), law("sphere(3, 2)").pdf(new double[] {0, 2, 0}), 1e-16);
    assertEquals(0, law("sphere(3, 2)").pdf(new double[] {0, 1, 0}));
    assertEquals(3 / (32 * Math.PI), law("ball(3, 2)").pdf(new double[] {0, 1, 0}), 1e-16);
    assertEquals(0, law("ball(3, 2)").pdf(new double[] {2, 1, 0}));
  }
}
