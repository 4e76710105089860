/**
 * The congruential and linear recurrences that engines are built from, and their jump-ahead
 * arithmetic.
 */
@NullMarked
package dev.variate.engines.recurrence;

import org.jspecify.annotations.NullMarked;
