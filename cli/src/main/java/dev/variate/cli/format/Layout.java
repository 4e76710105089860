package dev.variate.cli.format;

import java.util.List;

/**
 * How values are arranged.
 *
 * @param keys the names of the columns; empty if they have none
 * @param shape the length of each axis; the first is {@link Long#MAX_VALUE} for endless output
 * @param integral whether every value is an integer
 * @param isSet whether the columns are a set's generators
 */
public record Layout(List<String> keys, List<Long> shape, boolean integral, boolean isSet) {
  /** The number of values in a line of text: the last axis, or 1 if there is only one axis. */
  long rowLength() {
    return shape.size() < 2 ? 1 : Math.max(1, shape.get(shape.size() - 1));
  }
}
