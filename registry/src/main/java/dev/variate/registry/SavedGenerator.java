package dev.variate.registry;

import dev.variate.api.Distribution;
import dev.variate.api.Engine;
import dev.variate.api.Plugin;
import dev.variate.registry.document.Spec;
import dev.variate.registry.document.SpecReader;
import dev.variate.registry.document.SpecWriter;
import dev.variate.registry.draw.Recipe;
import dev.variate.registry.draw.Resolver;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.syntax.JsonReader;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A generator in an object stream. What it draws goes as JSON, and so meets the checks of {@code
 * fromJSON}; the classes of its plugins go along, so the reader needs no registry.
 *
 * @param json the name, parameters, profile and carry; null for an unregistered distribution
 * @param unregistered that distribution
 */
record SavedGenerator(
    Engine engine,
    @Nullable String json,
    List<Class<?>> plugins,
    @Nullable Distribution unregistered)
    implements Serializable {

  static SavedGenerator of(Recipe recipe, Engine engine, int[] carry) {
    if (recipe.provider() == null && recipe.distribution() != null) {
      return new SavedGenerator(engine, null, List.of(), recipe.distribution());
    }
    List<Class<?>> plugins = new ArrayList<>();
    if (recipe.profile() != null) {
      plugins.add(recipe.profile().getClass());
    }
    if (recipe.provider() != null && recipe.catalog().distributions().contains(recipe.provider())) {
      plugins.add(recipe.provider().getClass());
    }
    Spec spec = recipe.describe();
    spec.profile = recipe.profileName();
    spec.carry = carry;
    return new SavedGenerator(engine, SpecWriter.write(spec), plugins, null);
  }

  private Object readResolve() throws InvalidObjectException {
    try {
      Registry.Builder builder = Registry.builder();
      for (Class<?> plugin : plugins) {
        try {
          builder.add(plugin.asSubclass(Plugin.class).getConstructor().newInstance());
        } catch (IllegalAccessException notExported) {
          builder.addLoader(plugin.getClassLoader());
        }
      }
      Catalog catalog = builder.build().catalog;
      if (json == null) {
        return new Generator(
            new Recipe(catalog, null, null, null, unregistered), engine, null, false);
      }
      Spec spec = SpecReader.read(JsonReader.read(json, ""));
      // Others in the same object stream may hold this engine too, so it is not ours alone.
      return new Generator(new Resolver(catalog, spec).resumedRecipe(), engine, spec.carry, false);
    } catch (ReflectiveOperationException | RuntimeException e) {
      InvalidObjectException refusal =
          new InvalidObjectException("invalid generator: " + e.getMessage());
      refusal.initCause(e);
      throw refusal;
    }
  }
}
