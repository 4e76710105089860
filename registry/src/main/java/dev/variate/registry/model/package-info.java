/** From terms to distributions, and back. */
@NullMarked
package dev.variate.registry.model;

import org.jspecify.annotations.NullMarked;
