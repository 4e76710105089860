/** Observations in the forms that fitting works on. */
@NullMarked
package dev.variate.fit.data;

import org.jspecify.annotations.NullMarked;
