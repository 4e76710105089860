package dev.variate.api.snapshots;

import dev.variate.api.Engine;
import dev.variate.api.Profile;

/**
 * Where a stream of a profile stands, whatever is drawn from it next.
 *
 * @param carry what the profile holds beside the engine's state, as {@link Profile.Draws#carry}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or kept.
public record StreamPosition(Profile profile, Engine engine, int[] carry) {}
