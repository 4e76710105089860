package dev.variate.suite.configuration;

import static dev.variate.suite.Refusals.assertRefused;
import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.variate.api.Seed;
import dev.variate.registry.Configuration;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Options;
import java.util.List;
import org.junit.jupiter.api.Test;

class SetTest {
  private static GeneratorSet open(String json) {
    return REGISTRY.generatorSet(Configuration.fromJSON(json));
  }

  @Test
  void eachStreamDependsOnTheSeedAndItsKeyAlone() {
    GeneratorSet set =
        open("{'seed': 42, 'generators': {'b': 'normal', 'a': 'normal', '0': 'poisson'}}");
    assertEquals(List.of("b", "a", "0"), set.keys());
    double a = set.get("a").next();
    assertEquals(a, open("{'seed': 42, 'generators': {'a': {'name': 'normal'}}}").get("a").next());
    assertEquals(a, REGISTRY.generator("normal", Options.defaults().seed(42)).child("a").next());
    assertNotEquals(a, set.get("b").next());
    assertRefused(() -> set.get("c"), "unknown key");
  }

  @Test
  void membersInheritWhatTheyLeaveUnsaid() {
    GeneratorSet set =
        open(
            "{'prng': 'sfc64', 'generators': {'a': 'normal', 'b': 'mt19937', 'c': {'name': 'normal', 'prng': 'philox', 'seed': 5}}}");
    assertEquals(
        List.of("sfc64", "mt19937", "philox"),
        set.keys().stream().map(key -> set.get(key).engineName()).toList());
    assertEquals(set.seed().child("a"), set.get("a").seed());
    assertEquals("5", set.get("c").seed().toString());
    assertNull(open("{'generators': {'a': 'secure'}}").toJSON());
    assertRefused(() -> open("{'seed': 1, 'generators': {'a': 'secure'}}"), "takes no seed");
  }

  @Test
  void aSnapshotContinuesAndANewSeedStartsAfresh() {
    String json =
        "{'seed': 1, 'profile': 'stdlib', 'generators': {'a': 'box-muller', 'b': 'gamma(2, 5)'}}";
    GeneratorSet set = open(json);
    set.get("a").next();
    Configuration saved = Configuration.fromJSON(set.toJSON());
    assertEquals(set.get("a").next(), REGISTRY.generatorSet(saved).get("a").next());
    assertEquals(
        open(json.replace("1,", "2,")).toJSON(),
        REGISTRY.generatorSet(saved.withOptions(Options.defaults().seed(2))).toJSON());
  }

  @Test
  void aMembersOwnSeedAndStreamOutlastANewSeedForTheSet() {
    Configuration set =
        Configuration.fromJSON(
            "{'seed': 1, 'generators': {'a': {'name': 'normal', 'seed': 1, 'stream': [3]}}}");
    assertEquals(
        Seed.of(1).child(3),
        REGISTRY.generatorSet(set.withOptions(Options.defaults().seed(2))).get("a").seed());
  }

  @Test
  void aSetAndOneGeneratorAreToldApart() {
    assertRefused(() -> REGISTRY.fromJSON("{'generators': {'a': 'normal'}}"), "generatorSet");
    assertRefused(() -> open("{'name': 'normal'}"), "not a set");
    assertRefused(() -> open("{'generators': {}}"), "1 to 100000 keys");
    assertRefused(() -> open("{'generators': {'a': 'normal',\n'b': 'levvy'}}"), "line 2", "levy?");
  }
}
