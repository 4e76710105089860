package dev.variate.spring;

import dev.variate.registry.Configuration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.env.Environment;

/** Binds a field of one of our types from all the properties at and below its name. */
final class PropertyBinding extends AbstractBindHandler {
  private final BoundTypes types;
  private final Environment environment;

  /**
   * Carries a finished value from {@code onStart} to {@code onFailure}, which is the only method
   * through which a handler can supply a value that the binder could not have made itself.
   */
  private static final class Finished extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Object value;

    Finished(Object value) {
      super(null, null, false, false);
      this.value = value;
    }
  }

  PropertyBinding(BindHandler parent, BoundTypes types, Environment environment) {
    super(parent);
    this.types = types;
    this.environment = environment;
  }

  @Override
  public <T> @Nullable Bindable<T> onStart(
      ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
    Bindable<T> accepted = super.onStart(name, target, context);
    Class<?> type = target.getType().toClass();
    if (accepted == null || !types.contains(type)) {
      return accepted;
    }
    PropertyTree tree = new PropertyTree();
    for (RawProperties properties : RawProperties.under(name, context.getSources())) {
      tree.override(properties.tree(), properties.lostCase());
      // Otherwise ignoreUnknownFields = false would take these properties for unknown ones.
      properties
          .names()
          .forEach(used -> super.onSuccess(used, Bindable.of(String.class), context, ""));
    }
    if (tree.isEmpty()) {
      return null;
    }
    Configuration configuration = tree.configuration(environment::resolveRequiredPlaceholders);
    throw new Finished(types.open(type, configuration));
  }

  @Override
  public @Nullable Object onFailure(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception error)
      throws Exception {
    return error instanceof Finished finished
        ? super.onSuccess(name, target, context, finished.value)
        : super.onFailure(name, target, context, error);
  }
}
