package dev.variate.registry;

import org.jspecify.annotations.Nullable;

/**
 * A provider that could not be loaded, or a clash of names. The other plugins work all the same.
 *
 * @param message what went wrong, with the classes concerned
 * @param cause what the provider threw; null for a clash
 */
public record Problem(String message, @Nullable Throwable cause) {}
