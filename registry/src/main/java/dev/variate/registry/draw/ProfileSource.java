package dev.variate.registry.draw;

import dev.variate.api.Profile;

/** Another library's draws. How many words a value takes varies, so skipping draws them. */
record ProfileSource(Profile.Draws draws) implements Source {
  @Override
  public double next() {
    return draws.next();
  }

  @Override
  public void fill(double[] out, int from, int to) {
    if (draws instanceof Profile.BulkDraws bulk) {
      bulk.fill(out, from, to);
    } else {
      Source.super.fill(out, from, to);
    }
  }

  @Override
  public void skip(long count) {
    for (long i = 0; i < count; i++) {
      draws.next();
    }
  }

  @Override
  public int[] carry() {
    return draws.carry();
  }

  @Override
  public void discardSpare() {
    draws.discardSpare();
  }
}
