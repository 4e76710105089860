package dev.variate.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.variate.api.Observations;
import dev.variate.fit.FitResult;
import dev.variate.fit.Fitter;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.registry.streams.NumberText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import umontreal.ssj.probdist.GammaDist;
import umontreal.ssj.probdist.WeibullDist;

/** Times fitting beside SSJ and SciPy, or the command on long files, and prints a table. */
public final class Fits {
  private static final Registry REGISTRY = Registry.load();
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** The families of the ranking, with the location fixed where ours has none. */
  private static final String SCIPY =
      """
      import sys, time, warnings, numpy
      from scipy import stats
      warnings.simplefilter('ignore')
      x = numpy.loadtxt(sys.argv[1])
      start = time.perf_counter()
      for names, fixed in [('norm logistic laplace cauchy uniform gumbel_r genextreme', {}),
                           ('expon gamma weibull_min lognorm fisk invgauss invgamma rayleigh pareto lomax', {'floc': 0})]:
          for family in (getattr(stats, name) for name in names.split()):
              family.nnlf(family.fit(x, **fixed), x)
      print((time.perf_counter() - start) * 1e3)
      """;

  private Fits() {}

  /**
   * With {@code rows} it needs the command line's jar, and otherwise {@code python3} with SciPy.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.print(
        Machine.describe(Machine.jdks(List.of(Path.of(System.getProperty("java.home"))))));
    Path file = Files.createTempFile("variate-fit", ".csv");
    try {
      if (List.of(arguments).contains("rows")) {
        System.out.println(
            "\n| rows | `variate fit` in 1 GB, s | sorting alone, s | ratio |\n| --- | --- | --- | --- |");
        command(file, 1_000_000);
        command(file, 10_000_000);
      } else {
        System.out.println(
            "\n| job | variate, ms | peer | peer, ms | ratio |\n| --- | --- | --- | --- | --- |");
        estimate("gamma", "alpha", "gamma(2.5, 3)", x -> GammaDist.getMLE(x, x.length), 30);
        estimate("weibull", "k", "weibull(1.5, 3)", x -> WeibullDist.getMLE(x, x.length), 3);
        ranking(file);
      }
    } finally {
      Files.delete(file);
    }
  }

  private static void estimate(
      String family, String shape, String source, Function<double[], double[]> peer, int rounds) {
    double[] x = draw(source, 1_000_000);
    DoubleSupplier ours =
        () ->
            Fitter.of(REGISTRY, Observations.of(x))
                .fit(family)
                .parameters()
                .getOrDefault(shape, Double.NaN);
    DoubleSupplier theirs = () -> peer.apply(x)[0];
    if (Math.abs(ours.getAsDouble() / theirs.getAsDouble() - 1) > 1e-4) {
      throw new IllegalStateException("the estimates of " + family + " differ");
    }
    double ourTime = Double.POSITIVE_INFINITY;
    double theirTime = Double.POSITIVE_INFINITY;
    for (int round = 0; round < rounds; round++) {
      ourTime = Math.min(ourTime, millis(ours));
      theirTime = Math.min(theirTime, millis(theirs));
    }
    row(family + ", 1,000,000 values", ourTime, "SSJ", theirTime);
  }

  private static void ranking(Path file) throws IOException, InterruptedException {
    double[] x = draw("gamma(2.5, 3)", 100_000);
    write(file, x);
    DoubleSupplier ours =
        () ->
            Fitter.of(REGISTRY, Observations.of(x)).rank().fits().stream()
                .mapToDouble(FitResult::aic)
                .sum();
    double time = Math.min(Math.min(millis(ours), millis(ours)), millis(ours));
    row(
        "ranking 17 families, 100,000 values",
        time,
        "SciPy",
        Double.parseDouble(run("python3", "-c", SCIPY, file.toString())));
  }

  private static void command(Path file, int rows) throws IOException, InterruptedException {
    double[] x = draw("gamma(2.5, 3)", rows);
    write(file, x);
    long start = System.nanoTime();
    run(
        JAVA,
        "-Xmx1g",
        "-XX:+UseSerialGC",
        "-jar",
        "cli/target/variate.jar",
        "fit",
        file.toString());
    double seconds = (System.nanoTime() - start) * 1e-9;
    double sorting = millis(() -> Arrays.stream(x).sorted().sum()) / 1000;
    System.out.printf(
        Locale.ROOT, "| %,d | %.1f | %.2f | %.0f |%n", rows, seconds, sorting, seconds / sorting);
  }

  private static double[] draw(String expression, int size) {
    double[] values = new double[size];
    REGISTRY.generator(expression, Options.defaults().seed(1)).fill(values);
    return values;
  }

  private static void write(Path file, double[] values) throws IOException {
    try (var out = Files.newBufferedWriter(file)) {
      for (double value : values) {
        out.append(NumberText.of(value)).append('\n');
      }
    }
  }

  private static String run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command[0] + " failed");
    }
    return output;
  }

  private static double millis(DoubleSupplier work) {
    long start = System.nanoTime();
    if (Double.isNaN(work.getAsDouble())) {
      throw new IllegalStateException("the work gave NaN");
    }
    return (System.nanoTime() - start) * 1e-6;
  }

  private static void row(String job, double ours, String peer, double theirs) {
    System.out.printf(
        Locale.ROOT, "| %s | %.1f | %s | %.1f | %.1f |%n", job, ours, peer, theirs, theirs / ours);
  }
}
