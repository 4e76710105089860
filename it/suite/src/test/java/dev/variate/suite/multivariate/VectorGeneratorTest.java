package dev.variate.suite.multivariate;

import static dev.variate.suite.Refusals.assertRefused;
import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.VectorDistribution;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.distributions.Gamma;
import dev.variate.distributions.Normal;
import dev.variate.distributions.vectors.Multivariate;
import dev.variate.registry.Configuration;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.registry.VariateModule;
import dev.variate.registry.VectorGenerator;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generators of vectors, for built-ins and for plugins. */
class VectorGeneratorTest {
  private static final Options SEEDED = Options.defaults().seed(3);

  /** A sequence of 100 points, whose second coordinate shows the key. */
  public record Ramp() implements VectorDistribution.Sequence, VectorDistribution.Copula {
    @Override
    public int dimension() {
      return 2;
    }

    @Override
    public long length() {
      return 100;
    }

    @Override
    public VectorDistribution.Points points(long key) {
      return (index, out, offset, count) -> {
        for (int i = 0; i < count; i++) {
          out[offset + 2 * i] = (double) (index + i) / 100;
          out[offset + 2 * i + 1] = (double) (key >>> 11) * 0x1p-53;
        }
      };
    }
  }

  /** Takes the name of a built-in. */
  public static final class RampProvider implements VectorDistributionProvider {
    @Override
    public String name() {
      return "sphere";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public Ramp create(Parameters values) {
      return new Ramp();
    }
  }

  @Test
  void aSequenceKeepsItsKeyAndPositionAndRefusesToPassItsEnd() {
    Registry registry = Registry.builder().add(new RampProvider()).build();
    VectorGenerator ramp = registry.vectorGenerator("sphere", SEEDED);
    double key = ramp.next()[1];
    ramp.skip(97);
    assertRefused(() -> ramp.fill(new double[6]), "100 points");
    VectorGenerator resumed = registry.vectorGenerator(Configuration.fromJSON(ramp.toJSON()));
    assertArrayEquals(new double[] {0.98, key}, resumed.next());
    assertArrayEquals(new double[] {0.98, key}, ramp.copy().next());
    assertEquals(0, ramp.child(1).next()[0]);
    assertNotEquals(key, ramp.child(1).next()[1]);
    assertEquals(3, registry.vectorDistribution("variate:sphere(3)").dimension());
    assertRefused(
        () -> REGISTRY.vectorGenerator(Configuration.fromJSON(ramp.toJSON())), "not installed");
  }

  @Test
  void marginsOnASequenceWalkItAndStayFinite() {
    VectorDistribution joint = Multivariate.joint(new Ramp(), new Normal(0, 1), new Normal(0, 1));
    VectorGenerator generator = REGISTRY.vectorGenerator(joint, SEEDED);
    assertTrue(Double.isFinite(generator.next()[0]));
    generator.skip(49);
    assertEquals(0, generator.next()[0], 0);
    assertThrows(IllegalStateException.class, generator::toJSON);
  }

  @ParameterizedTest
  @ValueSource(strings = {"splittable", "sfc64"})
  void threadsGiveTheSameVectorsAndEndAlike(String engine) {
    VectorGenerator one = REGISTRY.vectorGenerator("dirichlet([1, 2, 3])", SEEDED.prng(engine));
    VectorGenerator many = one.copy();
    double[] expected = new double[3 * 40_001];
    double[] actual = expected.clone();
    one.fill(expected);
    many.parallelFill(actual);
    assertArrayEquals(expected, actual);
    assertEquals(one.toJSON(), many.toJSON());
    assertArrayEquals(one.stream(3000).toArray(), many.stream(3000).parallel().toArray());
  }

  @Test
  void everySpellingGivesTheSameLaw() throws IOException {
    VectorDistribution law =
        Multivariate.joint(Multivariate.gumbelCopula(2, 2), new Normal(0, 1), new Gamma(2, 3));
    assertEquals(law, REGISTRY.vectorDistribution(REGISTRY.vectorExpression(law)));
    String json =
        """
        {"name": "joint", "params": {"copula": {"name": "gumbel-copula", "params": {"theta": 2}},
         "margins": ["normal", "gamma(2, 3)"]}}
        """;
    assertEquals(law, REGISTRY.vectorDistribution(Configuration.fromJSON(json)));
    ObjectMapper mapper = new ObjectMapper().registerModule(new VariateModule(REGISTRY));
    assertEquals(law, mapper.readValue(mapper.writeValueAsString(law), VectorDistribution.class));
  }

  @Test
  void misuseIsRefused() {
    VectorGenerator generator = REGISTRY.vectorGenerator("sphere(3)");
    assertRefused(() -> generator.fill(new double[4]), "multiple of the dimension 3");
    assertRefused(() -> generator.fillRows(new double[2][2]), "row 0 has 2");
    assertRefused(() -> generator.skip(-1), "count");
    assertRefused(() -> generator.distribution().logPdf(new double[2]), "3 coordinates");
    assertRefused(() -> REGISTRY.generator("sphere(3)"), "vectorGenerator");
    assertRefused(() -> REGISTRY.fromJSON(generator.toJSON()), "vectorGenerator");
    assertRefused(() -> REGISTRY.vectorGenerator("sphere(3)", SEEDED.profile("numpy")), "v1");
  }
}
