package dev.variate.api;

import java.util.List;

/**
 * A provider that is given its names. A subclass adds {@link #parameters} and {@link #create}. Its
 * constructor should not touch the distribution's class, so that a registry starts quickly.
 */
public abstract class AbstractDistributionProvider implements DistributionProvider {
  private final String name;
  private final String summary;
  private final List<String> aliases;

  /** Takes the name, one line that says what the distribution is, and any other names. */
  protected AbstractDistributionProvider(String name, String summary, String... aliases) {
    this.name = name;
    this.summary = summary;
    this.aliases = List.of(aliases);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String summary() {
    return summary;
  }

  @Override
  public final List<String> aliases() {
    return aliases;
  }
}
