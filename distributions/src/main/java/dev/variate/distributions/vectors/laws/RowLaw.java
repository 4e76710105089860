package dev.variate.distributions.vectors.laws;

/** A law that draws one vector after another, rather than a coordinate of many at once. */
interface RowLaw extends VectorLaw {
  /** Writes the vector of this word from {@code out[at]} on. */
  void draw(long word, double[] out, int at);

  @Override
  default void fill(long[] words, double[] out, int offset, int count) {
    int dimension = dimension();
    for (int i = 0; i < count; i++) {
      draw(words[i], out, offset + i * dimension);
    }
  }
}
