package dev.variate.tck;

import static dev.variate.tck.Verdict.assume;
import static dev.variate.tck.Verdict.require;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.SideStream;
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
record ParameterChecks(
    String subject, Registry registry, DistributionProvider provider, Parameters valid) {
  /** No spread, integers, both signs without moments, and atoms beside a density. */
  private static final List<String> ODD_PARTS =
      List.of("constant(0)", "poisson(3)", "cauchy(0, 1)", "clamp(normal(0, 1), -1, 0.5)");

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
      } else {
        for (double value : numbers) {
          requireRefusedOrSound(with(i, value), name + " = " + value);
        }
      }
    }
  }

  private void requireRefusedOrSound(List<Object> values, String change) {
    Distribution d;
    try {
      d = provider.create(Parameters.of(valid.declared(), values));
    } catch (IllegalArgumentException refusal) {
      String message = String.valueOf(refusal.getMessage());
      List<String> words = List.of(message.split("[^\\p{L}\\p{N}_-]+", -1));
      require(
          valid.declared().stream().anyMatch(parameter -> words.contains(parameter.name())),
          change + " is refused without naming a parameter: " + message);
      return;
    }
    double[] drawn =
        new SideStream(1).longs(16).mapToDouble(d.sampler()::sample).sorted().toArray();
    for (double x : drawn) {
      require(d.support().contains(x), change, " is accepted, and gives ", x);
    }
    double first = d.cdf(drawn[0]);
    double last = d.cdf(drawn[drawn.length - 1]);
    require(
        !Grid.hasCdf(provider.create(valid)) || (first >= 0 && first <= last + 1e-9 && last <= 1),
        change + " is accepted, and the cdf then runs from " + first + " to " + last);
  }

  private void constructor() throws ReflectiveOperationException {
    List<Parameter> declared = valid.declared();
    assume(!declared.isEmpty(), "it has no parameters");
    Distribution made = provider.create(valid);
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

  private boolean remakes(Constructor<?> constructor, Distribution made) {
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
    Distribution made = provider.create(valid);
    Optional<Parameters> read = provider.parametersOf(made);
    assume(read.isPresent(), "the provider does not recognise its distributions; see parametersOf");
    Distribution remade = provider.create(read.orElseThrow());
    Verdict.requireSame(
        new SideStream(1).longs(100).mapToDouble(made.sampler()::sample).toArray(),
        new SideStream(1).longs(100).mapToDouble(remade.sampler()::sample).toArray(),
        valid + " is read back as " + read.orElseThrow());
  }
}
