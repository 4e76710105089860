/** What the engines of one family, and their providers, have in common. */
@NullMarked
package dev.variate.engines.base;

import org.jspecify.annotations.NullMarked;
