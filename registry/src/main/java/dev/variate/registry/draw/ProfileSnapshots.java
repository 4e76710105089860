package dev.variate.registry.draw;

import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameters;
import dev.variate.api.Profile;
import dev.variate.api.snapshots.SnapshotCodec;
import dev.variate.api.snapshots.StreamPosition;
import dev.variate.registry.document.Document;
import dev.variate.registry.document.DocumentReader;
import dev.variate.registry.document.DocumentWriter;
import dev.variate.registry.document.Located;
import dev.variate.registry.model.Model;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.plugins.KnownPlugins;
import dev.variate.registry.syntax.JsonReader;
import java.util.List;

/** Gives the objects that stand for other libraries' generators the same snapshots as ours have. */
public final class ProfileSnapshots implements SnapshotCodec {
  /** For the service loader. */
  public ProfileSnapshots() {}

  @Override
  public String write(StreamPosition position) {
    Catalog catalog = KnownPlugins.builtInsAnd(List.of());
    DistributionProvider uniform = catalog.distribution("uniform");
    Model model = Model.Bound.of(uniform, Parameters.ofNumbers(uniform.parameters()));
    Recipe recipe = new Recipe(catalog, position.profile(), model);
    return DocumentWriter.write(recipe.snapshot(position.engine(), position.carry()));
  }

  @Override
  public StreamPosition read(String json) {
    Document document = DocumentReader.read(JsonReader.read(json, ""));
    try {
      return position(KnownPlugins.builtInsAnd(List.of()), document);
    } catch (IllegalArgumentException notEnough) {
      // The engine may be a plugin, which only a scan finds.
      return position(KnownPlugins.allAnd(List.of()), document);
    }
  }

  private static StreamPosition position(Catalog catalog, Document document) {
    Resolver resolver = new Resolver(catalog, document);
    Profile profile = resolver.profile();
    if (profile == null) {
      throw document.place().error("the snapshot must have a library's profile, but has v1");
    }
    int[] carry = Located.valueOf(document.settings().carry());
    return new StreamPosition(profile, resolver.engine(), carry == null ? new int[0] : carry);
  }
}
