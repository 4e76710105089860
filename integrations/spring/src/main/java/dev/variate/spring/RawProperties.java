package dev.variate.spring;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName.Form;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/**
 * What one source holds at and below a name, with the keys as they were written. Spring's own names
 * would fold N and n into one key, and drop the letters that ASCII lacks.
 *
 * @param lostCase whether the source is the environment, whose keys Spring puts in lower case
 */
record RawProperties(PropertyTree tree, List<ConfigurationPropertyName> names, boolean lostCase) {
  /** A key in brackets, a percentile such as p97.5, or what stands between dots. */
  private static final Pattern STEP =
      Pattern.compile("\\[([^\\]]*)]|(?i:(?<=params\\.)p\\d+\\.\\d+)|[^.\\[]+");

  /** Those of each source, from the lowest precedence to the highest. */
  static List<RawProperties> under(
      ConfigurationPropertyName root, Iterable<ConfigurationPropertySource> sources) {
    List<RawProperties> all = new ArrayList<>();
    for (ConfigurationPropertySource source : sources) {
      Object underlying = source.getUnderlyingSource();
      boolean isEnvironment = underlying instanceof SystemEnvironmentPropertySource;
      RawProperties found = new RawProperties(new PropertyTree(), new ArrayList<>(), isEnvironment);
      if (!isEnvironment && underlying instanceof EnumerablePropertySource<?> written) {
        found.addWritten(root, written);
      } else if (source instanceof IterableConfigurationPropertySource names) {
        names.forEach(name -> found.addRelaxed(root, name, source));
      } else {
        found.addRelaxed(root, root, source);
      }
      all.add(0, found);
    }
    return all;
  }

  private void addWritten(ConfigurationPropertyName root, EnumerablePropertySource<?> source) {
    for (String key : source.getPropertyNames()) {
      ConfigurationPropertyName name = ConfigurationPropertyName.adapt(key, '.');
      if (root.equals(name) || root.isAncestorOf(name)) {
        List<String> steps =
            STEP.matcher(key)
                .results()
                .skip(root.getNumberOfElements())
                .map(step -> step.group(1) != null ? step.group(1) : step.group())
                .toList();
        tree.put(steps, source.getProperty(key));
        names.add(name);
      }
    }
  }

  /** Both SHOP_WAITTIME_SEED and SHOP_WAIT_TIME_SEED lie below shop.wait-time. */
  private void addRelaxed(
      ConfigurationPropertyName root,
      ConfigurationPropertyName name,
      ConfigurationPropertySource source) {
    String wanted = String.join("", steps(root, Form.UNIFORM));
    List<String> uniform = steps(name, Form.UNIFORM);
    for (int depth = root.getNumberOfElements(); depth <= uniform.size(); depth++) {
      if (String.join("", uniform.subList(0, depth)).equals(wanted)) {
        ConfigurationProperty property = source.getConfigurationProperty(name);
        if (property != null) {
          tree.put(steps(name, Form.ORIGINAL).subList(depth, uniform.size()), property.getValue());
          names.add(name);
        }
        return;
      }
    }
  }

  private static List<String> steps(ConfigurationPropertyName name, Form form) {
    return IntStream.range(0, name.getNumberOfElements())
        .mapToObj(i -> name.getElement(i, form))
        .toList();
  }
}
