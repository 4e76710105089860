package dev.variate.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.ByteArrayResource;

/** Starts real applications, through calls that Spring Boot 3 and 4 have in common. */
final class Applications {
  private Applications() {}

  /** Arguments override the variables, those the YAML, and that {@code application.yml}. */
  static ConfigurableApplicationContext start(
      Class<?> application, String yaml, Map<String, Object> variables, String... arguments) {
    StandardEnvironment environment = new StandardEnvironment();
    MutablePropertySources sources = environment.getPropertySources();
    String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
    sources.replace(name, new SystemEnvironmentPropertySource(name, variables));
    try {
      new YamlPropertySourceLoader()
          .load("yaml", new ByteArrayResource(yaml.getBytes(UTF_8)))
          .forEach(sources::addLast);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    SpringApplication spring = new SpringApplication(application);
    spring.setEnvironment(environment);
    spring.setBannerMode(Banner.Mode.OFF);
    spring.setRegisterShutdownHook(false);
    spring.setDefaultProperties(Map.of("logging.level.root", "off"));
    return spring.run(arguments);
  }
}
