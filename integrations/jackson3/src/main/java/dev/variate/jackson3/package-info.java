/** Distributions as fields under Jackson 3. */
@NullMarked
package dev.variate.jackson3;

import org.jspecify.annotations.NullMarked;
