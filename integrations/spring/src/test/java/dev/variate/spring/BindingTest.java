package dev.variate.spring;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Distribution;
import dev.variate.api.Seed;
import dev.variate.api.VectorDistribution;
import dev.variate.distributions.Gamma;
import dev.variate.distributions.Hypergeometric;
import dev.variate.distributions.Normal;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.registry.VectorGenerator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.context.annotation.Bean;
import org.springframework.core.NestedExceptionUtils;

class BindingTest {
  private static final Registry REGISTRY = Registry.load();

  @ConfigurationProperties(prefix = "m", ignoreUnknownFields = false)
  record Model(
      Distribution law,
      Generator waitTime,
      GeneratorSet set,
      VectorDistribution shares,
      VectorGenerator points,
      Configuration plan,
      List<Distribution> list,
      Map<String, Generator> byName,
      @DefaultValue("gamma(2, 5)") Distribution fallback) {}

  @ConfigurationProperties("bean")
  public static class Mutable {
    private Distribution law = new Normal(0, 1);

    public Distribution getLaw() {
      return law;
    }

    public void setLaw(Distribution law) {
      this.law = law;
    }
  }

  @ImportAutoConfiguration(VariateAutoConfiguration.class)
  @EnableConfigurationProperties({Model.class, Mutable.class})
  static class Application {
    @Bean
    Registry own() {
      return REGISTRY;
    }
  }

  private static Model bind(String yaml, Map<String, Object> variables, String... arguments) {
    try (var context = Applications.start(Application.class, yaml, variables, arguments)) {
      assertSame(REGISTRY, context.getBean(Registry.class));
      return context.getBean(Model.class);
    }
  }

  @Test
  void everyTypeBindsAloneAndInCollections() {
    Model model =
        bind(
            """
            m:
              shares: {name: dirichlet, params: [[1, 3]]}
              points: {name: sobol(2), seed: 1}
              plan: {name: not-yet-known}
              list: [3, normal, {name: gamma, params: {alpha: 2, beta: 5}}]
              by-name: {a: poisson(2), b: {name: normal, seed: 7}}
            """,
            Map.of());
    assertArrayEquals(new double[] {0.25, 0.75}, model.shares().mean());
    assertArrayEquals(
        REGISTRY.vectorGenerator("sobol(2)", Options.defaults().seed(1)).next(),
        model.points().next());
    assertTrue(model.plan().toJSON().contains("not-yet-known"));
    assertEquals(
        List.of(REGISTRY.distribution("3"), new Normal(0, 1), new Gamma(2, 5)), model.list());
    assertEquals("poisson", model.byName().get("a").name());
    assertEquals(Seed.of(7), model.byName().get("b").seed());
    assertEquals(new Gamma(2, 5), model.fallback());
    assertNull(model.law());
  }

  @Test
  void keysKeepTheirCaseLettersAndOrder() {
    Model model =
        bind(
            """
            m:
              law: {name: hypergeometric, params: {N: 50, K: 3, n: 5}}
              fallback: {name: normal, params: {p2.5: 1, p97.5: 3}, truncate: null, prng: null}
              set:
                generators: {zB: normal, größe: t(3), zb: 1, "[a.b]": 2, seed: 3, цена: 4}
            """,
            Map.of());
    assertEquals(new Hypergeometric(50, 3, 5), model.law());
    assertEquals(2, model.fallback().mean(), 1e-14);
    assertEquals(List.of("zB", "größe", "zb", "a.b", "seed", "цена"), model.set().keys());
  }

  @Test
  void otherSourcesOverrideKeyByKey() {
    Model model =
        bind(
            """
            m:
              law: {name: gamma, params: [7, 7], truncate: [0, 1]}
              fallback: {name: normal, params: [1, 2]}
              wait-time: exponential(3)
              set: {seed: 1, generators: {lead-Time: normal, b: {name: t(3), seed: 5}}}
            """,
            Map.of(
                "M_WAIT_TIME_SEED", "variate:9/a",
                "M_SET_SEED", "2",
                "M_SET_GENERATORS_LEADTIME", "poisson(1)"),
            "--m.law=gamma(2, 5)",
            "--m.fallback.params[0]=3",
            "--m.set.seed=[3, 4]",
            "--m.set.generators.b.seed=${NONE:}");
    assertEquals(new Gamma(2, 5), model.law());
    assertEquals(new Normal(3, 1), model.fallback());
    assertEquals("exponential", model.waitTime().name());
    assertEquals(Seed.of(9).child("a"), model.waitTime().seed());
    assertEquals(List.of("lead-Time", "b"), model.set().keys());
    assertEquals("poisson", model.set().get("lead-Time").name());
    assertEquals(Seed.ofList(3, 4).child("b"), model.set().get("b").seed());
  }

  @Test
  void aJavaBeanKeepsItsDefaultUntilOneIsGiven() {
    Map.of("", new Normal(0, 1), "bean.law: {name: gamma, params: [2, 5]}", new Gamma(2, 5))
        .forEach(
            (yaml, expected) -> {
              try (var context = Applications.start(Application.class, yaml, Map.of())) {
                assertEquals(expected, context.getBean(Mutable.class).getLaw());
              }
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          m.law: normal(0, -1)                           | m.law | sigma
          m.law: {name: normal, sead: 1}                 | m.law | did you mean seed?
          m.set: normal                                  | m.set | not a set
          m.wait-time: {name: normal, seed: "${UNSET}"}  | m.wait-time | UNSET
          m.plan: {name: x, params: {N: 5, K: 3, n: 2}}  | m.plan | [N, n]
          """)
  void badConfigurationStopsTheStart(String yaml, String field, String cause) {
    Map<String, Object> variables =
        field.equals("m.plan") ? Map.of("M_PLAN_PARAMS_N", "9") : Map.of();
    RuntimeException failure = assertThrows(RuntimeException.class, () -> bind(yaml, variables));
    assertTrue(failure.getCause().getMessage().contains(field), failure.getCause().getMessage());
    String message = NestedExceptionUtils.getMostSpecificCause(failure).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
