package dev.variate.tck;

import static dev.variate.tck.Verdict.assume;
import static dev.variate.tck.Verdict.require;

import dev.variate.api.CachedDistribution;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.SideStream;
import dev.variate.api.VectorDistribution;
import dev.variate.registry.Registry;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;

/** The rules for a provider's parameters, tried by changing one at a time in a valid set. */
record ParameterChecks(String subject, Registry registry, Factory provider, Parameters valid) {
  /** No spread, integers, both signs without moments, and atoms beside a density. */
  private static final List<String> ODD_PARTS =
      List.of("constant(0)", "poisson(3)", "cauchy(0, 1)", "clamp(normal(0, 1), -1, 0.5)");

  /** One coordinate, integers, and a copula without a density. */
  private static final List<String> ODD_VECTORS =
      List.of("variate:sphere(1)", "variate:multinomial(3, [1, 2])", "variate:clayton-copula(-1)");

  private static final Set<Parameter.Kind> NUMERIC =
      Set.of(Parameter.Kind.NUMBER, Parameter.Kind.LIST, Parameter.Kind.MATRIX);

  List<Check> all() {
    return List.of(
        check("bad-parameters", "odd parameters are refused by name, or work", this::odd),
        check("constructor", "the constructor refuses what the rules forbid", this::constructor),
        check("accessors", "a distribution's parameters can be read back", this::accessors));
  }

  private Check check(String rule, String promise, Check.Body body) {
    return new Check(subject, rule, promise, body);
  }

  private List<Object> values() {
    return Examples.values(valid);
  }

  /** The valid values but for one, which is a number or a distribution, or holds only that. */
  private List<Object> with(int index, Object value) {
    List<Object> values = values();
    values.set(
        index,
        switch (valid.declared().get(index).kind()) {
          case NUMBER, DISTRIBUTION, VECTOR_DISTRIBUTION -> value;
          case LIST -> new double[] {(Double) value};
          case MATRIX -> new double[][] {{(Double) value}};
          case DISTRIBUTIONS -> Collections.nCopies(((List<?>) values.get(index)).size(), value);
        });
    return values;
  }

  /** Values that a rule often lets through by mistake, and the other parameters' own. */
  private void odd() {
    List<Parameter> declared = valid.declared();
    assume(!declared.isEmpty(), "it has no parameters");
    DoubleStream others =
        values().stream().filter(Double.class::isInstance).mapToDouble(x -> (Double) x);
    DoubleStream usual =
        DoubleStream.of(-1, 0, 1, Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    double[] numbers = DoubleStream.concat(usual, others).toArray();
    for (int i = 0; i < declared.size(); i++) {
      String name = declared.get(i).name();
      if (Parts.takesParts(declared.get(i))) {
        for (String part : ODD_PARTS) {
          requireRefusedOrSound(with(i, registry.distribution(part)), name + " = " + part);
        }
      } else if (Parts.takesVectors(declared.get(i))) {
        for (String part : ODD_VECTORS) {
          requireRefusedOrSound(with(i, registry.vectorDistribution(part)), name + " = " + part);
        }
      } else {
        for (double value : numbers) {
          requireRefusedOrSound(with(i, value), name + " = " + value);
        }
      }
    }
  }

  private void requireRefusedOrSound(List<Object> values, String change) {
    Object made;
    try {
      made = provider.create(Parameters.of(valid.declared(), values));
    } catch (IllegalArgumentException refusal) {
      String message = String.valueOf(refusal.getMessage());
      List<String> words = List.of(message.split("[^\\p{L}\\p{N}_-]+", -1));
      require(
          valid.declared().stream().anyMatch(parameter -> words.contains(parameter.name())),
          change + " is refused without naming a parameter: " + message);
      return;
    }
    if (provider.plugin() instanceof DistributionProvider family
        && values.stream().allMatch(Double.class::isInstance)) {
      require(
          family.meetsConditions(values.stream().mapToDouble(x -> (Double) x).toArray()),
          change + " is taken by create, but turned down by meetsConditions");
    }
    if (made instanceof CachedDistribution fresh) {
      double first = fresh.sample(new SideStream(1));
      require(
          Double.compare(first, fresh.sampler().sample(new SideStream(1).nextLong())) == 0,
          "with " + change + ", sampleOnce differs from the sampler");
    }
    double[] drawn = probe(made, 16);
    if (!(made instanceof Distribution d)) {
      require(Arrays.stream(drawn).noneMatch(Double::isNaN), change, " is accepted, and gives NaN");
      return;
    }
    Arrays.sort(drawn);
    for (double x : drawn) {
      require(d.support().contains(x), change, " is accepted, and gives ", x);
    }
    double first = d.cdf(drawn[0]);
    double last = d.cdf(drawn[drawn.length - 1]);
    require(
        !Grid.hasCdf((Distribution) provider.create(valid))
            || (first >= 0 && first <= last + 1e-9 && last <= 1),
        change + " is accepted, and the cdf then runs from " + first + " to " + last);
  }

  private void constructor() throws ReflectiveOperationException {
    List<Parameter> declared = valid.declared();
    assume(!declared.isEmpty(), "it has no parameters");
    Object made = provider.create(valid);
    Optional<Constructor<?>> found =
        Arrays.stream(made.getClass().getConstructors()).filter(c -> remakes(c, made)).findFirst();
    assume(found.isPresent(), "no public constructor takes the parameters in order");
    Constructor<?> constructor = found.orElseThrow();
    for (int i = 0; i < declared.size(); i++) {
      Parameter parameter = declared.get(i);
      Class<?> type = constructor.getParameterTypes()[i];
      double[] bad = {Double.NaN, under(parameter.least()), -under(-parameter.greatest())};
      for (double value : NUMERIC.contains(parameter.kind()) ? bad : new double[0]) {
        boolean forbidden = !(value >= parameter.least() && value <= parameter.greatest());
        boolean expressible =
            type == long.class ? value == (long) value : type != int.class || value == (int) value;
        require(
            !forbidden || !expressible || construct(constructor, with(i, value)).isEmpty(),
            "the constructor accepts " + parameter.name() + " = " + value);
      }
    }
  }

  private static double under(double limit) {
    return limit == Double.MIN_VALUE ? 0 : Math.min(limit - 1, Math.nextDown(limit));
  }

  private boolean remakes(Constructor<?> constructor, Object made) {
    try {
      return Modifier.isPublic(constructor.getDeclaringClass().getModifiers())
          && constructor.getParameterCount() == valid.declared().size()
          && construct(constructor, values()).filter(made::equals).isPresent();
    } catch (ReflectiveOperationException | IllegalArgumentException otherTypes) {
      return false;
    }
  }

  /** The distribution, or nothing if the constructor refuses the values as it should. */
  private static Optional<Object> construct(Constructor<?> constructor, List<Object> values)
      throws ReflectiveOperationException {
    Object[] arguments = values.toArray();
    for (int i = 0; i < arguments.length; i++) {
      Class<?> type = constructor.getParameterTypes()[i];
      if (arguments[i] instanceof Double number && type == long.class) {
        arguments[i] = number.longValue();
      } else if (arguments[i] instanceof Double number && type == int.class) {
        arguments[i] = number.intValue();
      }
    }
    try {
      return Optional.of(constructor.newInstance(arguments));
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof IllegalArgumentException) {
        return Optional.empty();
      }
      throw e;
    }
  }

  private void accessors() {
    Object made = provider.create(valid);
    Optional<Parameters> read = provider.parametersOf(made);
    assume(read.isPresent(), "the provider does not recognise its distributions; see parametersOf");
    Object remade = provider.create(read.orElseThrow());
    Verdict.requireSame(
        probe(made, 100), probe(remade, 100), valid + " is read back as " + read.orElseThrow());
  }

  /** The values, or the vectors row by row, of that many fixed words. */
  private static double[] probe(Object made, int count) {
    long[] words = new SideStream(1).longs(count).toArray();
    return made instanceof VectorDistribution vectors
        ? VectorSamplerChecks.rows(vectors, words)
        : Arrays.stream(words).mapToDouble(((Distribution) made).sampler()::sample).toArray();
  }
}
