package dev.variate.suite.models;

import static dev.variate.suite.Refusals.assertRefused;
import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Algorithm;
import dev.variate.api.Engine;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.distributions.Normal;
import dev.variate.distributions.composed.Composed;
import dev.variate.distributions.everyday.Rand;
import dev.variate.registry.Configuration;
import dev.variate.registry.Family;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.suite.models.Plugins.Step;
import dev.variate.suite.models.Plugins.StepProvider;
import dev.variate.tck.Conformance;
import dev.variate.tck.Result;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plugin keeps its names when built-ins take them, and no snapshot changes its provider. */
class UpgradeTest {
  private static final Options SEEDED = Options.defaults().seed(1);
  private static final Registry MINE = Plugins.with(new StepProvider());

  /** As release 1.0.0 wrote it with the plugin, before any built-in had the name. */
  private static final String STORED =
      """
      {"type":"PRNG","version":1,"name":"constant","params":[5],"prng":"splitmix64","profile":"v1",\
      "seed":"1","state":{"type":"Uint32Array","data":[1,0]}}""";

  @Test
  void thePluginKeepsItsNameAndAliases() {
    for (String name : List.of("constant", "Affine", "truncate")) {
      assertEquals(new Step(5), MINE.distribution(name + "(5)"));
    }
    assertEquals(List.of(), MINE.problems());
    assertEquals(new Step(5), MINE.fromJSON(STORED).distribution());
    assertEquals(STORED, MINE.fromJSON(STORED).toJSON());
  }

  @Test
  void thePluginStillPassesTheKit() {
    List<Result> results = Conformance.check(new StepProvider(), "constant(5)");
    assertTrue(results.size() > 5);
    assertEquals(List.of(), results.stream().filter(Result::failed).toList());
  }

  @Test
  void theBuiltInsStayReachable() {
    assertEquals(Composed.constant(5), MINE.distribution("variate:constant(5)"));
    assertEquals("variate:constant(5)", MINE.expression(Composed.constant(5)));
    assertEquals("variate:constant", MINE.generator("normal(5, 0)").name());
    assertEquals(Composed.affine(new Step(5), 1, 2), MINE.distribution("1 + 2 * constant(5)"));
    Configuration cut = Configuration.fromExpression("normal").withTruncation(0, 1);
    assertEquals(new Normal(0, 1).truncate(0, 1), MINE.distribution(cut));
    for (Family family : MINE.families()) {
      assertEquals(family.provider(), MINE.family(family.name()).provider());
    }
    assertEquals(REGISTRY.families().size() + 1, MINE.families().size());
  }

  @Test
  void aSnapshotNeverResumesOnAnotherProvider() {
    assertRefused(() -> REGISTRY.fromJSON(STORED), "not installed", "variate:constant");
    Configuration reseeded = Configuration.fromJSON(STORED).withOptions(SEEDED);
    assertRefused(() -> REGISTRY.generator(reseeded), "not installed");
    String nested = MINE.generator("round(constant(5))").toJSON();
    assertRefused(() -> REGISTRY.fromJSON(nested), "not installed");

    for (String expression : List.of("constant(5)", "truncate(1 + round(constant(5)), 0, 9)")) {
      Generator builtIn = REGISTRY.generator(expression);
      assertEquals(builtIn.distribution(), MINE.fromJSON(builtIn.toJSON()).distribution());
    }
  }

  @Test
  void aNameOfTheFirstReleaseStaysTheBuiltIns() {
    Registry registry = Plugins.with(new StepProvider("gauss", List.of()));
    assertEquals(new Normal(5, 1), registry.distribution("gauss(5)"));
    assertEquals(1, registry.problems().size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"poisson+1", "1/f", "2*x", "3d noise", "my \"own\"", "x-1", "42", "weibull - 2"})
  void aNameThatLooksLikeArithmeticKeepsItsMeaning(String name) {
    Registry registry = Plugins.with(new StepProvider(name, List.of()));
    assertEquals(new Step(5), registry.distribution(name + "(5)"));
    assertEquals(
        new Step(5), registry.fromJSON(registry.generator(name + "(5)").toJSON()).distribution());
    assertRefused(() -> registry.distribution(name), "x is missing");
    Generator composed = registry.generator(Composed.affine(new Step(5), 1, 2), SEEDED);
    assertEquals(composed.distribution(), registry.fromJSON(composed.toJSON()).distribution());
    assertEquals(
        composed.distribution(),
        registry.distribution(registry.expression(composed.distribution())));
  }

  @Test
  void anEngineIsNotSavedUnderItsNamesakesName() {
    EngineProvider other = REGISTRY.engine("splitmix64").provider().orElseThrow();
    EngineProvider impostor =
        new EngineProvider() {
          @Override
          public String name() {
            return "sfc32";
          }

          @Override
          public int stateLength() {
            return other.stateLength();
          }

          @Override
          public Algorithm restore(int[] state) {
            return other.restore(state);
          }
        };
    Options options = Options.defaults().prng(Engine.of(impostor, Seed.of(1)));
    assertThrows(IllegalStateException.class, REGISTRY.generator("normal", options)::toJSON);
  }

  @ParameterizedTest
  @ValueSource(strings = {"variate:sfc32", "Mersenne\u00a0Twister", "xoshiro256**"})
  void randAndTheRegistryAgreeOnAName(String name) {
    assertEquals(REGISTRY.engine(name).name(), Rand.named(name).engine().name());
  }

  @Test
  void anObjectStreamKeepsEachProviderAndScansForNone() throws Exception {
    Generator generator =
        MINE.generator("mixture([1, 1], [constant(5), variate:constant(9)])", SEEDED);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(generator);
    }
    List<String> scans = new ArrayList<>();
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(
        new ClassLoader(before) {
          @Override
          public Enumeration<URL> getResources(String name) throws IOException {
            scans.add(name);
            return super.getResources(name);
          }
        });
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertEquals(generator.toJSON(), ((Generator) in.readObject()).toJSON());
      assertEquals(List.of(), scans);
      Registry.load();
      assertNotEquals(List.of(), scans, "a scan would have been seen");
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
