package dev.variate.spring;

import dev.variate.api.Plugin;
import dev.variate.jackson3.VariateJackson3Module;
import dev.variate.registry.Problem;
import dev.variate.registry.Registry;
import dev.variate.registry.VariateModule;
import java.lang.System.Logger.Level;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.context.properties.ConfigurationPropertiesBinding;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.converter.GenericConverter;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;

/**
 * Adds a {@link Registry} that includes the application's plugin beans, lets generators, sets and
 * distributions be fields of configuration properties, and gives Jackson the same registry.
 */
@AutoConfiguration
public final class VariateAutoConfiguration {
  VariateAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  static Registry variateRegistry(ObjectProvider<Plugin> plugins, ResourceLoader resources) {
    Registry.Builder builder = Registry.builder();
    ClassLoader loader = resources.getClassLoader();
    if (loader != null) {
      builder.addLoader(loader);
    }
    plugins.forEach(builder::add);
    Registry registry = builder.build();
    for (Problem problem : registry.problems()) {
      System.getLogger("dev.variate").log(Level.WARNING, problem.message(), problem.cause());
    }
    return registry;
  }

  // The next two fetch the registry only for a field of ours, so plugin beans may have properties.
  @Bean
  static ConfigurationPropertiesBindHandlerAdvisor variateBinding(
      ObjectProvider<Registry> registry, Environment environment) {
    return parent -> new PropertyBinding(parent, new BoundTypes(registry::getObject), environment);
  }

  @Bean
  @ConfigurationPropertiesBinding
  static GenericConverter variateConverter(ObjectProvider<Registry> registry) {
    return new BoundTypes(registry::getObject);
  }

  @Bean
  @ConditionalOnMissingBean
  static VariateModule variateJackson2Module(Registry registry) {
    return new VariateModule(registry);
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "tools.jackson.databind.JacksonModule")
  static final class WithJackson3 {
    @Bean
    @ConditionalOnMissingBean
    VariateJackson3Module variateJackson3Module(Registry registry) {
      return new VariateJackson3Module(registry);
    }
  }
}
