package dev.variate.api;

import java.util.List;

/**
 * What the registry finds by name. Names ignore case, hyphens, underscores and spaces. A plugin is
 * immutable and has a public constructor without arguments.
 */
public interface Plugin {
  /** The name that lists and snapshots show, such as {@code "irwin-hall"}. */
  String name();

  /** Other names that it answers to. */
  default List<String> aliases() {
    return List.of();
  }

  /** One line that says what it is. */
  default String summary() {
    return "";
  }
}
