package dev.variate.distributions.profiles.r;

import com.google.auto.service.AutoService;
import dev.variate.api.Engine;
import dev.variate.api.Profile;
import dev.variate.api.Seed;
import dev.variate.distributions.profiles.method.MethodTable;
import dev.variate.distributions.profiles.method.Refusals;
import dev.variate.distributions.profiles.method.UniformDoubles;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** The values of R 4.2 after {@code set.seed}, with its default kinds of generator. */
@AutoService(Profile.class)
public final class RProfile implements Profile.OwnSeeding {
  static final String NAME = "r";

  // Where the Twister's own words lie in the state of the engine mt19937.
  private static final int FIRST_WORD = 3;
  private static final int WORDS = 624;

  private static final MethodTable<RMethods> TABLE =
      new MethodTable<RMethods>(NAME)
          .add("beta", (m, p) -> m.rbeta(p.get("alpha"), p.get("beta")))
          .add("binomial", (m, p) -> m.rbinom(p.get("n"), p.get("p")))
          .add("categorical", (m, p) -> m.weightedIndex(p.getList("weights")))
          .add("cauchy", (m, p) -> m.rcauchy(p.get("x0"), p.get("gamma")))
          .add("chisquare", (m, p) -> m.rchisq(p.get("k"), 0))
          .add("discrete-uniform", (m, p) -> discreteUniform(m, p.getLong("a"), p.getLong("b")))
          .add("exponential", (m, p) -> m.rexp(p.get("lambda")))
          .add("f", (m, p) -> m.rf(p.get("d1"), p.get("d2")))
          .add("gamma", (m, p) -> m.rgamma(p.get("alpha"), p.get("beta")))
          .add("geometric", (m, p) -> m.rgeom(p.get("p")))
          .add("logistic", (m, p) -> m.rlogis(p.get("mu"), p.get("s")))
          .add("lognormal", (m, p) -> m.rlnorm(p.get("mu"), p.get("sigma")))
          .add("negative-binomial", (m, p) -> m.rnbinom(p.get("r"), p.get("p")))
          .add("noncentral-chisquare", (m, p) -> m.rchisq(p.get("k"), p.get("lambda")))
          .add("normal", (m, p) -> m.rnorm(p.get("mu"), p.get("sigma")))
          .add("poisson", (m, p) -> m.rpois(p.get("lambda")))
          .add("t", (m, p) -> m.rt(p.get("v")))
          .add("uniform", (m, p) -> m.runif(p.get("a"), p.get("b")))
          .add("weibull", (m, p) -> m.rweibull(p.get("k"), p.get("lambda")));

  private static Draws discreteUniform(RMethods methods, long a, long b) {
    LongSupplier indexes = methods.index(b - a + 1);
    return () -> (double) (a + indexes.getAsLong());
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "the values of R 4.2 after set.seed";
  }

  @Override
  public String defaultEngine() {
    return UniformDoubles.TWISTER;
  }

  @Override
  public List<String> distributions() {
    return TABLE.names();
  }

  @Override
  public Seed seedFor(String engine, Seed seed) {
    if (engine.equals(defaultEngine())
        && seed.integer().filter(n -> n.abs().bitLength() >= Integer.SIZE).isPresent()) {
      throw new IllegalArgumentException(
          "an integer seed must be from -2147483647 to 2147483647 under profile r, as in R, but is "
              + seed.toLiteral());
    }
    return seed;
  }

  @Override
  public Seed randomSeed() {
    return Seed.of(Seed.random().hashInts(1)[0] >>> 1);
  }

  /** The Twister's words are iterates 52 to 675 of a linear congruential generator. */
  @Override
  public void initialize(Engine engine) {
    Optional<BigInteger> seed = Optional.ofNullable(engine.seed()).flatMap(Seed::integer);
    if (seed.isPresent() && engine.name().equals(defaultEngine())) {
      int[] words =
          IntStream.iterate(seed.get().intValue(), x -> 69069 * x + 1)
              .skip(52)
              .limit(WORDS)
              .toArray();
      int[] state = Objects.requireNonNull(engine.state());
      System.arraycopy(words, 0, state, FIRST_WORD, WORDS);
      engine.setState(state);
    }
  }

  @Override
  public Draws open(Request request) {
    Refusals.checkNoCarry(request);
    return TABLE.open(new RMethods(request.engine()), request);
  }
}
