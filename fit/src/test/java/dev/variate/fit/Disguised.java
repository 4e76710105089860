package dev.variate.fit;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.registry.Registry;
import java.util.List;

/** A built-in as a third party's plugin, of which fitting knows only the rules and the density. */
record Disguised(String name, DistributionProvider builtIn) implements DistributionProvider {
  static final String PREFIX = "plugin-";

  /** The built-ins, and each again with the prefix. */
  static Registry registry() {
    Registry.Builder builder = Registry.builder();
    Registry.load()
        .families()
        .forEach(family -> builder.add(new Disguised(PREFIX + family.name(), family.provider())));
    return builder.build();
  }

  @Override
  public List<Parameter> parameters() {
    return builtIn.parameters();
  }

  @Override
  public Distribution create(Parameters values) {
    return builtIn.create(values);
  }
}
