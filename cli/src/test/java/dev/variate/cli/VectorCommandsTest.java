package dev.variate.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands, for distributions of vectors. */
class VectorCommandsTest {
  private static final String SAMPLE = "sample dirichlet 1,2,3 --seed 5";

  @TempDir Path folder;

  private static double[] expected(int rows) {
    double[] values = new double[3 * rows];
    Registry.load()
        .vectorGenerator("dirichlet([1, 2, 3])", Options.defaults().seed(5))
        .fill(values);
    return values;
  }

  @Test
  void everyFormatWritesAVectorARow() {
    List<String> text = Run.of(SAMPLE + " -n 2").lines();
    assertArrayEquals(expected(2), Run.of(SAMPLE + " -n 2").numbers());
    String first = text.get(0).replace(' ', ',');
    assertEquals(List.of("x0,x1,x2", first), Run.of(SAMPLE + " -n 1 --format csv").lines());
    assertEquals(List.of("[" + first + "]"), Run.of(SAMPLE + " -n 1 --format jsonl").lines());
    assertTrue(Run.of(SAMPLE + " --shape 4,2 --format npy").out().contains("'shape': (4, 2, 3)"));
    assertTrue(Run.of("sample multinomial 5 1,2 -n 4 --format npy").out().contains("<i8"));
    ByteBuffer floats = ByteBuffer.wrap(Run.of(SAMPLE + " -n 1 --format f32").bytes());
    assertEquals((float) expected(1)[2], floats.order(ByteOrder.LITTLE_ENDIAN).getFloat(8));
    Run.of("sample multinomial 1e12 1,2 -n 4 --format f32").assertFailed(2, "float");
  }

  @Test
  void threadsSkipsAndSnapshotsKeepTheStream() {
    assertArrayEquals(expected(20_000), Run.of(SAMPLE + " -n 20000 --threads 3").numbers());
    Path snapshot = folder.resolve("s.json");
    assertEquals(2, Run.of(SAMPLE + " --skip 1 -n 2 --snapshot", snapshot).lines().size());
    assertArrayEquals(
        Arrays.copyOfRange(expected(4), 9, 12), Run.of("sample -n 1 --state", snapshot).numbers());
  }

  @Test
  void evalTakesVectorsAsWordsOrLines() {
    String normal = "multivariate-normal([0,0],[[1,0],[0,1]])";
    double peak = -Math.log(2 * Math.PI);
    double[] both = {peak - 2.5, peak};
    assertArrayEquals(both, Run.of("eval logpdf", normal, "-1,2", "[0, 0]").numbers(), 1e-14);
    assertEquals(peak - 2.5, Run.of("eval logpdf", normal, -1, 2).numbers()[0], 1e-14);
    byte[] lines = "x0,x1\n-1,2\n\n0 0\n".getBytes(StandardCharsets.UTF_8);
    assertArrayEquals(both, Run.withInput(lines, "eval logpdf", normal).numbers(), 1e-14);
    assertEquals(List.of("1 0", "0 1"), Run.of("eval covariance", normal).lines());
    assertEquals(List.of("0.25 0.75"), Run.of("eval mean dirichlet 1,3").lines());
    Run.of("eval logpdf", normal, "1,2,3").assertFailed(2, "2 coordinates");
    Run.of("eval cdf", normal, "1,2").assertFailed(2, "logpdf");
  }

  @Test
  void plotDrawsTwoCoordinates() throws Exception {
    Path file = folder.resolve("p.svg");
    assertEquals("", Run.of("plot sphere 3 -n 50 --coordinates 0,2 -o", file).out());
    var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    assertEquals(50, svg.getElementsByTagName("circle").getLength());
    Run.of("plot sphere 3 --coordinates 0,3").assertFailed(2, "from 0 to 2");
    Run.of("plot normal --coordinates 0,1").assertFailed(2, "vectors");
  }

  @Test
  void checkRunsTheRulesForVectors() {
    String table = Run.of("check dirichlet 2,3").out();
    assertTrue(table.lines().anyMatch(line -> line.matches("passed .* covariance .*")), table);
  }

  @Test
  void familiesAreListedDescribedAndCompleted() {
    assertTrue(Run.of("list vectors").out().contains("dirichlet(alpha[])"));
    assertTrue(Run.of("describe vmf").out().contains("kappa"));
    assertTrue(Run.of("describe dirichlet 1 3").out().contains("0.25 0.75"));
    assertTrue(Run.of("completion").out().contains("clayton-copula) names='theta="));
  }
}
