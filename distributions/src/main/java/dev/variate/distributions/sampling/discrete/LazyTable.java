package dev.variate.distributions.sampling.discrete;

import dev.variate.api.Sampler;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Draws without a table until enough values have been asked for. Threads may race on both fields:
 * tables are immutable, and the worst outcome is one built twice or a little late.
 */
final class LazyTable implements Sampler {
  private static final int LONGEST_SHARED_KEY = 1024;

  /** Recent tables, so that many generators with the same parameters hold one between them. */
  private static final AtomicReferenceArray<@Nullable Shared> RECENT =
      new AtomicReferenceArray<>(32);

  private final Tabulable method;
  private @Nullable Sampler table;
  private int drawn;

  LazyTable(Tabulable method) {
    this.method = method;
  }

  @Override
  public double sample(long word) {
    Sampler built = table;
    return (built != null ? built : choose(1)).sample(word);
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    Sampler built = table;
    (built != null ? built : choose(count)).fill(words, out, offset, count);
  }

  private Sampler choose(int count) {
    drawn += count;
    if (drawn <= method.tableThreshold()) {
      return method;
    }
    Sampler built = method.key().length > LONGEST_SHARED_KEY ? method.tabulate() : shared();
    table = built;
    return built;
  }

  private Sampler shared() {
    int slot = Math.floorMod(Arrays.hashCode(method.key()), RECENT.length() - 1);
    Shared found = RECENT.get(slot);
    if (found == null || !found.serves(method)) {
      found = new Shared(method, method.tabulate());
      RECENT.set(slot, found);
    }
    return found.table();
  }

  private record Shared(Tabulable method, Sampler table) {
    boolean serves(Tabulable other) {
      return method.getClass() == other.getClass() && Arrays.equals(method.key(), other.key());
    }
  }
}
