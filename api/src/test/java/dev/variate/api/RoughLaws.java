package dev.variate.api;

import dev.variate.api.words.Words;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** Plugin-style distributions with atoms, jumps and gaps, which declare no breakpoints. */
final class RoughLaws {
  private RoughLaws() {}

  record Flat(double from, double to) implements Distribution {
    @Override
    public double sample(RandomGenerator random) {
      return random.nextDouble(from, to);
    }

    @Override
    public double pdf(double x) {
      return x >= from && x <= to ? 1 / (to - from) : 0;
    }

    @Override
    public double cdf(double x) {
      return Math.min(Math.max((x - from) / (to - from), 0), 1);
    }
  }

  /** Parts of equal weight, sampled through {@code sample(RandomGenerator)}. */
  interface Blend extends Distribution {
    List<Distribution> parts();

    @Override
    default double sample(RandomGenerator random) {
      return parts().get(random.nextInt(parts().size())).sample(random);
    }

    @Override
    default double pdf(double x) {
      return parts().stream().mapToDouble(part -> part.pdf(x)).sum() / parts().size();
    }

    @Override
    default double cdf(double x) {
      return parts().stream().mapToDouble(part -> part.cdf(x)).sum() / parts().size();
    }
  }

  record PlainBlend(List<Distribution> parts) implements Blend {}

  /** Writes its own sampler, and hands its part either a fresh word or the word itself. */
  record WordBlend(List<Distribution> parts, boolean fresh) implements Blend {
    @Override
    public Sampler sampler() {
      List<Sampler> samplers = parts.stream().map(Distribution::sampler).toList();
      return word -> {
        SideStream side = new SideStream(~word);
        int index = (int) Words.below(side.nextLong(), parts.size());
        return samplers.get(index).sample(fresh ? side.nextLong() : word);
      };
    }
  }

  /** The lesser of a standard exponential value and the cap. */
  record Capped(double cap) implements MixedDistribution, ClosedForms.ByLogs {
    @Override
    public Support support() {
      return new Support(0, cap);
    }

    @Override
    public double logPdf(double x) {
      return support().contains(x) ? -x : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double logSf(double x) {
      return x >= cap ? Double.NEGATIVE_INFINITY : -Math.max(x, 0);
    }

    @Override
    public double mass(double x) {
      return x == cap ? pdf(x) : 0;
    }

    @Override
    public double nextAtom(double x) {
      return x < cap ? cap : Double.POSITIVE_INFINITY;
    }
  }

  /** The equally likely values 0.5, 1.5 and so on. */
  record Halves(int count) implements MixedDistribution {
    @Override
    public double sample(RandomGenerator random) {
      return random.nextInt(count) + 0.5;
    }

    @Override
    public double pdf(double x) {
      return mass(x);
    }

    @Override
    public double cdf(double x) {
      return Math.min(Math.max(Math.floor(x - 0.5) + 1, 0), count) / count;
    }

    @Override
    public double mass(double x) {
      return x > 0 && x < count && x % 1 == 0.5 ? 1.0 / count : 0;
    }

    @Override
    public double nextAtom(double x) {
      return x < 0.5 ? 0.5 : x < count - 0.5 ? Math.floor(x - 0.5) + 1.5 : Double.POSITIVE_INFINITY;
    }
  }

  /** A few equally likely integers. */
  record Spikes(List<Integer> values) implements Distribution.Discrete {
    Spikes(Integer... values) {
      this(Arrays.asList(values));
    }

    @Override
    public double sample(RandomGenerator random) {
      return values.get(random.nextInt(values.size()));
    }

    @Override
    public double cdf(double x) {
      return values.stream().filter(value -> value <= x).count() / (double) values.size();
    }
  }
}
