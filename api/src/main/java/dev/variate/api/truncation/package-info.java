/** The functions and samplers of a distribution within an interval. Not public API. */
@NullMarked
package dev.variate.api.truncation;

import org.jspecify.annotations.NullMarked;
