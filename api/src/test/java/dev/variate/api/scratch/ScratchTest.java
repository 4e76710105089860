package dev.variate.api.scratch;

import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import org.junit.jupiter.api.Test;

class ScratchTest {
  @Test
  void nestedTakersShareNothing() {
    try (Scratch outer = Scratch.take();
        Scratch nested = Scratch.take()) {
      assertNotSame(outer.first(), nested.first());
      assertNotSame(outer.inner().first(), nested.first());
      assertNotSame(outer.bits(), nested.bits());
    }
  }

  @Test
  void closedArraysAreUsedAgain() {
    Scratch first = Scratch.take();
    first.close();
    try (Scratch second = Scratch.take()) {
      assertSame(first, second);
    }
  }
}
