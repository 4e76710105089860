/**
 * The samplers of the continuous distributions, built from {@link
 * dev.variate.distributions.sampling.Draw} steps.
 *
 * <p>A block is worked in short passes over whole arrays from index 0, each in a method of its own,
 * because those are the loops that the JIT compiler turns into vector code. A long body, a branch,
 * or an offset between two arrays silently leaves a loop scalar: measure after any change.
 */
@NullMarked
package dev.variate.distributions.sampling;

import org.jspecify.annotations.NullMarked;
