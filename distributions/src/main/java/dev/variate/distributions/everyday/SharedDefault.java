package dev.variate.distributions.everyday;

import dev.variate.api.Engine;
import dev.variate.api.PortableRandom;
import dev.variate.api.Seed;
import java.util.ArrayDeque;
import java.util.Deque;

/** The process's default engine, and the scopes that replace it, behind one lock. */
final class SharedDefault {
  static final Engine VIEW = Engine.from(new Locked());

  /** The innermost open scope comes first. It is also the lock. */
  private static final Deque<Slot> SLOTS = new ArrayDeque<>();

  private SharedDefault() {}

  private static final class Slot implements Rand.Scope {
    private Engine engine;

    Slot(Engine engine) {
      this.engine = engine;
    }

    @Override
    public void close() {
      synchronized (SLOTS) {
        SLOTS.remove(this);
      }
    }
  }

  /** The default engine. Its seed may be read freely, but draws need the lock. */
  static Engine current() {
    synchronized (SLOTS) {
      if (SLOTS.isEmpty()) {
        SLOTS.push(new Slot(Engine.of(EngineLookup.standard())));
      }
      return SLOTS.element().engine;
    }
  }

  static void reseed(Seed seed) {
    synchronized (SLOTS) {
      Engine reseeded = current().reseeded(seed);
      SLOTS.element().engine = reseeded;
    }
  }

  static Rand.Scope push(Engine engine) {
    synchronized (SLOTS) {
      // The view cannot draw from itself.
      Slot slot = new Slot(engine == VIEW ? current() : engine);
      SLOTS.push(slot);
      return slot;
    }
  }

  private static final class Locked implements PortableRandom {
    @Override
    public long nextLong() {
      synchronized (SLOTS) {
        return current().nextLong();
      }
    }

    @Override
    public int nextInt() {
      synchronized (SLOTS) {
        return current().nextInt();
      }
    }

    @Override
    public double nextDouble() {
      synchronized (SLOTS) {
        return current().nextDouble();
      }
    }
  }
}
