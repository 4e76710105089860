/** The command line, one command a file. None of it is public API. */
@NullMarked
package dev.variate.cli;

import org.jspecify.annotations.NullMarked;
