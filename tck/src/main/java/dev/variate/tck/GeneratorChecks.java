package dev.variate.tck;

import static dev.variate.tck.Verdict.require;
import static dev.variate.tck.Verdict.requireSame;
import static java.util.Objects.requireNonNull;

import dev.variate.api.Distribution;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The rules for a distribution as users draw from it.
 *
 * @param maker makes a new generator, and if it can a new distribution, at each call
 */
record GeneratorChecks(
    String subject, Registry registry, Distribution d, Function<Options, Generator> maker) {
  private static final int COUNT = 1500;

  List<Check> all() {
    return List.of(
        check("determinism", "one seed gives one stream", this::determinism),
        check("fill", "fills in uneven pieces equal single draws", this::fill),
        check("skip", "skipping equals drawing", this::skip),
        check("copy", "a copy gives the same values and shares nothing", this::copy),
        check("json", "a snapshot continues the stream", this::json),
        check("serialization", "a serialized generator continues the stream", this::serialization),
        check("fit", Fit.VALUES + " values fit the cdf, in the tails too", this::fit));
  }

  private Check check(String rule, String promise, Check.Body body) {
    return new Check(subject, rule, promise, body);
  }

  static double[] draw(Generator generator, int count) {
    double[] values = new double[count];
    Arrays.setAll(values, i -> generator.next());
    return values;
  }

  private Generator seeded() {
    return maker.apply(Options.defaults().seed(1234));
  }

  private Generator underWay() {
    Generator generator = seeded();
    draw(generator, 7);
    return generator;
  }

  private void determinism() {
    requireSame(draw(seeded(), COUNT), draw(seeded(), COUNT), "a second generator");
    requireSame(draw(seeded().child(5), 50), draw(underWay().child(5), 50), "a child stream");
  }

  private void fill() {
    double[] filled = new double[COUNT + 1100];
    Generator generator = seeded();
    int at = 0;
    for (int count : new int[] {1, 0, 7, 64, 1025, 3, COUNT}) {
      generator.fill(filled, at, at + count);
      at += count;
    }
    requireSame(draw(seeded(), filled.length), filled, "filled");
  }

  private void skip() {
    Generator drawn = underWay();
    Generator skipped = underWay();
    draw(drawn, COUNT);
    skipped.skip(COUNT);
    requireSame(draw(drawn, 100), draw(skipped, 100), "after a skip");
  }

  private void copy() {
    Generator generator = underWay();
    Generator copy = generator.copy();
    requireSame(draw(generator, 100), draw(copy, 100), "the copy");
  }

  private void json() {
    Generator generator = underWay();
    Generator resumed = registry.fromJSON(requireNonNull(generator.toJSON()));
    requireSame(draw(generator, 100), draw(resumed, 100), "resumed");
  }

  private void serialization() throws Exception {
    Generator generator = underWay();
    Generator read = Travel.serialized(generator, Generator.class);
    requireSame(draw(generator, 100), draw(read, 100), "the generator read back");
    Distribution copy = Travel.serialized(d, Distribution.class);
    Generator onCopy = registry.generator(copy, Options.defaults().seed(1234));
    requireSame(draw(seeded(), 100), draw(onCopy, 100), "the distribution read back");
    require(copy.support().equals(d.support()), "the support read back is ", copy.support());
  }

  /** Each subject has a stream of its own, so that one odd stream cannot fail them all. */
  private void fit() {
    Generator generator = seeded().child(subject);
    Fit.check(d, generator::fill);
  }
}
