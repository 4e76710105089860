/** Functions of one 64-bit word that the built-in modules share. Not public API. */
@NullMarked
package dev.variate.api.words;

import org.jspecify.annotations.NullMarked;
