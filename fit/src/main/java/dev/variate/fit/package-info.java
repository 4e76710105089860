/** Distributions from data, by maximum likelihood. Start with {@link dev.variate.fit.Fitter}. */
@NullMarked
package dev.variate.fit;

import org.jspecify.annotations.NullMarked;
