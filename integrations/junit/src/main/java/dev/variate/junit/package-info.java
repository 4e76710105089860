/** Replayable random streams for JUnit tests, and assertions of fit. */
@NullMarked
package dev.variate.junit;

import org.jspecify.annotations.NullMarked;
