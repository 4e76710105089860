package dev.variate.registry.draw;

import dev.variate.api.Engine;

/** The doubles of an engine that has its own rule for them. */
record OwnDoubleSource(Engine engine) implements Source {
  @Override
  public double next() {
    return engine.nextDouble();
  }

  @Override
  public void skip(long count) {
    engine.skipDoubles(count);
  }
}
