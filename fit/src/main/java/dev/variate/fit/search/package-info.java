/** The numerical method, which needs only a family's density and its parameters' rules. */
@NullMarked
package dev.variate.fit.search;

import org.jspecify.annotations.NullMarked;
