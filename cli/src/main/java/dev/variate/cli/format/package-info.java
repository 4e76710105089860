/** Values into bytes: text, CSV, JSON Lines, raw floats and npy. */
@NullMarked
package dev.variate.cli.format;

import org.jspecify.annotations.NullMarked;
