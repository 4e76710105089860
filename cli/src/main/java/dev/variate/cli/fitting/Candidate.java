package dev.variate.cli.fitting;

import dev.variate.api.Distribution;
import dev.variate.fit.FitResult;
import dev.variate.fit.GoodnessOfFit;
import java.util.Map;

/**
 * What is reported of one fit. Unlike a {@link FitResult}, it lets go of the data.
 *
 * @param params a number or an array of them for each name
 */
public record Candidate(
    String family,
    String expression,
    Distribution distribution,
    Map<String, ?> params,
    Map<String, Double> standardErrors,
    double loglik,
    double aic,
    double bic,
    double ks,
    double ad,
    boolean poor) {

  /** Computes all its statistics. */
  public static Candidate of(FitResult fit) {
    GoodnessOfFit goodness = fit.goodnessOfFit();
    return new Candidate(
        fit.family(),
        fit.expression(),
        fit.distribution(),
        fit.parameters(),
        fit.standardErrors(),
        fit.logLikelihood(),
        fit.aic(),
        fit.bic(),
        goodness.kolmogorovSmirnov(),
        goodness.andersonDarling(),
        goodness.isPoor());
  }
}
