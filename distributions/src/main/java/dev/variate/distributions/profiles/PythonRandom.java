package dev.variate.distributions.profiles;

import static dev.variate.distributions.profiles.method.Refusals.require;
import static dev.variate.distributions.profiles.method.Refusals.requireSize;

import dev.variate.api.Engine;
import dev.variate.api.Profile;
import dev.variate.api.Seed;
import dev.variate.api.snapshots.StreamPosition;
import dev.variate.distributions.profiles.method.Fills;
import dev.variate.distributions.profiles.method.IndexSamples;
import dev.variate.distributions.profiles.python.PythonIntegers;
import dev.variate.distributions.profiles.python.PythonMethods;
import dev.variate.distributions.profiles.python.PythonProfile;
import dev.variate.distributions.profiles.python.PythonSeeds;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Python 3.11's {@code random.Random}, which also stands behind the functions of {@code random}.
 *
 * <pre>{@code
 * PythonRandom random = new PythonRandom(42);   // random.seed(42)
 * long die = random.randint(1, 6);
 * List<String> two = random.sample(List.of("a", "b", "c"), 2);
 * }</pre>
 */
public final class PythonRandom extends LibraryRandom {
  private static final Profile PROFILE = new PythonProfile();

  /** {@code Random(seed)} for an integer. Its sign is ignored. */
  public PythonRandom(long seed) {
    this(Seed.of(seed));
  }

  /** {@code Random(seed)} for text. As in Python, the text {@code "42"} is not the integer 42. */
  public PythonRandom(String seed) {
    this(PythonSeeds.key(seed));
  }

  /** The stream that the profile {@code python} has for this seed, such as a larger integer. */
  public PythonRandom(Seed seed) {
    this(start(PROFILE, seed));
  }

  /** Python's methods on this engine, which they advance. */
  public PythonRandom(Engine engine) {
    this(start(PROFILE, engine));
  }

  private PythonRandom(StreamPosition position) {
    super(position);
  }

  /** Continues from a snapshot with the profile {@code python}. */
  public static PythonRandom fromJSON(String json) {
    return new PythonRandom(resume(PROFILE, json));
  }

  @Override
  public PythonRandom copy() {
    return new PythonRandom(copyOfPosition());
  }

  /** Starts again from this integer. */
  public void seed(long seed) {
    restart(Seed.of(seed));
  }

  /** Starts again from this text, even if it spells an integer. */
  public void seed(String seed) {
    restart(PythonSeeds.key(seed));
  }

  /** A uniform value in [0, 1). */
  public double random() {
    return engine().nextDouble();
  }

  /** A uniform value from a to b. */
  public double uniform(double a, double b) {
    return methods().uniform(a, b).next();
  }

  /**
   * A normal value. Values come in pairs, and the second waits for the next call of this method.
   */
  public double gauss(double mu, double sigma) {
    return methods().gauss(mu, sigma).next();
  }

  /** A normal value, by another method than {@link #gauss}. */
  public double normalvariate(double mu, double sigma) {
    return methods().normalvariate(mu, sigma).next();
  }

  /** A value whose logarithm is normal with this mean and standard deviation. */
  public double lognormvariate(double mu, double sigma) {
    return methods().lognormvariate(mu, sigma).next();
  }

  /** An exponential value of this rate. */
  public double expovariate(double lambd) {
    return methods().expovariate(lambd).next();
  }

  /** A gamma value of shape alpha and scale beta, which is 1 over the rate. */
  public double gammavariate(double alpha, double beta) {
    return methods().gammavariate(alpha, beta).next();
  }

  /** A beta value. */
  public double betavariate(double alpha, double beta) {
    return methods().betavariate(alpha, beta).next();
  }

  /** A Pareto value of this shape, from 1 on. */
  public double paretovariate(double alpha) {
    return methods().paretovariate(alpha).next();
  }

  /** A Weibull value of scale alpha and shape beta. */
  public double weibullvariate(double alpha, double beta) {
    return methods().weibullvariate(alpha, beta).next();
  }

  /** A triangular value with its mode in the middle. */
  public double triangular(double low, double high) {
    return methods().triangular(low, high, 0.5).next();
  }

  /** A triangular value. */
  public double triangular(double low, double high, double mode) {
    return methods().triangular(low, high, (mode - low) / (high - low)).next();
  }

  /** A von Mises angle, wrapped into [0, 2π). */
  public double vonmisesvariate(double mu, double kappa) {
    return methods().vonmisesvariate(mu, kappa).next();
  }

  /** A number of k random bits. */
  public BigInteger getrandbits(int k) {
    return integers().bits(k);
  }

  /** An integer from a to b, both included. */
  public long randint(long a, long b) {
    if (a > b) {
      throw new IllegalArgumentException("b must be at least a, but they are " + b + " and " + a);
    }
    return a + integers().upTo(b - a);
  }

  /** An integer from 0 up to but not including {@code stop}. */
  public long randrange(long stop) {
    return randrange(0, stop);
  }

  /** An integer from {@code start} up to but not including {@code stop}. */
  public long randrange(long start, long stop) {
    return randrange(start, stop, 1);
  }

  /** One of the numbers of {@code range(start, stop, step)}; the step may be negative. */
  public long randrange(long start, long stop, long step) {
    if (step == 0 || (step > 0 ? start >= stop : start <= stop)) {
      throw emptyRange(start, stop, step);
    }
    // The distance and the step's absolute value may need all 64 bits, so they count as unsigned.
    long distance = step > 0 ? stop - start : start - stop;
    return start
        + step * integers().upTo(Long.divideUnsigned(distance - 1, step > 0 ? step : -step));
  }

  /** As {@link #randrange(long, long, long)}, for integers of any size. */
  public BigInteger randrange(BigInteger start, BigInteger stop, BigInteger step) {
    BigInteger distance = stop.subtract(start);
    if (distance.signum() * step.signum() <= 0) {
      throw emptyRange(start, stop, step);
    }
    BigInteger count =
        distance.abs().subtract(BigInteger.ONE).divide(step.abs()).add(BigInteger.ONE);
    return start.add(step.multiply(integers().below(count)));
  }

  private static IllegalArgumentException emptyRange(Number start, Number stop, Number step) {
    return new IllegalArgumentException(
        "step must lead from start towards stop, but range(%s, %s, %s) has no numbers"
            .formatted(start, stop, step));
  }

  /** One of the items. For an index, call {@link #randrange(long)}, which draws the same. */
  public <T extends @Nullable Object> T choice(List<? extends T> seq) {
    require(!seq.isEmpty(), "seq must not be empty");
    return seq.get((int) randrange(seq.size()));
  }

  /** That many of the items, with replacement. */
  public <T extends @Nullable Object> List<T> choices(List<? extends T> population, int k) {
    return ByIndex.select(population, choices(population.size(), k));
  }

  /** That many of the items, with replacement and in proportion to the weights. */
  public <T extends @Nullable Object> List<T> choices(
      List<? extends T> population, double[] weights, int k) {
    return ByIndex.select(population, choices(population.size(), weights, k));
  }

  /** {@code choices(range(n), k=k)}. */
  public long[] choices(long n, int k) {
    require(n > 0 || k == 0, "the population must not be empty");
    return Fills.counts(() -> Math.floor(random() * (double) n), requireSize("k", k));
  }

  /** {@code choices(range(n), weights, k=k)}. */
  public long[] choices(long n, double[] weights, int k) {
    ByIndex.checkOneEach("weights", weights, n);
    return Fills.counts(methods().weightedIndex(weights), requireSize("k", k));
  }

  /** That many of the items, without replacement. */
  public <T extends @Nullable Object> List<T> sample(List<? extends T> population, int k) {
    return ByIndex.select(population, sample(population.size(), k));
  }

  /** {@code sample(range(n), k)}. */
  public long[] sample(long n, int k) {
    return integers().sample(n, k);
  }

  /** Shuffles the list in place. For an array of objects, pass {@code Arrays.asList(array)}. */
  public <T extends @Nullable Object> void shuffle(List<T> x) {
    ByIndex.reorder(x, size -> permutation(size));
  }

  /** Shuffles the array in place. */
  public void shuffle(int[] x) {
    ByIndex.reorder(x, permutation(x.length));
  }

  /** Shuffles the array in place. */
  public void shuffle(long[] x) {
    ByIndex.reorder(x, permutation(x.length));
  }

  /** Shuffles the array in place. */
  public void shuffle(double[] x) {
    ByIndex.reorder(x, permutation(x.length));
  }

  private int[] permutation(int n) {
    return IndexSamples.permutation(n, integers()::below);
  }

  private PythonMethods methods() {
    return new PythonMethods(engine(), spare());
  }

  private PythonIntegers integers() {
    return new PythonIntegers(engine());
  }
}
