package dev.variate.tck;

import dev.variate.api.DirectProvider;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.EngineProvider;
import dev.variate.api.Parameters;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.Plugin;
import dev.variate.api.VectorDistribution;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Problem;
import dev.variate.registry.Registry;
import dev.variate.registry.VectorGenerator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Which checks a subject gets. */
final class Contract {
  private Contract() {}

  static List<Check> of(Plugin provider, String... examples) {
    if (!(provider instanceof DistributionProvider
        || provider instanceof VectorDistributionProvider
        || (provider instanceof EngineProvider && examples.length == 0))) {
      throw new IllegalArgumentException(
          "provider must be a DistributionProvider, a VectorDistributionProvider, or an EngineProvider without examples");
    }
    Registry registry = Registry.builder().add(provider).build();
    String className = provider.getClass().getName();
    List<String> problems =
        registry.problems().stream()
            .map(Problem::message)
            .filter(message -> List.of(message.split("[ ;:]", -1)).contains(className))
            .toList();
    Check registration =
        new Check(
            problems.isEmpty() ? provider.name() : className,
            "registration",
            "its names are valid and its own",
            () -> Verdict.require(problems.isEmpty(), String.join("; ", problems)));
    List<Check> checks = new ArrayList<>(List.of(registration));
    if (problems.isEmpty()) {
      for (String subject : examples.length == 0 ? new String[] {provider.name()} : examples) {
        checks.addAll(of(registry, subject));
      }
    }
    return checks;
  }

  static List<Check> of(Registry registry, String subject) {
    try {
      return resolve(registry, subject);
    } catch (IllegalArgumentException badSubject) {
      throw badSubject;
    } catch (RuntimeException | LinkageError pluginsFault) {
      Check.Body fail = () -> Verdict.require(false, "making it threw ", pluginsFault);
      return List.of(new Check(subject, "creation", "it can be made", fail));
    }
  }

  private static List<Check> resolve(Registry registry, String subject) {
    Optional<Factory> family =
        known(() -> registry.family(subject))
            .map(found -> Factory.of(found.provider()))
            .or(() -> known(() -> registry.vectorFamily(subject)).map(Factory::of));
    if (family.isPresent()) {
      return ofFamily(registry, family.orElseThrow());
    }
    Optional<String> engine = known(() -> registry.engine(subject).name());
    if (engine.isPresent()) {
      return ofEngine(registry, engine.orElseThrow());
    }
    if (registry.isVector(Configuration.fromExpression(subject))) {
      VectorGenerator vectors = registry.vectorGenerator(subject);
      Factory provider = Factory.of(registry.vectorFamily(vectors.name()));
      return ofInstance(registry, subject, provider, vectors.distribution());
    }
    Generator generator = registry.generator(subject);
    Distribution d = generator.distribution();
    if (d == null) {
      return ofEngine(registry, generator.name());
    }
    return ofInstance(
        registry, subject, Factory.of(registry.family(generator.name()).provider()), d);
  }

  private static List<Check> ofInstance(
      Registry registry, String subject, Factory provider, Object d) {
    Stream<Parameters> valid =
        provider
            .parametersOf(d)
            .or(() -> Examples.of(registry, provider).stream().findFirst())
            .stream();
    List<Check> checks = ofExpression(registry, subject);
    valid.forEach(values -> checks.addAll(ofParameters(subject, registry, provider, values)));
    return checks;
  }

  static List<Check> of(Registry registry, Distribution d) {
    return ofDistribution(d.toString(), registry, d, options -> registry.generator(d, options));
  }

  private static <T> Optional<T> known(Supplier<T> lookUp) {
    try {
      return Optional.of(lookUp.get());
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  private static List<Check> ofEngine(Registry registry, String name) {
    return registry.engines().stream()
        .filter(provider -> provider.name().equals(name))
        .flatMap(provider -> new EngineChecks(registry, provider).all().stream())
        .toList();
  }

  private static List<Check> ofFamily(Registry registry, Factory provider) {
    List<Parameters> examples = Examples.of(registry, provider);
    if (examples.isEmpty()) {
      String advice = "no valid parameters were found; give an expression with some";
      Check.Body fail = () -> Verdict.require(false, advice);
      return List.of(new Check(provider.name(), "examples", "it has valid parameters", fail));
    }
    List<Check> checks =
        new ArrayList<>(ofParameters(provider.name(), registry, provider, examples.get(0)));
    for (Parameters values : examples) {
      checks.addAll(ofExpression(registry, Examples.expression(registry, provider, values)));
    }
    return checks;
  }

  private static List<Check> ofParameters(
      String subject, Registry registry, Factory provider, Parameters valid) {
    List<Check> checks =
        new ArrayList<>(new ParameterChecks(subject, registry, provider, valid).all());
    if (provider.plugin() instanceof DirectProvider direct) {
      checks.add(new DirectChecks(subject, direct, valid).check());
    }
    return checks;
  }

  private static List<Check> ofExpression(Registry registry, String expression) {
    if (registry.isVector(Configuration.fromExpression(expression))) {
      return ofVectors(registry, expression);
    }
    Distribution d = registry.distribution(expression);
    return ofDistribution(
        expression, registry, d, options -> registry.generator(expression, options));
  }

  private static List<Check> ofVectors(Registry registry, String subject) {
    VectorDistribution d = registry.vectorDistribution(subject);
    Function<Options, VectorGenerator> maker =
        options -> registry.vectorGenerator(subject, options);
    Supplier<VectorSample> sample =
        VectorSample.shared(() -> maker.apply(GeneratorChecks.SEEDED).child(subject));
    List<Check> checks = new ArrayList<>(new VectorSamplerChecks(subject, d).all());
    checks.addAll(GeneratorChecks.ofVectors(subject, registry, d, maker));
    checks.addAll(new VectorDensityChecks(subject, d, sample).all());
    checks.addAll(new VectorMomentChecks(subject, d, sample).all());
    return checks;
  }

  private static List<Check> ofDistribution(
      String subject, Registry registry, Distribution d, Function<Options, Generator> maker) {
    List<Check> checks = new ArrayList<>(new SamplerChecks(subject, d).all());
    checks.addAll(GeneratorChecks.of(subject, registry, d, maker));
    checks.addAll(new FunctionChecks(subject, registry, d).all());
    if (d instanceof ParametricDistribution parametric) {
      checks.add(new BlockFormulaChecks(subject, parametric).check());
    }
    checks.addAll(new MomentChecks(subject, d).all());
    return checks;
  }
}
