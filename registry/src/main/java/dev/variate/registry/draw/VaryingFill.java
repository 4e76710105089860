package dev.variate.registry.draw;

import dev.variate.api.DirectProvider;
import dev.variate.api.Distribution;
import dev.variate.api.Engine;
import dev.variate.api.Sampler;
import dev.variate.api.scratch.Scratch;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Fills an array with values whose parameters differ from one position to the next. */
public final class VaryingFill {
  /** Below this, setting up the blocks costs more than they save. */
  private static final int SHORTEST = 32;

  /** Shorter than a sampler's block, so that the parameters fit the cache beside the words. */
  private static final int BLOCK = 512;

  private VaryingFill() {}

  /** Gives the values of single calls, on one word of the source each. */
  public static void fill(
      FamilyCalls calls, RandomGenerator source, double[] out, ParameterArrays parameters) {
    DirectProvider direct = calls.directFor(parameters.count());
    if (out.length > 1 && parameters.isConstant()) {
      Distribution distribution = calls.create(parameters.at(0, new double[parameters.count()]));
      Sampler sampler = distribution == null ? word -> Double.NaN : distribution.sampler();
      new WordSource(Engine.from(source), sampler).fill(out, 0, out.length);
    } else if (direct != null && out.length >= SHORTEST) {
      fillBlocks(calls, direct, Engine.from(source), out, parameters);
    } else {
      parameters.fill(out, row -> calls.sample(source.nextLong(), row));
    }
  }

  /** The parameters are copied because only loops that start at index 0 become vector code. */
  private static void fillBlocks(
      FamilyCalls calls,
      DirectProvider direct,
      Engine engine,
      double[] out,
      ParameterArrays parameters) {
    int block = Math.min(out.length, BLOCK);
    try (Scratch scratch = Scratch.take()) {
      double[][] columns = scratch.columns(FamilyCalls.MOST_DIRECT, BLOCK);
      long[] words = scratch.words();
      double[] values = scratch.result();
      boolean moderate = setConstants(calls, parameters, columns, block);
      for (int at = 0, count; at < out.length; at += count) {
        count = Math.min(block, out.length - at);
        engine.fill(words, count);
        if (moderate && copy(calls, parameters, columns, at, count)) {
          direct.fill(words, columns[0], columns[1], columns[2], values, count);
        } else {
          double[] row = new double[parameters.count()];
          for (int i = 0; i < count; i++) {
            values[i] = calls.sample(words[i], parameters.at(at + i, row));
          }
        }
        System.arraycopy(values, 0, out, at, count);
      }
    }
  }

  /** Fills the columns that do not vary, and says whether their numbers suit the block path. */
  private static boolean setConstants(
      FamilyCalls calls, ParameterArrays parameters, double[][] columns, int count) {
    boolean moderate = true;
    for (int k = 0; k < FamilyCalls.MOST_DIRECT; k++) {
      NumberRule rule = calls.rule(k);
      boolean given = k < parameters.count();
      if (!given || parameters.array(k).length == 1) {
        Arrays.fill(columns[k], 0, count, given ? parameters.array(k)[0] : rule.fallback());
        moderate &= k >= calls.parameters().size() || rule.allModerate(columns[k], 1);
      }
    }
    return moderate;
  }

  /** Copies the columns that vary, and says whether their numbers suit the block path. */
  private static boolean copy(
      FamilyCalls calls, ParameterArrays parameters, double[][] columns, int from, int count) {
    for (int k = 0; k < parameters.count(); k++) {
      if (parameters.array(k).length != 1) {
        System.arraycopy(parameters.array(k), from, columns[k], 0, count);
        if (!calls.rule(k).allModerate(columns[k], count)) {
          return false;
        }
      }
    }
    return true;
  }
}
