package dev.variate.engines.base;

import dev.variate.api.EngineProvider;
import java.util.List;

/** The facts that a built-in provider states about its engine. */
public abstract class BuiltInEngineProvider implements EngineProvider {
  /** An array, since Spark's Kryo cannot copy the JDK's immutable lists. */
  private final String[] names;

  private final int stateLength;
  private final String summary;
  private final String period;
  private final String weaknesses;

  /** The first of the names is the engine's own; the rest are aliases. */
  protected BuiltInEngineProvider(
      List<String> names, int stateLength, String summary, String period, String weaknesses) {
    this.names = names.toArray(String[]::new);
    this.stateLength = stateLength;
    this.summary = summary;
    this.period = period;
    this.weaknesses = weaknesses;
  }

  @Override
  public final String name() {
    return names[0];
  }

  @Override
  public final List<String> aliases() {
    return List.of(names).subList(1, names.length);
  }

  @Override
  public final int stateLength() {
    return stateLength;
  }

  @Override
  public final String summary() {
    return summary;
  }

  @Override
  public final String period() {
    return period;
  }

  @Override
  public final String weaknesses() {
    return weaknesses;
  }
}
