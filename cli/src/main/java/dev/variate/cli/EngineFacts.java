package dev.variate.cli;

import dev.variate.api.Engine;
import dev.variate.api.EngineProvider;
import java.util.ArrayList;
import java.util.List;

/** Describes an engine for {@code list} and {@code describe}, by querying a real instance. */
final class EngineFacts {
  private EngineFacts() {}

  static String abilities(EngineProvider provider) {
    Engine engine;
    try {
      engine = Engine.of(provider);
    } catch (RuntimeException | LinkageError e) {
      return "fails to start: " + e;
    }
    List<String> abilities = new ArrayList<>();
    if (engine.skipsQuickly()) {
      abilities.add("skip");
    }
    if (engine.canJump()) {
      abilities.add("jump");
    }
    if (engine.seed() != null) {
      abilities.add("children");
    }
    return abilities.isEmpty() ? "-" : String.join(" ", abilities);
  }

  static String stateSize(EngineProvider provider) {
    return provider.stateLength() == 0 ? "-" : provider.stateLength() * Integer.BYTES + " bytes";
  }
}
