/** Turns a spec into a run of values, and those into arrays. */
@NullMarked
package dev.variate.registry.draw;

import org.jspecify.annotations.NullMarked;
