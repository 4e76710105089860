package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;

/** A function without parameters of another draw's value. */
final class Mapped extends Derived {
  enum Step {
    ABS,
    SQUARE,
    SQRT,
    /** x / (1 + x): odds as a probability. */
    SHARE,
    LOG,
    /** 1 - exp(-x), for x from 0 to 1400. */
    SATURATION
  }

  private final Step step;

  Mapped(Draw source, Step step) {
    super(source);
    this.step = step;
  }

  @Override
  double reach() {
    return switch (step) {
      case ABS -> source.reach();
      case SQUARE -> source.reach() * source.reach();
      case SQRT -> Math.sqrt(source.reach());
      case SHARE, SATURATION -> 1;
      case LOG -> source.isModerate() ? 50 : Double.POSITIVE_INFINITY;
    };
  }

  @Override
  double apply(double x) {
    return switch (step) {
      case ABS -> Math.abs(x);
      case SQUARE -> x * x;
      case SQRT -> Math.sqrt(x);
      case SHARE -> x / (1 + x);
      case LOG -> LogKernel.log(x);
      case SATURATION -> ExpKernel.saturation(x);
    };
  }

  @Override
  void apply(double[] values, int count, Scratch scratch) {
    switch (step) {
      case ABS -> abs(values, count);
      case SQUARE -> square(values, count);
      case SQRT -> sqrt(values, count);
      case SHARE -> share(values, count);
      case LOG -> {
        if (source.isModerate()) {
          LogKernel.logOfOrdinary(values, count, scratch);
        } else {
          LogKernel.log(values, count, scratch);
        }
      }
      case SATURATION -> ExpKernel.saturation(values, count, scratch);
    }
  }

  private static void abs(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = Math.abs(values[i]);
    }
  }

  private static void square(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] *= values[i];
    }
  }

  private static void sqrt(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = Math.sqrt(values[i]);
    }
  }

  private static void share(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] /= 1 + values[i];
    }
  }
}
