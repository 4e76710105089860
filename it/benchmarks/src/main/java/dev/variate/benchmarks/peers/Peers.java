package dev.variate.benchmarks.peers;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGeneratorFactory;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source32.DotyHumphreySmallFastCounting32;
import org.apache.commons.rng.core.source32.JDKRandom;
import org.apache.commons.rng.core.source32.L32X64Mix;
import org.apache.commons.rng.core.source32.MersenneTwister;
import org.apache.commons.rng.core.source32.XoShiRo128Plus;
import org.apache.commons.rng.core.source32.XoShiRo128StarStar;
import org.apache.commons.rng.core.source64.DotyHumphreySmallFastCounting64;
import org.apache.commons.rng.core.source64.L128X1024Mix;
import org.apache.commons.rng.core.source64.L128X128Mix;
import org.apache.commons.rng.core.source64.L128X256Mix;
import org.apache.commons.rng.core.source64.L64X1024Mix;
import org.apache.commons.rng.core.source64.L64X128Mix;
import org.apache.commons.rng.core.source64.L64X128StarStar;
import org.apache.commons.rng.core.source64.L64X256Mix;
import org.apache.commons.rng.core.source64.Philox4x64;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128Plus;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.core.source64.XoShiRo256StarStar;

/** The door to this package. Its methods are called by name, across class loaders. */
public final class Peers {
  private Peers() {}

  /** Commons' ways to sample; each gives a {@code DoubleSupplier} or an {@code IntSupplier}. */
  public static Map<String, Supplier<?>> commons(String name, double[] parameters, String engine) {
    Ways ways = new Ways();
    UniformRandomProvider rng = engine(engine);
    if (name.equals("mixture")) {
      CommonsMixtures.add(ways, parameters, rng);
      return ways.byName;
    }
    Basics basics = Basics.of(rng);
    PlainFormulas.add(ways, name, parameters, basics);
    FurtherFormulas.add(ways, name, parameters, rng, basics);
    SpecialFormulas.add(ways, name, parameters, rng, basics);
    SsjSamplers.add(ways, name, parameters, rng);
    CommonsSamplers.add(ways, name, parameters, rng, basics);
    return ways.byName;
  }

  /** The JDK's ways to sample, as {@link #commons}. */
  public static Map<String, Supplier<?>> jdk(String name, double[] parameters, String engine) {
    Ways ways = new Ways();
    PlainFormulas.add(
        ways, name, parameters, Basics.of(RandomGeneratorFactory.of(engine).create(1)));
    return ways.byName;
  }

  /** The words of Commons' form of the engine that has this name here. */
  public static LongSupplier words(String engine) {
    return engine(engine)::nextLong;
  }

  /** See {@link CommonsDistributions#functions}. */
  public static Map<String, DoubleUnaryOperator> functions(String name, double[] parameters) {
    return CommonsDistributions.functions(name, parameters);
  }

  private static UniformRandomProvider engine(String name) {
    long[] longs = new SplittableRandom(1).longs(4).toArray();
    int[] ints = new SplittableRandom(1).ints(4).toArray();
    return switch (name) {
      case "splittable", "splitmix64" -> new SplitMix64(longs[0]);
      case "xoshiro256pp" -> new XoShiRo256PlusPlus(longs);
      case "xoshiro256ss" -> new XoShiRo256StarStar(longs);
      case "xoroshiro128p" -> new XoRoShiRo128Plus(longs);
      case "xoroshiro128pp" -> new XoRoShiRo128PlusPlus(longs);
      case "xoshiro128p" -> new XoShiRo128Plus(ints);
      case "xoshiro128ss" -> new XoShiRo128StarStar(ints);
      case "sfc64" -> new DotyHumphreySmallFastCounting64(longs);
      case "sfc32" -> new DotyHumphreySmallFastCounting32(ints);
      case "philox" -> new Philox4x64(longs);
      case "mt19937" -> new MersenneTwister(ints);
      case "java-random" -> new JDKRandom(longs[0]);
      case "L32X64MixRandom" -> new L32X64Mix(ints);
      case "L64X128MixRandom" -> new L64X128Mix(longs);
      case "L64X128StarStarRandom" -> new L64X128StarStar(longs);
      case "L64X256MixRandom" -> new L64X256Mix(longs);
      case "L64X1024MixRandom" -> new L64X1024Mix(longs);
      case "L128X128MixRandom" -> new L128X128Mix(longs);
      case "L128X256MixRandom" -> new L128X256Mix(longs);
      case "L128X1024MixRandom" -> new L128X1024Mix(longs);
      default -> throw new IllegalArgumentException("Commons RNG has no engine " + name);
    };
  }
}
