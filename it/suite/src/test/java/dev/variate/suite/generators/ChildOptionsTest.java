package dev.variate.suite.generators;

import static dev.variate.suite.Refusals.assertRefused;
import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.variate.api.Seed;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Options;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ChildOptionsTest {
  private static final Options SEEDED = Options.defaults().seed(42);

  @Test
  void aChildInOptionsIsTheGeneratorsChildInAnyOrder() {
    String expected =
        REGISTRY.generator("normal", SEEDED.prng("pcg64")).child("a").child(3).toJSON();
    Options first = Options.defaults().child("a").prng("pcg64").child(3).profile("v1").copy(true);
    assertEquals(expected, REGISTRY.generator("normal", first.seed(42)).toJSON());
    assertEquals(Seed.of(42).child("a").child(3), REGISTRY.engine("pcg64", first.seed(42)).seed());
  }

  @Test
  void aChildStartsASnapshotAfreshFromItsSeed() {
    Generator used = REGISTRY.generator("normal", SEEDED);
    used.skip(5);
    Options child = Options.defaults().child(7);
    assertEquals(
        used.child(7).toJSON(),
        REGISTRY.generator(Configuration.fromJSON(used.toJSON()).withOptions(child)).toJSON());

    Configuration model = Configuration.fromJSON("{'seed': 42, 'generators': {'a': 'normal'}}");
    GeneratorSet set = REGISTRY.generatorSet(model);
    set.get("a").skip(5);
    for (Configuration start : new Configuration[] {model, Configuration.fromJSON(set.toJSON())}) {
      assertEquals(
          REGISTRY.generator("normal", SEEDED.child(7).child("a")).next(),
          REGISTRY.generatorSet(start.withOptions(child)).get("a").next());
    }
  }

  @Test
  void aChildThatWouldBeIgnoredIsRefused() {
    Options child = SEEDED.child("a");
    int[] state = REGISTRY.generator("normal", SEEDED).state();
    assertRefused(() -> REGISTRY.generator("normal", child.state(state)), "descends from a seed");
    assertRefused(() -> REGISTRY.generator("normal", child.prng(new Random(1))), "prng instance");
  }
}
