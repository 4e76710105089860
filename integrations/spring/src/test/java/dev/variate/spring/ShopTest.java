package dev.variate.spring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.distributions.Normal;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/** The manual's application, with {@code application.yml} and all of Boot's auto-configuration. */
class ShopTest {
  @ConfigurationProperties("shop")
  record Shop(Distribution spend, Generator arrivals, Distribution weight, GeneratorSet inputs) {}

  public record Coin(double stake) implements Distribution {
    @Override
    public double sample(RandomGenerator random) {
      return random.nextBoolean() ? stake : -stake;
    }

    static final class Provider extends AbstractDistributionProvider {
      Provider() {
        super("coin", "A stake, won or lost");
      }

      @Override
      public List<Parameter> parameters() {
        return List.of(Parameter.positive("stake"));
      }

      @Override
      public Coin create(Parameters values) {
        return new Coin(values.get("stake"));
      }
    }
  }

  @EnableAutoConfiguration
  @EnableConfigurationProperties(Shop.class)
  static class Application {
    @Bean
    DistributionProvider coin() {
      return new Coin.Provider();
    }
  }

  @Test
  void theBuildRunsTheVersionThatItNames() {
    assertEquals(System.getProperty("spring-boot.version"), SpringBootVersion.getVersion());
  }

  @Test
  void fieldsBindFromApplicationYml() {
    try (var context = Applications.start(Application.class, "", Map.of())) {
      Shop shop = context.getBean(Shop.class);
      Registry registry = context.getBean(Registry.class);
      assertEquals(25, shop.spend().mean(), 1e-12);
      assertEquals(new Normal(70, 12).truncate(0, Double.POSITIVE_INFINITY), shop.weight());
      assertEquals(
          registry.generator("poisson(4)", Options.defaults().seed(1)).toJSON(),
          shop.arrivals().toJSON());
      Configuration inputs =
          Configuration.fromJSON(
              """
              {"seed": 42, "correlation": [["cost", "delay", 0.6]],
               "generators": {"cost": "triangular(80, 150, 100)", "delay": "gamma(2, scale=3)"}}""");
      assertEquals(registry.generatorSet(inputs).toJSON(), shop.inputs().toJSON());
    }
  }

  @Test
  void aProviderBeanServesPropertiesAndBootsOwnMapper() throws Exception {
    String yaml = "shop: {spend: coin(2), arrivals: coin(3)}";
    try (var context = Applications.start(Application.class, yaml, Map.of())) {
      Shop shop = context.getBean(Shop.class);
      assertEquals(new Coin(2), shop.spend());
      boolean boot3 = SpringBootVersion.getVersion().startsWith("3.");
      Class<?> type =
          Class.forName((boot3 ? "com.fasterxml" : "tools") + ".jackson.databind.ObjectMapper");
      Object mapper = context.getBean(type);
      String json =
          (String) type.getMethod("writeValueAsString", Object.class).invoke(mapper, shop);
      assertTrue(json.contains(shop.arrivals().toJSON()), json);
      Shop read =
          (Shop)
              type.getMethod("readValue", String.class, Class.class)
                  .invoke(mapper, json, Shop.class);
      assertEquals(shop.spend(), read.spend());
      assertEquals(shop.arrivals().toJSON(), read.arrivals().toJSON());
    }
  }
}
