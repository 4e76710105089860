package dev.variate.registry;

import dev.variate.api.Engine;
import dev.variate.api.VectorDistribution;
import dev.variate.registry.document.Document;
import dev.variate.registry.document.DocumentReader;
import dev.variate.registry.document.DocumentWriter;
import dev.variate.registry.draw.Resolver;
import dev.variate.registry.model.VectorModel;
import dev.variate.registry.model.VectorRecognizer;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.plugins.KnownPlugins;
import dev.variate.registry.syntax.JsonReader;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A generator of vectors in an object stream, in the manner of {@link SavedGenerator}.
 *
 * @param json the name and the parameters; null for an unregistered distribution
 * @param unregistered that distribution
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SavedVectorGenerator(
    Engine engine,
    int[] carry,
    @Nullable String json,
    List<Class<?>> plugins,
    @Nullable VectorDistribution unregistered)
    implements Serializable {

  static SavedVectorGenerator of(VectorModel model, Engine engine, int[] carry) {
    if (!(model instanceof VectorModel.Named named)) {
      return new SavedVectorGenerator(engine, carry, null, List.of(), model.distribution());
    }
    String json = DocumentWriter.write(Document.Single.of(model.term()));
    List<Class<?>> plugins = named.plugins().stream().<Class<?>>map(Object::getClass).toList();
    return new SavedVectorGenerator(engine, carry, json, plugins, null);
  }

  private Object readResolve() throws InvalidObjectException {
    try {
      Catalog catalog = KnownPlugins.builtInsAnd(plugins);
      VectorModel model =
          json == null
              ? VectorRecognizer.recognize(catalog, Objects.requireNonNull(unregistered))
              : new Resolver(catalog, DocumentReader.read(JsonReader.read(json, ""))).vectorModel();
      return new VectorGenerator(catalog, model, engine, carry);
    } catch (RuntimeException e) {
      InvalidObjectException refusal =
          new InvalidObjectException("invalid generator: " + e.getMessage());
      refusal.initCause(e);
      throw refusal;
    }
  }
}
