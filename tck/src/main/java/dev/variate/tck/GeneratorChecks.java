package dev.variate.tck;

import static dev.variate.tck.Verdict.assume;
import static dev.variate.tck.Verdict.require;
import static dev.variate.tck.Verdict.requireSame;

import dev.variate.api.Distribution;
import dev.variate.api.VectorDistribution;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.registry.VectorGenerator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The rules for a distribution as users draw from it.
 *
 * @param seeded makes a new generator, and if it can a new distribution, at each call
 * @param onCopy makes the same generator from a serialized copy of the distribution
 */
record GeneratorChecks(
    String subject, Registry registry, Supplier<Draws> seeded, Callable<Draws> onCopy) {
  static final Options SEEDED = Options.defaults().seed(1234);

  private static final int COUNT = 1500;

  static List<Check> of(
      String subject, Registry registry, Distribution d, Function<Options, Generator> maker) {
    Callable<Draws> onCopy =
        () -> {
          Distribution copy = Travel.serialized(d, Distribution.class);
          require(copy.support().equals(d.support()), "the support read back is ", copy.support());
          return new Draws.OfValues(registry.generator(copy, SEEDED));
        };
    Supplier<Draws> seeded = () -> new Draws.OfValues(maker.apply(SEEDED));
    List<Check> checks =
        new ArrayList<>(new GeneratorChecks(subject, registry, seeded, onCopy).all());
    // Each subject has a stream of its own, so that one odd stream cannot fail them all.
    Check.Body fit = () -> Fit.check(d, maker.apply(SEEDED).child(subject)::fill);
    checks.add(
        new Check(subject, "fit", Fit.VALUES + " values fit the cdf, in the tails too", fit));
    return checks;
  }

  static List<Check> ofVectors(
      String subject,
      Registry registry,
      VectorDistribution d,
      Function<Options, VectorGenerator> maker) {
    Supplier<Draws> seeded =
        () -> {
          assume(VectorSample.holds(d, 2 * COUNT), "the sequence is too short");
          return new Draws.OfVectors(maker.apply(SEEDED));
        };
    Callable<Draws> onCopy =
        () ->
            new Draws.OfVectors(
                registry.vectorGenerator(Travel.serialized(d, VectorDistribution.class), SEEDED));
    return new GeneratorChecks(subject, registry, seeded, onCopy).all();
  }

  private List<Check> all() {
    return List.of(
        check("determinism", "one seed gives one stream", this::determinism),
        check("fill", "fills in uneven pieces equal single draws", this::fill),
        check("skip", "skipping equals drawing", this::skip),
        check("copy", "a copy gives the same values and shares nothing", this::copy),
        check("json", "a snapshot continues the stream", this::json),
        check("serialization", "a serialized generator continues the stream", this::serialization));
  }

  private Check check(String rule, String promise, Check.Body body) {
    return new Check(subject, rule, promise, body);
  }

  private Draws underWay() {
    Draws generator = seeded.get();
    generator.take(7);
    return generator;
  }

  /** Requires that the next draws of both are the same. */
  private static void requireAlike(Draws expected, Draws actual, int count, String what) {
    int rows = VectorSample.affordable(count, expected.dimension());
    requireSame(expected.take(rows), actual.take(rows), what);
  }

  private void determinism() {
    requireAlike(seeded.get(), seeded.get(), COUNT, "a second generator");
    requireAlike(seeded.get().child(5), underWay().child(5), 50, "a child stream");
  }

  private void fill() {
    Draws generator = seeded.get();
    int dimension = generator.dimension();
    int[] counts =
        Arrays.stream(new int[] {1, 0, 7, 64, 1025, 3, COUNT})
            .map(count -> VectorSample.affordable(count, dimension))
            .toArray();
    double[] filled = new double[Arrays.stream(counts).sum() * dimension];
    int at = 0;
    for (int count : counts) {
      generator.fill(filled, at, at + count * dimension);
      at += count * dimension;
    }
    requireSame(seeded.get().take(at / dimension), filled, "filled");
  }

  private void skip() {
    Draws drawn = underWay();
    Draws skipped = underWay();
    int count = VectorSample.affordable(COUNT, drawn.dimension());
    drawn.take(count);
    skipped.skip(count);
    requireAlike(drawn, skipped, 100, "after a skip");
  }

  private void copy() {
    Draws generator = underWay();
    requireAlike(generator, generator.copy(), 100, "the copy");
  }

  private void json() {
    Draws generator = underWay();
    requireAlike(generator, generator.resumed(registry), 100, "resumed");
  }

  private void serialization() throws Exception {
    Draws generator = underWay();
    requireAlike(generator, generator.serialized(), 100, "the generator read back");
    requireAlike(seeded.get(), onCopy.call(), 100, "the distribution read back");
  }
}
