/**
 * Ways of sampling, and correlation within sets. Each decides the uniform numbers whose quantiles a
 * generator gives.
 */
@NullMarked
package dev.variate.registry.sampling;

import org.jspecify.annotations.NullMarked;
