package dev.variate.registry;

import dev.variate.api.Distribution;
import dev.variate.api.Engine;
import dev.variate.registry.document.Document;
import dev.variate.registry.document.DocumentReader;
import dev.variate.registry.document.DocumentWriter;
import dev.variate.registry.document.Located;
import dev.variate.registry.document.Settings;
import dev.variate.registry.draw.Recipe;
import dev.variate.registry.draw.Resolver;
import dev.variate.registry.model.Model;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.plugins.KnownPlugins;
import dev.variate.registry.syntax.JsonReader;
import dev.variate.registry.syntax.Place;
import dev.variate.registry.term.Term;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A generator in an object stream. What it draws goes as JSON, and so meets the checks of {@code
 * fromJSON}; the classes of its plugins go along, so the reader needs no registry.
 *
 * @param json the name, parameters, profile, sampling and carry; for an unregistered distribution
 *     the last two, or null
 * @param unregistered that distribution
 */
record SavedGenerator(
    Engine engine,
    @Nullable String json,
    List<Class<?>> plugins,
    @Nullable Distribution unregistered)
    implements Serializable {

  static SavedGenerator of(Recipe recipe, Engine engine, int[] carry) {
    if (recipe.model() instanceof Model.Unregistered model) {
      Settings settings = Settings.NONE.withScheme(recipe.scheme()).withCarry(carry);
      Document unnamed = Document.Single.of(Term.unnamed(Place.NOWHERE)).with(settings);
      String json = recipe.inverter() == null ? null : DocumentWriter.write(unnamed);
      return new SavedGenerator(engine, json, List.of(), model.distribution());
    }
    List<Class<?>> plugins = new ArrayList<>();
    if (recipe.profile() != null) {
      plugins.add(recipe.profile().getClass());
    }
    if (recipe.model() instanceof Model.Registered model) {
      model
          .providers()
          .distinct()
          .filter(recipe.catalog().distributions()::contains)
          .forEach(provider -> plugins.add(provider.getClass()));
    }
    Settings settings =
        Settings.NONE
            .withProfile(recipe.storedProfile())
            .withScheme(recipe.scheme())
            .withCarry(carry);
    Document document = Document.Single.of(recipe.storedTerm()).with(settings);
    return new SavedGenerator(engine, DocumentWriter.write(document), plugins, null);
  }

  private Object readResolve() throws InvalidObjectException {
    try {
      try {
        return open(KnownPlugins.builtInsAnd(plugins));
      } catch (IllegalArgumentException notEnough) {
        // A plugin's profile may keep an inner engine that is a plugin too.
        return open(KnownPlugins.allAnd(plugins));
      }
    } catch (RuntimeException e) {
      InvalidObjectException refusal =
          new InvalidObjectException("invalid generator: " + e.getMessage());
      refusal.initCause(e);
      throw refusal;
    }
  }

  // Others in the same object stream may hold this engine too, so it is not ours alone.
  private Generator open(Catalog catalog) {
    Document document = DocumentReader.read(JsonReader.read(json == null ? "{}" : json, ""));
    int[] carry = Located.valueOf(document.settings().carry());
    Recipe recipe =
        json != null && unregistered == null
            ? new Resolver(catalog, document).resumedRecipe()
            : Recipe.of(
                catalog,
                null,
                Model.Unregistered.of(Objects.requireNonNull(unregistered)),
                document.settings().scheme());
    return new Generator(recipe, engine, carry, false);
  }
}
