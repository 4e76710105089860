/** Standard streams and files: whole or not at all, with Ctrl-C and closed pipes in mind. */
@NullMarked
package dev.variate.cli.io;

import org.jspecify.annotations.NullMarked;
