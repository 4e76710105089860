package dev.variate.tck;

import static dev.variate.tck.Verdict.require;

import dev.variate.api.Formulas;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.SideStream;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** The rule for {@link Formulas} that work on a block of arguments. */
record BlockFormulaChecks(String subject, ParametricDistribution d) {
  Check check() {
    return new Check(
        subject, "function-blocks", "functions of arrays equal single calls", this::blocks);
  }

  private void blocks() {
    DoubleStream odd =
        DoubleStream.of(0, 1, -1, 1e-300, 1e300, Double.NaN, Double.POSITIVE_INFINITY);
    DoubleStream usual =
        new SideStream(1)
            .longs(100)
            .mapToObj(word -> DoubleStream.of(d.sampler().sample(word), (word >>> 11) * 0x1p-53))
            .flatMapToDouble(pair -> pair);
    double[] x = DoubleStream.concat(odd, usual).toArray();
    double[] out = new double[x.length];
    Formulas formulas = d.formulas();
    requireBlock("pdf", formulas.pdfAll(x, out, x.length), x, out, d::pdf);
    requireBlock("logPdf", formulas.logPdfAll(x, out, x.length), x, out, d::logPdf);
    requireBlock("cdf", formulas.cdfAll(x, out, x.length), x, out, d::cdf);
    requireBlock("quantile", formulas.quantileAll(x, out, x.length), x, out, d::quantile);
  }

  private static void requireBlock(
      String name, boolean done, double[] x, double[] out, DoubleUnaryOperator single) {
    for (int i = 0; done && i < x.length; i++) {
      double expected = single.applyAsDouble(x[i]);
      require(
          Double.isNaN(out[i]) || Double.compare(out[i], expected) == 0,
          name + "All gives " + out[i] + " at " + x[i] + ", not " + expected);
    }
  }
}
