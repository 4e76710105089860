package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;

/** A function without parameters of another draw's value. */
final class MappedDraw extends TransformedDraw {
  enum Step {
    ABS,
    SQUARE,
    SQRT,
    FLOOR,
    /** x / (1 + x): odds as a probability. */
    ODDS_TO_PROBABILITY,
    LOG,
    /** 1 - exp(-x), for x from 0 to 1400. */
    ONE_MINUS_EXP
  }

  private final Step step;

  MappedDraw(Draw source, Step step) {
    super(source);
    this.step = step;
  }

  @Override
  double maxMagnitude() {
    return switch (step) {
      case ABS -> source.maxMagnitude();
      case SQUARE -> source.maxMagnitude() * source.maxMagnitude();
      case SQRT -> Math.sqrt(source.maxMagnitude());
      case FLOOR -> source.maxMagnitude() + 1;
      case ODDS_TO_PROBABILITY, ONE_MINUS_EXP -> 1;
      case LOG -> source.isWellScaled() ? 50 : Double.POSITIVE_INFINITY;
    };
  }

  @Override
  double apply(double x) {
    return switch (step) {
      case ABS -> Math.abs(x);
      case SQUARE -> x * x;
      case SQRT -> Math.sqrt(x);
      case FLOOR -> Math.floor(x);
      case ODDS_TO_PROBABILITY -> x / (1 + x);
      case LOG -> VectorLog.log(x);
      case ONE_MINUS_EXP -> VectorExp.oneMinusExp(x);
    };
  }

  @Override
  void apply(double[] values, int count, Scratch scratch) {
    switch (step) {
      case ABS -> abs(values, count);
      case SQUARE -> square(values, count);
      case SQRT -> sqrt(values, count);
      case FLOOR -> floor(values, count);
      case ODDS_TO_PROBABILITY -> share(values, count);
      case LOG -> {
        if (source.isWellScaled()) {
          VectorLog.logOfPositiveNormal(values, count, scratch);
        } else {
          VectorLog.log(values, count, scratch);
        }
      }
      case ONE_MINUS_EXP -> VectorExp.oneMinusExp(values, count, scratch);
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

  private static void floor(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = Math.floor(values[i]);
    }
  }

  private static void share(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] /= 1 + values[i];
    }
  }
}
