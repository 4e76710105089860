package dev.variate.spark;

import dev.variate.api.Distribution;
import dev.variate.api.Sampler;
import dev.variate.api.Seed;
import dev.variate.registry.Generator;
import java.util.random.RandomGenerator;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;

/** The distribution's value at the word that a seed and a row's key hash to. */
record KeyedDraw(ColumnLaw law, Seed seed, long k0, long k1) implements RowFunction {
  static final String NAME = "variate_sample";

  /** The one profile whose values are each a function of one word. */
  static final String PROFILE = "v1";

  static Expression of(Generator generator, Expression key) {
    if (!generator.profile().equals(PROFILE)) {
      throw new IllegalArgumentException(
          "under the profile "
              + generator.profile()
              + " each value depends on those before, so none follows from a key;"
              + " use the default profile v1");
    }
    if (generator.isCorrelated() || !generator.sampling().equals("random")) {
      throw new IllegalArgumentException(
          "a keyed column draws each value on its own, so it cannot keep "
              + (generator.isCorrelated()
                  ? "a correlation"
                  : "the sampling " + generator.sampling())
              + "; use a frame, and join it on id");
    }
    Seed seed = generator.seed();
    if (seed == null) {
      throw new IllegalArgumentException(
          "a keyed column derives from a seed, and " + generator + " has none; give it one");
    }
    Distribution distribution = generator.distribution();
    if (distribution == null && !generator.name().equals(generator.engineName())) {
      throw new IllegalArgumentException(
          generator.name() + " has no parameters; give them in its expression or as columns");
    }
    return of(BoundLaw.of(distribution == null ? Unit.UNIFORM : distribution), seed, key);
  }

  static Expression of(BoundLaw model, Seed seed, Expression key) {
    // Engines are seeded from the seed's own hash, so a child keeps the two apart.
    long[] words = seed.child("variate.spark.key").hashLongs(2);
    return RowCall.of(
        new KeyedDraw(model.law(), seed, words[0], words[1]), key, model.parameters());
  }

  @Override
  public double applyAsDouble(DataType keyType, Object[] arguments) {
    SipHash hash = new SipHash(k0, k1);
    KeyEncoding.add(hash, arguments[0], keyType);
    return law.at(arguments).sampler().sample(hash.finish());
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean takesKey() {
    return true;
  }

  @Override
  public boolean isWhole() {
    return law.isWhole();
  }

  @Override
  public String constants() {
    return Constants.quote(law) + ", " + Constants.quote(seed);
  }

  /** What an engine's name draws: the top 53 bits of the word. */
  private enum Unit implements Distribution {
    UNIFORM;

    @Override
    public Sampler sampler() {
      return word -> (word >>> 11) * 0x1p-53;
    }

    @Override
    public double sample(RandomGenerator random) {
      return sampler().sample(random.nextLong());
    }
  }
}
