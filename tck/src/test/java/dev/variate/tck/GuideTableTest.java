package dev.variate.tck;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class GuideTableTest {
  private static final double[] EDGES = {
    -1e308, -2, -1e-300, 0, Double.MIN_VALUE, 1, 1.0001, 7, 1e308
  };
  private static final double[] LIMITS = {
    Double.NEGATIVE_INFINITY,
    -1e308,
    0,
    Double.MIN_VALUE,
    3,
    1e308,
    Double.POSITIVE_INFINITY,
    Double.NaN
  };

  @Test
  void countsTheEdgesBelowAValueWhateverItsRange() {
    for (double from : LIMITS) {
      for (double to : LIMITS) {
        GuideTable table = new GuideTable(EDGES, from, to);
        for (double edge : EDGES) {
          for (double x : new double[] {Math.nextDown(edge), edge, Math.nextUp(edge), 2 * edge}) {
            assertEquals(Arrays.stream(EDGES).filter(e -> e < x).count(), table.indexOf(x));
          }
        }
      }
    }
  }
}
