package dev.variate.cli.io;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Delays the exit on SIGINT or SIGTERM until the output has ended after a complete value. */
final class ShutdownHook implements AutoCloseable {
  /** How long a reader may keep the last chunk waiting. */
  private static final long GRACE_MILLIS = 500;

  private final CountDownLatch finished = new CountDownLatch(1);
  private final Destination out;
  private volatile boolean requested;

  /** If there is nothing to finish, the process just ends. */
  ShutdownHook(Destination out, boolean needed) {
    this.out = out;
    if (needed) {
      Runtime.getRuntime().addShutdownHook(new Thread(this::awaitFinish));
    }
  }

  private void awaitFinish() {
    requested = true;
    try {
      if (!finished.await(GRACE_MILLIS, TimeUnit.MILLISECONDS) && !out.isTemporary()) {
        out.abort();
      }
      finished.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  boolean isRequested() {
    return requested;
  }

  @Override
  public void close() {
    finished.countDown();
  }
}
