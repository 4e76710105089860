package dev.variate.cli;

import dev.variate.api.Observations;
import dev.variate.cli.fitting.FitSummary;
import dev.variate.cli.fitting.Nonparametric;
import dev.variate.fit.FitResult;
import dev.variate.fit.Fitter;
import dev.variate.fit.Ranking;
import dev.variate.registry.Family;
import dev.variate.registry.Registry;
import dev.variate.registry.cli.CliSupport;
import dev.variate.registry.streams.NumberText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which families {@code fit} tries, and with which parameters fixed. */
final class FamilyOptions {
  enum Kind {
    CONTINUOUS,
    DISCRETE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** At least one candidate, best first; the families that gave none; and what to warn of. */
  record Outcome(List<FitSummary> candidates, Map<String, String> failures, List<String> remarks) {}

  @Option(
      names = "--family",
      paramLabel = "NAME",
      split = ",",
      completionCandidates = Candidates.Distributions.class,
      description =
          "Families to try; or one of empirical, histogram and categorical. Default: the common ones.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "Try the common continuous or discrete families. Default: discrete for counts.")
  private @Nullable Kind kind;

  @Option(
      names = "--fix",
      paramLabel = "PARAM=VALUE",
      split = ",",
      description = "Hold a parameter of --family at a value.")
  private List<String> fixes = new ArrayList<>();

  /** Refuses what can be refused before the data are read. */
  void check(Registry registry) {
    boolean nonparametric =
        names.stream()
                .map(registry::family)
                .filter(family -> Nonparametric.covers(registry, family))
                .count()
            > 0;
    if (!fixed().isEmpty() && (names.isEmpty() || nonparametric)) {
      throw new IllegalArgumentException("--fix needs a --family whose parameters are numbers");
    } else if (nonparametric && names.size() > 1) {
      throw new IllegalArgumentException(
          "empirical, histogram and categorical cannot be ranked with other families");
    } else if (kind != null && !names.isEmpty()) {
      throw new IllegalArgumentException("give --kind or --family, not both");
    }
  }

  private Map<String, Double> fixed() {
    Map<String, Double> fixed = new LinkedHashMap<>();
    for (String fix : fixes) {
      String[] parts = fix.split("=", 2);
      if (parts.length < 2) {
        throw new IllegalArgumentException(
            "--fix takes a name and a value with a decimal point, as in k=1.5, but got "
                + CliSupport.quote(fix));
      } else if (fixed.put(parts[0].strip(), CliSupport.parseDouble(parts[1])) != null) {
        throw new IllegalArgumentException(parts[0].strip() + " is fixed twice");
      }
    }
    return fixed;
  }

  /**
   * Fits the families to one column.
   *
   * @param oneOfSeveral whether other columns would be lost if this one, being constant, were
   *     refused
   */
  Outcome fit(
      Registry registry, Observations data, boolean oneOfSeveral, Consumer<String> progress) {
    boolean constant = names.isEmpty() && data.min() == data.max() && !data.hasCensoring();
    if (constant && !oneOfSeveral) {
      throw new IllegalArgumentException(
          "there is nothing to fit, since the values are all equal; they are constant("
              + NumberText.of(data.min())
              + ")");
    }
    Family first = registry.family(names.isEmpty() ? "variate:empirical" : names.get(0));
    if (constant || (!names.isEmpty() && Nonparametric.covers(registry, first))) {
      FitSummary only = Nonparametric.of(registry, first, data);
      return new Outcome(
          List.of(only), Map.of(), constant ? List.of("the values are all equal") : List.of());
    }
    Fitter fitter = Fitter.of(registry, data);
    boolean discrete =
        names.isEmpty() && (kind == null ? fitter.looksLikeCounts() : kind == Kind.DISCRETE);
    List<String> tried =
        !names.isEmpty()
            ? names
            : discrete ? fitter.discreteFamilies() : fitter.continuousFamilies();
    int[] begun = {0};
    Ranking ranking =
        fitter.rank(
            tried,
            fixed(),
            name ->
                progress.accept("fitting %s (%s of %s)".formatted(name, ++begun[0], tried.size())));
    FitResult best = ranking.best();
    List<FitSummary> candidates = new ArrayList<>();
    for (FitResult fit : ranking.fits()) {
      progress.accept(
          "assessing %s (%s of %s)"
              .formatted(fit.family(), candidates.size() + 1, ranking.fits().size()));
      candidates.add(FitSummary.of(fit));
    }
    return new Outcome(
        candidates,
        ranking.failures(),
        best.isPoor() ? List.of(poorFit(best, candidates.size())) : List.of());
  }

  /** Whether the data decide between the discrete and the continuous families. */
  boolean guessesKind() {
    return names.isEmpty() && kind == null;
  }

  private static String poorFit(FitResult best, int rivals) {
    return String.format(
        Locale.ROOT,
        "%s fits badly: its cdf is up to %.2f from that of the data. --family empirical or --family histogram follows the data as they are",
        rivals > 1 ? "even the best family, " + best.family() + "," : best.family(),
        best.kolmogorovSmirnov());
  }
}
