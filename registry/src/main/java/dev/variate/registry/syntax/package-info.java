/** Text into values: numbers, expressions, JSON and maps. Knows no plugin. */
@NullMarked
package dev.variate.registry.syntax;

import org.jspecify.annotations.NullMarked;
