/** How seeds become states, and how states are laid out and checked. */
@NullMarked
package dev.variate.engines.state;

import org.jspecify.annotations.NullMarked;
