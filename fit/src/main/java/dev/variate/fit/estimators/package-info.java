/** Closed forms and profile equations for the built-in families. */
@NullMarked
package dev.variate.fit.estimators;

import org.jspecify.annotations.NullMarked;
