package dev.variate.registry.sampling;

import org.jspecify.annotations.Nullable;

/** Keeps the run last asked for, so that a copy within it need not set it up again. */
final class LastRun implements Runs {
  private record Kept(long key, Run run) {}

  private final Runs runs;
  private volatile @Nullable Kept last;

  LastRun(Runs runs) {
    this.runs = runs;
  }

  @Override
  public long length() {
    return runs.length();
  }

  @Override
  public Run run(long key) {
    Kept kept = last;
    if (kept == null || kept.key() != key) {
      kept = new Kept(key, runs.run(key));
      last = kept;
    }
    return kept.run();
  }

  @Override
  public void fill(long[] keys, long[] out, int count) {
    runs.fill(keys, out, count);
  }
}
