package dev.variate.suite.models;

import static dev.variate.suite.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.Distribution;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Spelling;
import dev.variate.distributions.Normal;
import dev.variate.distributions.composed.Composed;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

/** A plugin's distribution gives its term back only if that term makes it again. */
public class PluginTermsTest {
  private static final Options SEEDED = Options.defaults().seed(1);

  /** Its parameters are not those of the record that it returns. */
  public static final class ByVariance extends AbstractDistributionProvider {
    ByVariance() {
      super("by-variance", "");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.finite("mean"), Parameter.positive("variance"));
    }

    @Override
    public Normal create(Parameters values) {
      return new Normal(values.get("mean"), Math.sqrt(values.get("variance")));
    }
  }

  public record Shifted(double width, double shift) implements Distribution {
    @Override
    public double sample(RandomGenerator random) {
      return shift + random.nextDouble(width);
    }
  }

  /** It declares one of the record's two fields. */
  public static final class Unshifted extends AbstractDistributionProvider {
    Unshifted() {
      super("unshifted", "");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.positive("width"));
    }

    @Override
    public Shifted create(Parameters values) {
      return new Shifted(values.get("width"), 0);
    }
  }

  /** A matrix, a distribution, a list of them and a field beside; the array spoils equals. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Table(double[][] cells, Distribution noise, List<Distribution> more, double hidden)
      implements Distribution {
    @Override
    public double sample(RandomGenerator random) {
      double[] row = cells[random.nextInt(cells.length)];
      return hidden
          + Arrays.stream(row).sum()
          + noise.sample(random)
          + more.stream().mapToDouble(part -> part.sample(random)).sum();
    }
  }

  public static final class Tables extends AbstractDistributionProvider {
    Tables() {
      super("table", "");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(
          Parameter.nonNegative("cells").matrix().alias("rows").meaning("the table"),
          Parameter.distribution("noise"),
          Parameter.distribution("more").list());
    }

    @Override
    public Table create(Parameters values) {
      return new Table(
          values.getMatrix("cells"),
          values.getDistribution("noise"),
          values.getDistributions("more"),
          0);
    }

    @Override
    public List<Spelling> spellings() {
      return List.of(
          new Spelling.Named(
              List.of(Parameter.positive("sd")),
              given ->
                  List.of(
                      new double[][] {{1}},
                      new Normal(0, given.get("sd")),
                      List.of(new Normal(0, 2)))));
    }
  }

  /** It has no equals, and says by an exception that it has no cdf. */
  public static final class Unfinished implements Distribution {
    private static final long serialVersionUID = 1;

    @Override
    public double sample(RandomGenerator random) {
      return random.nextDouble();
    }

    @Override
    public double cdf(double x) {
      throw new UnsupportedOperationException();
    }
  }

  public static class UnfinishedProvider extends AbstractDistributionProvider {
    UnfinishedProvider() {
      super("unfinished", "");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public Unfinished create(Parameters values) {
      return new Unfinished();
    }
  }

  @Test
  void aFunctionThatThrowsDoesNotStopAGeneratorOrItsSnapshot() {
    Registry registry = Plugins.with(new UnfinishedProvider());
    Generator generator = registry.generator(new Unfinished(), SEEDED);
    assertEquals(registry.fromJSON(generator.toJSON()).next(), generator.next());
  }

  @Test
  void brokenSpellingsAreAProblemOfTheirPluginAlone() {
    Registry registry =
        Plugins.with(
            new UnfinishedProvider() {
              @Override
              public List<Spelling> spellings() {
                return List.of(new Spelling.Percentiles(0, given -> List.of()));
              }
            });
    assertEquals(1, registry.problems().size());
    assertTrue(registry.problems().get(0).message().contains("count must be"));
    assertTrue(registry.jsonSchema().contains("lognormal"));
  }

  @Test
  void aParameterRefusesWhatDoesNotApplyToItsKind() {
    assertRefused(() -> Parameter.distribution("x").withDefault(1), "withDefault()", "x");
    assertRefused(() -> Parameter.distribution("x").list().list(), "list()", "distributions");
    assertRefused(() -> Parameter.finite("x").matrix().list(), "list()", "matrix");
  }

  private static final Registry REGISTRY =
      Plugins.with(new ByVariance(), new Unshifted(), new Tables());

  @Test
  void aProviderThatReadsOtherParametersBackIsPassedOver() {
    String json = REGISTRY.generator(new Normal(0, 9), SEEDED).toJSON();
    assertEquals(new Normal(0, 9), REGISTRY.fromJSON(json).distribution());
    assertEquals("normal(0, 9)", REGISTRY.expression(new Normal(0, 9)));
    String own = REGISTRY.generator("1 + by-variance(0, 9)", SEEDED).toJSON();
    assertEquals(Composed.affine(new Normal(0, 3), 1, 1), REGISTRY.fromJSON(own).distribution());
  }

  @Test
  void aFieldThatNoParameterDeclaresIsNotDropped() {
    assertEquals("unshifted(2)", REGISTRY.expression(new Shifted(2, 0)));
    for (Distribution law :
        List.of(
            new Shifted(2, 100),
            Composed.round(new Shifted(2, 100)),
            new Table(new double[][] {{1}}, new Normal(0, 1), List.of(new Normal(0, 1)), 100))) {
      Generator generator = REGISTRY.generator(law, SEEDED);
      assertTrue(generator.next() > 50);
      String message = assertThrows(IllegalStateException.class, generator::toJSON).getMessage();
      assertTrue(message.contains("declare every field"), message);
    }
  }

  @Test
  void matricesAndDistributionsAreParameters() {
    String text = "table([[1, 2], [3, 0.5]], 2 * normal(0, 3), [constant(4), unshifted(2)])";
    Generator generator =
        REGISTRY.generator(
            "table(rows=[[1, 2], [3, 1/2]], noise=2 * normal(sd=3), more=[4, unshifted(2)])",
            SEEDED);
    assertEquals(text, REGISTRY.expression(generator.distribution()));
    assertEquals(
        REGISTRY.generator(text, SEEDED).next(), REGISTRY.fromJSON(generator.toJSON()).next());
    assertEquals(
        REGISTRY.generator("table([[1]], normal(0, 3), [normal(0, 2)])", SEEDED).toJSON(),
        REGISTRY.generator("table(sd=3)", SEEDED).toJSON());
  }

  @Test
  void aBadMatrixIsRefusedWithItsCell() {
    assertRefused(() -> REGISTRY.distribution("table([[1, 2], [3]], 0, [0])"), "row 1 has 1");
    assertRefused(
        () -> REGISTRY.distribution("table([[1, 2], [3, -1]], 0, [0])"),
        "the table",
        "cells[1][1] is -1");
    assertRefused(() -> REGISTRY.distribution("table([1, 2], 0, [0])"), "must be a matrix");
    assertRefused(() -> REGISTRY.distribution("table([[1]], 0, [])"), "more must hold 1");
  }
}
