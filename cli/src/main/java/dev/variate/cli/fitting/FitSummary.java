package dev.variate.cli.fitting;

import dev.variate.api.Distribution;
import dev.variate.fit.FitResult;
import java.util.Map;

/**
 * What is reported of one fit. Unlike a {@link FitResult}, it does not keep the data in memory.
 *
 * @param params a number or an array of them for each name
 */
public record FitSummary(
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
  public static FitSummary of(FitResult fit) {
    return new FitSummary(
        fit.family(),
        fit.expression(),
        fit.distribution(),
        fit.parameters(),
        fit.standardErrors(),
        fit.logLikelihood(),
        fit.aic(),
        fit.bic(),
        fit.kolmogorovSmirnov(),
        fit.andersonDarling(),
        fit.isPoor());
  }
}
