/** Changes of variable that turn the standard gamma and beta laws into named distributions. */
@NullMarked
package dev.variate.distributions.transforms;

import org.jspecify.annotations.NullMarked;
