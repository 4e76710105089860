package dev.variate.registry.streams;

import java.io.InterruptedIOException;
import java.util.concurrent.TimeUnit;

/** A token bucket of bytes. It starts empty and is small, so a pause allows only a short burst. */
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

  /** The bucket's capacity, in seconds at the full rate. */
  private static final double BURST_SECONDS = 0.05;

  private final double rate;
  private final Clock clock;
  private boolean started;
  private long last;

  /** Bytes that may go out at once. */
  private double tokens;

  Throttle(double bytesPerSecond, Clock clock) {
    this.rate = bytesPerSecond;
    this.clock = clock;
  }

  /** Waits until some of the wanted bytes are due, and returns how many. */
  int acquire(int wanted) throws InterruptedIOException {
    int count = (int) Math.max(1, Math.min(wanted, rate * BURST_SECONDS));
    refill();
    tokens = Math.min(tokens, rate * BURST_SECONDS);
    try {
      while (tokens < count) {
        clock.sleep((long) Math.ceil((count - tokens) / rate * 1e9));
        refill();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while keeping to the rate");
    }
    tokens -= count;
    return count;
  }

  private void refill() {
    long now = clock.now();
    tokens += started ? (now - last) / 1e9 * rate : 0;
    started = true;
    last = now;
  }
}
