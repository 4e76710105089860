/** What the command fit works out and writes, beyond the fits themselves. */
@NullMarked
package dev.variate.cli.fitting;

import org.jspecify.annotations.NullMarked;
