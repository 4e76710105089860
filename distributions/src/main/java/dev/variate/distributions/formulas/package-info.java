/** Formulas that several families share, each to be completed by what sets a family apart. */
@NullMarked
package dev.variate.distributions.formulas;

import org.jspecify.annotations.NullMarked;
