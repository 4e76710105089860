package dev.variate.application;

import dev.variate.api.Algorithm;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Engine;
import dev.variate.api.EngineProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Profile;
import java.util.List;
import java.util.random.RandomGenerator;

/** Providers that are broken or claim a name that is taken. Tests pack them into jars. */
public final class Faulty {
  private Faulty() {}

  /** Always 1. */
  public record One() implements Distribution {
    @Override
    public double sample(RandomGenerator random) {
      return 1;
    }
  }

  /** A provider that loads, under the name {@code one}. */
  public static class Sound implements DistributionProvider {
    @Override
    public String name() {
      return "one";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public One create(Parameters values) {
      return new One();
    }
  }

  /** Stands for a class of a library that was not shipped. */
  public static class Absent extends Sound {}

  public static final class Unlinked extends Absent {}

  public static final class UnlinkedLater extends Sound {
    @Override
    public List<Parameter> parameters() {
      return new Absent().parameters();
    }
  }

  public static final class Uninitialized extends Sound {
    static final int SIZE = Integer.parseInt("many");
  }

  public static final class Unconstructed extends Sound {
    public Unconstructed() {
      throw new IllegalStateException("no licence file");
    }
  }

  public static final class Hidden extends Sound {
    private Hidden() {}
  }

  public static final class Unrelated {}

  public static final class Nameless extends Sound {
    @Override
    public String name() {
      throw new UnsupportedOperationException("no name yet");
    }
  }

  /** Kotlin's {@code TODO()} and Scala's {@code ???} throw an {@link Error} too. */
  public static final class Unfinished extends Sound {
    @Override
    public String summary() {
      throw new AssertionError("not implemented");
    }
  }

  public static final class SecondGompertz extends Sound {
    @Override
    public String name() {
      return "GOMPERTZ";
    }
  }

  public static final class SecondNormal extends Sound {
    @Override
    public String name() {
      return "normal";
    }
  }

  public static final class AliasOfLevy extends Sound {
    @Override
    public List<String> aliases() {
      return List.of("levy");
    }
  }

  /** Its name is only an alias of the built-in's. */
  public static final class SecondUniformInt extends Sound {
    @Override
    public String name() {
      return "uniformInt";
    }
  }

  /** Keeps its state well, and is not random at all. */
  public static final class Counter implements Algorithm {
    private int count;

    Counter(int count) {
      this.count = count;
    }

    @Override
    public long nextLong() {
      return count++;
    }

    @Override
    public int[] state() {
      return new int[] {count};
    }
  }

  public static class Counting implements EngineProvider {
    @Override
    public String name() {
      return "counting";
    }

    @Override
    public int stateLength() {
      return 1;
    }

    @Override
    public Algorithm restore(int[] state) {
      return new Counter(state[0]);
    }
  }

  public static final class SecondDefaultEngine extends Counting {
    @Override
    public String name() {
      return "splittable";
    }
  }

  public static final class SecondNumpy implements Profile {
    @Override
    public String name() {
      return "numpy";
    }

    @Override
    public String defaultEngine() {
      return "sfc32";
    }

    @Override
    public List<String> distributions() {
      return List.of("normal");
    }

    @Override
    public Draws open(Request request) {
      Engine engine = request.engine();
      return engine::nextDouble;
    }
  }
}
