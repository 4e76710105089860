package dev.variate.benchmarks.timing;

import dev.variate.api.Distribution;
import dev.variate.api.Engine;
import dev.variate.benchmarks.report.Row;
import dev.variate.distributions.Exponential;
import dev.variate.distributions.Gamma;
import dev.variate.distributions.Normal;
import dev.variate.distributions.everyday.Rand;
import dev.variate.registry.DistributionFunction;
import dev.variate.registry.Family;
import dev.variate.registry.Generator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.DiscreteProbabilityCollectionSampler;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.GaussianSampler;
import org.apache.commons.rng.sampling.distribution.KempSmallMeanPoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * How programs really draw: one value at a time, with new parameters, on a shared engine. The peer
 * is Commons RNG on xoshiro256++, or Commons Statistics. Every job runs before any is timed.
 */
final class SingleDraws {
  private static final int SIZE = 2048;
  private static final int FEW = 8;

  private record Race(Work ours, Work peer, double target) {}

  private final Session session;
  private final List<Race> races = new ArrayList<>();
  private final double[] out = new double[SIZE];
  private final SplittableRandom inputs = new SplittableRandom(1);
  private final Engine engine;
  private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);
  private final ZigguratSampler.NormalizedGaussian ziggurat =
      ZigguratSampler.NormalizedGaussian.of(rng);
  private double[] results = {};

  private SingleDraws(Session session) {
    this.session = session;
    this.engine = session.registry().engine("splittable", Session.SEEDED);
  }

  static void run(Session session) {
    SingleDraws draws = new SingleDraws(session);
    draws.newParameters();
    draws.keptParameters();
    draws.fewValues();
    draws.everyday();
    draws.otherFills();
    draws.functions();
    for (int round = 0; round < 300; round++) {
      draws.races.forEach(race -> List.of(race.ours, race.peer).forEach(Work::run));
    }
    for (Race race : draws.races) {
      Work ours = race.ours;
      Work peer = race.peer;
      if (session.wants(ours.name)) {
        Work.race(ours, peer);
        session.report(
            Row.of("draws", ours.name, ours.nanos(), peer.name, peer.nanos(), race.target));
      }
    }
  }

  private void newParameters() {
    double[] mu = inputs.doubles(SIZE, -5, 5).toArray();
    double[] sigma = inputs.doubles(SIZE, 0.5, 2).toArray();
    double[] shape = inputs.doubles(SIZE, 1, 31).toArray();
    double[] rate = inputs.doubles(SIZE, 0.5, 2).toArray();
    Family normal = session.registry().family("normal");
    Family gamma = session.registry().family("gamma");
    Family poisson = session.registry().family("poisson");
    Generator normals = normal.generator(Session.SEEDED);
    Work newGaussians =
        each("a new sampler", i -> GaussianSampler.of(ziggurat, mu[i], sigma[i]).sample());
    Work newGammas = each("a new sampler", i -> gamma(shape[i], 1 / rate[i]).sample());
    add(each("`nextWith(mu, sigma)`", i -> normals.nextWith(mu[i], sigma[i])), newGaussians, 0.5);
    add(
        each("`Family.sample`: normal", i -> normal.sample(engine, mu[i], sigma[i])),
        newGaussians,
        0.5);
    add(
        each("`Family.sample`: gamma", i -> gamma.sample(engine, shape[i], rate[i])),
        newGammas,
        0.8);
    add(
        each("`Family.sample`: Poisson", i -> poisson.sample(engine, shape[i])),
        each("a new Kemp sampler", i -> KempSmallMeanPoissonSampler.of(rng, shape[i]).sample()),
        0.8);
    add(
        whole("`Family.fill`: normal", () -> normal.fill(engine, out, mu, sigma)),
        each("a loop on the ziggurat", i -> mu[i] + sigma[i] * ziggurat.sample()),
        1.5);
    add(whole("`Family.fill`: gamma", () -> gamma.fill(engine, out, shape, rate)), newGammas, 1.5);
  }

  private void keptParameters() {
    Distribution gamma = new Gamma(2.5, 1);
    Distribution normal = new Normal(1, 2);
    Distribution exponential = new Exponential(2);
    Generator uniforms = session.generator("uniform");
    Generator exponentials = session.generator("exponential(2)");
    Generator gammas = session.generator("gamma(2.5, 1)");
    ContinuousSampler peerGamma = gamma(2.5, 1);
    ContinuousSampler peerNormal = GaussianSampler.of(ziggurat, 1, 2);
    ContinuousSampler peerExponential = ZigguratSampler.Exponential.of(rng, 0.5);
    add(
        each("`sample(engine)` of a kept gamma", i -> gamma.sample(engine)),
        each("a kept sampler", i -> peerGamma.sample()),
        0.8);
    add(
        each("`next()` of a uniform", i -> uniforms.next()),
        each("nextDouble", i -> rng.nextDouble()),
        0.65);
    add(
        each("`next()` of an exponential and a gamma", i -> exponentials.next() + gammas.next()),
        each("kept samplers", i -> peerExponential.sample() + peerGamma.sample()),
        1.45);
    add(
        each(
            "A normal and an exponential on one engine",
            i -> normal.sample(engine) + exponential.sample(engine)),
        each("kept samplers", i -> peerNormal.sample() + peerExponential.sample()),
        0.65);
    add(
        each("`Engine.nextGaussian()`", i -> engine.nextGaussian()),
        each("the ziggurat", i -> ziggurat.sample()),
        0.8);
  }

  private void fewValues() {
    Generator normals = session.generator("normal");
    Generator streamed = session.generator("normal");
    double[] few = new double[FEW];
    add(
        groups("Fills of 8 normals", i -> fill(normals, few)),
        groups("a loop", i -> fill(ziggurat, few)),
        0.8);
    add(
        whole("`stream(n).sum()` of normals", () -> out[0] = streamed.stream(SIZE).sum()),
        whole("samples(n).sum()", () -> out[0] = ziggurat.samples(SIZE).sum()),
        0.8);
    add(
        groups("`child(i)` and 8 normals", i -> fill(normals.child(i), few)),
        groups(
            "a new engine from i",
            i ->
                fill(
                    ZigguratSampler.NormalizedGaussian.of(
                        RandomSource.XO_SHI_RO_256_PP.create((long) i)),
                    few)),
        0.25);
  }

  private void everyday() {
    Rand rand = Rand.seeded(1);
    int[] deck = IntStream.range(0, SIZE).toArray();
    List<Integer> items = IntStream.range(0, 100).boxed().toList();
    double[] weights = inputs.doubles(items.size()).toArray();
    Map<Integer, Double> weighted = new HashMap<>();
    items.forEach(item -> weighted.put(item, weights[item]));
    Supplier<Integer> picker = rand.picker(items, weights);
    var peerPicker = new DiscreteProbabilityCollectionSampler<>(rng, weighted);
    add(
        each("`Rand.integer(1, 6)`", i -> rand.integer(1, 6)),
        each("nextInt(1, 7)", i -> rng.nextInt(1, 7)),
        0.8);
    add(
        whole("`Rand.shuffle(int[2048])`", () -> rand.shuffle(deck)),
        whole("ArraySampler.shuffle", () -> ArraySampler.shuffle(rng, deck)),
        0.65);
    add(
        each("`Rand.picker` of 100 weights", i -> picker.get()),
        each("a collection sampler", i -> peerPicker.sample()),
        0.8);
  }

  private void otherFills() {
    Generator onPcg = session.registry().generator("normal", Session.SEEDED.prng("pcg64dxsm"));
    Generator truncated = session.generator("truncate(gamma(2.5, 1), 4, 9)");
    ContinuousSampler peerGamma = gamma(2.5, 1);
    add(
        whole("`fill` of normals on `pcg64dxsm`", () -> onPcg.fill(out)),
        each("the ziggurat", i -> ziggurat.sample()),
        0.8);
    add(
        whole("`fill` of gamma(2.5, 1) kept in [4, 9]", () -> truncated.fill(out)),
        each("drawing until inside", i -> inside(peerGamma::sample, 4, 9)),
        7.9);
  }

  private void functions() {
    Distribution normal = new Normal(0, 1);
    Distribution gamma = new Gamma(2.5, 1);
    NormalDistribution peerNormal = NormalDistribution.of(0, 1);
    GammaDistribution peerGamma = GammaDistribution.of(2.5, 1);
    double[] p = inputs.doubles(SIZE).toArray();
    double[] x = DistributionFunction.QUANTILE.applyAll(gamma, p);
    add(
        whole(
            "`applyAll`: normal quantiles",
            () -> results = DistributionFunction.QUANTILE.applyAll(normal, p)),
        each("a loop", i -> peerNormal.inverseCumulativeProbability(p[i])),
        2.5);
    add(
        whole(
            "`applyAll`: gamma log densities",
            () -> results = DistributionFunction.LOG_PDF.applyAll(gamma, x)),
        each("a loop", i -> peerGamma.logDensity(x[i])),
        6);
  }

  private ContinuousSampler gamma(double shape, double scale) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(rng, shape, scale);
  }

  private static double fill(Generator generator, double[] values) {
    generator.fill(values);
    return values[0];
  }

  private static double fill(ZigguratSampler.NormalizedGaussian sampler, double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = sampler.sample();
    }
    return values[0];
  }

  private static double inside(DoubleSupplier source, double lower, double upper) {
    double x;
    do {
      x = source.getAsDouble();
    } while (x < lower || x > upper);
    return x;
  }

  private Work each(String name, IntToDoubleFunction value) {
    return Work.loop(name, value, out);
  }

  /** Each call gives a few values. */
  private static Work groups(String name, IntToDoubleFunction group) {
    return new Work(name, SIZE, Work.loop(name, group, new double[SIZE / FEW])::run);
  }

  private static Work whole(String name, Runnable body) {
    return new Work(name, SIZE, body);
  }

  private void add(Work ours, Work peer, double target) {
    races.add(new Race(ours, peer, target));
  }
}
