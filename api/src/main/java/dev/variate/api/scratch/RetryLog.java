package dev.variate.api.scratch;

/**
 * What the latest truncation on this thread did with its word. A truncation around it reads this,
 * so as not to retry on words that the inner one has used already.
 */
public final class RetryLog {
  // Only an array of longs, so that a thread keeps no class loader alive.
  private static final ThreadLocal<long[]> OF_THREAD = ThreadLocal.withInitial(() -> new long[3]);

  private final long[] log = OF_THREAD.get();

  /** A view of this thread's log. */
  public RetryLog() {}

  /** Notes that a value needed this many retries, starting from this word. */
  public void record(long word, int retries) {
    log[0] = word;
    log[1] = retries;
    log[2]++;
  }

  /** The retries of the latest entry if it started from this word, and otherwise 0. */
  public int retries(long word) {
    return log[0] == word ? (int) log[1] : 0;
  }

  /** A number that changes with each entry. */
  public long version() {
    return log[2];
  }
}
