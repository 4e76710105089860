/**
 * Engines, distributions and the means to add your own.
 *
 * <p>Users meet {@link dev.variate.api.Engine}, {@link dev.variate.api.Distribution} and {@link
 * dev.variate.api.Seed}. A plugin implements {@link dev.variate.api.EngineProvider}, {@link
 * dev.variate.api.DistributionProvider} or {@link dev.variate.api.Profile}.
 */
@NullMarked
package dev.variate.api;

import org.jspecify.annotations.NullMarked;
