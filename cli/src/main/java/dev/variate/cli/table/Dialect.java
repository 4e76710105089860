package dev.variate.cli.table;

import org.jspecify.annotations.Nullable;

/**
 * What the user says of a file's form. Whatever is null is worked out from the file.
 *
 * @param headerLine the line that holds the columns' names, or 0 if none does
 */
public record Dialect(
    @Nullable Character delimiter, @Nullable DecimalMark decimal, @Nullable Long headerLine) {
  /** The delimiter of a single column. No text holds it. */
  public static final char NO_DELIMITER = '\0';
}
