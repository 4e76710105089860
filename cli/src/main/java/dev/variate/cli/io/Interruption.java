package dev.variate.cli.io;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Holds the process back on Ctrl-C or a plain kill until the output has ended in good order. */
final class Interruption implements AutoCloseable {
  /** How long a reader may keep the last piece waiting. */
  private static final long GRACE_MILLIS = 500;

  private final CountDownLatch finished = new CountDownLatch(1);
  private final Destination out;
  private volatile boolean requested;

  /** If there is nothing to finish, the process just ends. */
  Interruption(Destination out, boolean needed) {
    this.out = out;
    if (needed) {
      Runtime.getRuntime().addShutdownHook(new Thread(this::awaitFinish));
    }
  }

  private void awaitFinish() {
    requested = true;
    try {
      if (!finished.await(GRACE_MILLIS, TimeUnit.MILLISECONDS) && !out.isDraft()) {
        out.abandon();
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
