package dev.variate.registry.streams;

import java.io.InterruptedIOException;
import java.util.concurrent.TimeUnit;

/** Paces bytes: none leaves before its time, and a pause earns no more than a short burst. */
final class Throttle {
  /** Time in nanoseconds. */
  interface Clock {
    long now();

    void sleep(long nanos) throws InterruptedException;
  }

  static final Clock SYSTEM =
      new Clock() {
        @Override
        public long now() {
          return System.nanoTime();
        }

        @Override
        public void sleep(long nanos) throws InterruptedException {
          TimeUnit.NANOSECONDS.sleep(nanos);
        }
      };

  /** The seconds' worth of bytes in one step, and the most lateness that is made up for. */
  private static final double STEP = 0.05;

  private final double rate;
  private final Clock clock;
  private boolean started;
  private long last;

  /** Bytes that may go out at once. */
  private double credit;

  Throttle(double bytesPerSecond, Clock clock) {
    this.rate = bytesPerSecond;
    this.clock = clock;
  }

  /** Waits until some of the wanted bytes are due, and returns how many. */
  int admit(int wanted) throws InterruptedIOException {
    int count = (int) Math.max(1, Math.min(wanted, rate * STEP));
    earn();
    credit = Math.min(credit, rate * STEP);
    try {
      while (credit < count) {
        clock.sleep((long) Math.ceil((count - credit) / rate * 1e9));
        earn();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while keeping to the rate");
    }
    credit -= count;
    return count;
  }

  private void earn() {
    long now = clock.now();
    credit += started ? (now - last) / 1e9 * rate : 0;
    started = true;
    last = now;
  }
}
