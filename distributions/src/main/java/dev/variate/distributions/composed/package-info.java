/** Distributions made from other distributions, or from data. */
@NullMarked
package dev.variate.distributions.composed;

import org.jspecify.annotations.NullMarked;
