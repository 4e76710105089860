package dev.variate.registry.streams;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThrottleTest {
  /** Like a real clock, it oversleeps. */
  private static final class FakeClock implements Throttle.Clock {
    long nanos;

    @Override
    public long now() {
      return nanos;
    }

    @Override
    public void sleep(long duration) {
      nanos += duration + 1_000_000;
    }
  }

  private final FakeClock clock = new FakeClock();

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 16, 64, 1000, 1e8})
  void keepsToTheRate(double rate) throws IOException {
    Throttle throttle = new Throttle(rate, clock);
    for (long sent = 0; sent < 10 * rate; ) {
      sent += throttle.acquire(4096);
      assertEquals(sent / rate + 0.001, clock.nanos / 1e9, 0.0011);
    }
  }

  @Test
  void aPauseEarnsNoLongBurst() throws IOException {
    Throttle throttle = new Throttle(1000, clock);
    assertEquals(50, throttle.acquire(4096));
    long resumed = clock.nanos + 60_000_000_000L;
    clock.nanos = resumed;
    for (int sent = 0; sent < 1000; ) {
      sent += throttle.acquire(4096);
    }
    assertTrue(clock.nanos - resumed >= 950_000_000);
  }
}
