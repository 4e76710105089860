package dev.variate.api;

/** Runs a distribution's ordinary sampling code on the side stream of each word. */
record SideStreamSampler(Distribution distribution) implements Sampler {
  @Override
  public double sample(long word) {
    return distribution.sample(new SideStream(word));
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    SideStream side = new SideStream(0);
    for (int i = 0; i < count; i++) {
      side.restart(words[i]);
      out[offset + i] = distribution.sample(side);
    }
  }
}
