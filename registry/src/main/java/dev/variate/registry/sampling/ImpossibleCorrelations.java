package dev.variate.registry.sampling;

import dev.variate.registry.syntax.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says which of a block's rank correlations contradict each other, and what would do instead. */
final class ImpossibleCorrelations {
  /** Beyond this size a search would keep the user waiting for an error. */
  private static final int MAX_SEARCHED = 64;

  private static final int MAX_SHOWN = 45;
  private static final int MAX_BLOCKS = 5;

  private final CorrelatedBlock block;
  private final RankCorrelation ranks;
  private final CorrelatedBlock scores;

  private ImpossibleCorrelations(CorrelatedBlock block, RankCorrelation ranks) {
    this.block = block;
    this.ranks = ranks;
    this.scores = block.map(ranks::scoreCorrelation);
  }

  /** Explains the first few of these blocks, none of which is possible. */
  static IllegalArgumentException refusal(
      List<CorrelatedBlock> blocks, RankCorrelation ranks, SetCopula copula) {
    return new IllegalArgumentException(
        blocks.stream()
            .limit(MAX_BLOCKS)
            .map(block -> new ImpossibleCorrelations(block, ranks).explain(copula))
            .collect(Collectors.joining(". Also, ")));
  }

  private String explain(SetCopula copula) {
    List<Integer> culprits = culprits(IntStream.range(0, block.size()).boxed().toList());
    String remedy = culprits.size() > MAX_SEARCHED ? scaling() : replacements(culprits);
    return "the correlations among %s are impossible together under the %s copula, where a pair that is not listed has 0; %s"
        .formatted(
            shortened(culprits.stream().map(i -> Names.quote(block.keys().get(i))).toList()),
            copula,
            remedy);
  }

  /** Members that are impossible together, but not without any one of them. */
  private List<Integer> culprits(List<Integer> all) {
    List<Integer> suspects = all;
    for (int needed = 0; needed < suspects.size() && needed < MAX_SEARCHED; needed++) {
      // The last of the shortest impossible prefix is needed, and goes to the front.
      List<Integer> order = suspects;
      int length =
          least(needed, order.size(), n -> scores.select(order.subList(0, n)).factor().isEmpty());
      suspects = new ArrayList<>(order.subList(0, length));
      if (length > needed) {
        suspects.add(0, suspects.remove(length - 1));
      }
      if (length > 4 * MAX_SEARCHED && needed >= 3) {
        break;
      }
    }
    return suspects.stream().sorted().toList();
  }

  private String replacements(List<Integer> culprits) {
    CorrelatedBlock given = block.select(culprits);
    CorrelatedBlock nearest = nearest(given);
    if (isPossible(replaced(culprits, nearest))) {
      return "the nearest possible values are " + changes(given, nearest);
    }
    return block.size() <= MAX_SEARCHED
        ? "the nearest possible values are " + changes(block, nearest(block))
        : "others conflict too, but the nearest possible values for these are "
            + changes(given, nearest);
  }

  private String scaling() {
    int percent = 100 - least(1, 100, cut -> isPossible(block.map(rho -> rho * (100 - cut) / 100)));
    return "all correlations linked to them are possible at " + percent + "% of their size";
  }

  /** Rounded to three decimals, and then moved inwards if the rounding needs it. */
  private CorrelatedBlock nearest(CorrelatedBlock given) {
    double[][] matrix = NearestCorrelation.to(given.map(ranks::scoreCorrelation).matrix());
    CorrelatedBlock exact = new CorrelatedBlock(given.keys(), matrix).map(ranks::spearman);
    for (double cut = 0; ; cut = Math.min(1, 2 * cut + 0x1p-12)) {
      double kept = 1 - cut;
      CorrelatedBlock rounded = exact.map(rho -> Math.rint(1000 * kept * rho) / 1000);
      if (isPossible(rounded)) {
        return rounded;
      }
    }
  }

  private boolean isPossible(CorrelatedBlock rhos) {
    return rhos.map(ranks::scoreCorrelation).factor().isPresent();
  }

  private CorrelatedBlock replaced(List<Integer> indexes, CorrelatedBlock part) {
    double[][] matrix = Arrays.stream(block.matrix()).map(double[]::clone).toArray(double[][]::new);
    for (int i = 0; i < indexes.size(); i++) {
      for (int j = 0; j < indexes.size(); j++) {
        matrix[indexes.get(i)][indexes.get(j)] = part.matrix()[i][j];
      }
    }
    return new CorrelatedBlock(block.keys(), matrix);
  }

  private static String changes(CorrelatedBlock given, CorrelatedBlock nearest) {
    List<String> changes = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      for (int j = i + 1; j < given.size(); j++) {
        double rho = nearest.matrix()[i][j];
        if (rho != given.matrix()[i][j]) {
          changes.add(
              "[%s, %s, %s]"
                  .formatted(
                      Names.quote(given.keys().get(i)),
                      Names.quote(given.keys().get(j)),
                      BigDecimal.valueOf(rho).stripTrailingZeros().toPlainString()));
        }
      }
    }
    return shortened(changes);
  }

  private static String shortened(List<String> items) {
    int more = items.size() - MAX_SHOWN;
    return more <= 0
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, MAX_SHOWN)) + " and " + more + " more";
  }

  /** The least number from low to high that passes a test which high passes. */
  private static int least(int low, int high, IntPredicate test) {
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
