package dev.variate.engines;

/** A state that steps, and can pass many steps at once. Engines are built from one or two. */
interface Recurrence {
  /** The state as a new array of words. */
  int[] state();

  /** Takes that many steps, read as unsigned. */
  void advance(long steps);
}
