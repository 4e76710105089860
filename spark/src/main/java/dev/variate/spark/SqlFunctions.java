package dev.variate.spark;

import dev.variate.api.Seed;
import dev.variate.registry.Configuration;
import dev.variate.registry.DistributionFunction;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.sql.catalyst.expressions.NamedArgumentExpression;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.internal.SessionState;
import scala.Function1;
import scala.Tuple3;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** The SQL functions. They build plans from their arguments' values, and never write SQL text. */
final class SqlFunctions {
  private static final String FRAME = "variate_frame";
  private static final String SOURCE = "java_udf";

  private final Supplier<Registry> registries;

  SqlFunctions(Supplier<Registry> registries) {
    this.registries = registries;
  }

  void register(SparkSession spark) {
    SessionState state = spark.sessionState();
    state.tableFunctionRegistry().createOrReplaceTempFunction(FRAME, frame(), SOURCE);
    scalars()
        .forEach(
            (name, builder) ->
                state.functionRegistry().createOrReplaceTempFunction(name, builder, SOURCE));
  }

  void inject(SparkSessionExtensions extensions) {
    extensions.injectTableFunction(described(FRAME, frame()));
    scalars().forEach((name, builder) -> extensions.injectFunction(described(name, builder)));
  }

  private static <T> Tuple3<FunctionIdentifier, ExpressionInfo, T> described(
      String name, T builder) {
    return new Tuple3<>(
        new FunctionIdentifier(name), new ExpressionInfo(Variates.class.getName(), name), builder);
  }

  private Function1<Seq<Expression>, LogicalPlan> frame() {
    return builder(FRAME + "(generator, seed, rows[, partitions])", 3, 4, this::plan);
  }

  private Map<String, Function1<Seq<Expression>, Expression>> scalars() {
    Map<String, Function1<Seq<Expression>, Expression>> scalars = new LinkedHashMap<>();
    scalars.put(
        KeyedDraw.NAME,
        builder(
            KeyedDraw.NAME + "(distribution, seed, key[, parameter...])",
            3,
            Integer.MAX_VALUE,
            this::sample));
    for (DistributionFunction function : DistributionFunction.values()) {
      String name = Evaluation.name(function);
      scalars.put(
          name,
          builder(
              name + "(distribution, x[, parameter...])",
              2,
              Integer.MAX_VALUE,
              arguments -> evaluate(function, arguments)));
    }
    return scalars;
  }

  private static <T> Function1<Seq<Expression>, T> builder(
      String usage, int least, int most, Function<List<Expression>, T> build) {
    return given -> {
      List<Expression> arguments = CollectionConverters.asJava(given);
      try {
        if (arguments.size() < least || arguments.size() > most) {
          throw new IllegalArgumentException("wrong number of arguments: " + arguments.size());
        }
        if (arguments.stream().anyMatch(NamedArgumentExpression.class::isInstance)) {
          throw new IllegalArgumentException("arguments go by position, not by name");
        }
        return build.apply(arguments);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(usage + ": " + e.getMessage(), e);
      }
    };
  }

  private LogicalPlan plan(List<Expression> arguments) {
    Configuration configuration = seeded(arguments);
    long rows = Constants.count("rows", arguments.get(2), Long.MAX_VALUE);
    OptionalInt partitions =
        arguments.size() == 3
            ? OptionalInt.empty()
            : OptionalInt.of(
                (int) Constants.count("partitions", arguments.get(3), Integer.MAX_VALUE));
    Registry registry = registries.get();
    if (registry.isVector(configuration)) {
      return GeneratorTable.of(registry.vectorGenerator(configuration), rows, partitions).plan();
    }
    return configuration.isSet()
        ? GeneratorTable.of(registry.generatorSet(configuration), rows, partitions).plan()
        : GeneratorTable.of(registry.generator(configuration), rows, partitions).plan();
  }

  private Expression sample(List<Expression> arguments) {
    Expression key = arguments.get(2);
    if (arguments.size() == 3) {
      return KeyedDraw.of(registries.get().generator(seeded(arguments)), key);
    }
    Seed seed = Constants.seed(arguments.get(1)).orElseGet(Seed::random);
    // Only a generator's seed is checked for slips, such as the empty text of an unset variable.
    var unused = registries.get().generator("uniform", Options.defaults().seed(seed));
    return KeyedDraw.of(family(arguments, 3), seed, key);
  }

  private Expression evaluate(DistributionFunction function, List<Expression> arguments) {
    BoundLaw model =
        arguments.size() == 2
            ? BoundLaw.of(registries.get().distribution(configuration(arguments)))
            : family(arguments, 2);
    return Evaluation.of(function, model, arguments.get(1));
  }

  private BoundLaw family(List<Expression> arguments, int firstParameter) {
    String name = text(arguments);
    if (name.contains("(") || name.contains("{")) {
      throw new IllegalArgumentException(
          "when parameters follow, the first argument must be a name alone, but is " + name);
    }
    return BoundLaw.of(
        registries.get().family(name), arguments.subList(firstParameter, arguments.size()));
  }

  private static Configuration seeded(List<Expression> arguments) {
    Configuration configuration = configuration(arguments);
    Optional<Seed> seed = Constants.seed(arguments.get(1));
    return seed.isEmpty()
        ? configuration
        : configuration.withOptions(Options.defaults().seed(seed.get()));
  }

  private static Configuration configuration(List<Expression> arguments) {
    String text = text(arguments);
    return text.contains("{") ? Configuration.fromJSON(text) : Configuration.fromExpression(text);
  }

  private static String text(List<Expression> arguments) {
    return Constants.text("the first argument", arguments.get(0));
  }
}
