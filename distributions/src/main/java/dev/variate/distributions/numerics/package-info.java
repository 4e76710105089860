/**
 * Functions that give the same bits on every JDK and processor. Each subpackage uses only those
 * before it: {@code elementary}, {@code special}, {@code incomplete}, {@code moments}, {@code
 * counting} and {@code curves}. None knows a named distribution or a sampler.
 */
@NullMarked
package dev.variate.distributions.numerics;

import org.jspecify.annotations.NullMarked;
