/** Elementary and special functions that give the same bits on every JDK and processor. */
@NullMarked
package dev.variate.distributions.numerics;

import org.jspecify.annotations.NullMarked;
