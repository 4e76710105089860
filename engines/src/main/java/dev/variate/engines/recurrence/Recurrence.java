package dev.variate.engines.recurrence;

/** A state that steps, and can skip many steps at once. Engines are built from one or two. */
public interface Recurrence {
  /** The state as a new array of words. */
  int[] state();

  /** Takes that many steps, read as unsigned. */
  void advance(long steps);
}
