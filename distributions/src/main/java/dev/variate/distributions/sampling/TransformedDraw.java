package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;

/** A function of another draw's value. */
abstract class TransformedDraw extends Draw {
  final Draw source;

  TransformedDraw(Draw source) {
    this.source = source;
  }

  abstract double apply(double x);

  /** Replaces each of the first {@code count} values by what {@link #apply(double)} gives. */
  abstract void apply(double[] values, int count, Scratch scratch);

  @Override
  public final double sample(long word) {
    return apply(source.sample(word));
  }

  @Override
  final void block(long[] words, double[] values, int count, Scratch scratch) {
    source.block(words, values, count, scratch);
    apply(values, count, scratch);
  }

  @Override
  final int lanes() {
    return source.lanes();
  }
}
