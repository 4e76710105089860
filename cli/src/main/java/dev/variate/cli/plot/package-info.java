/** Histograms, for the terminal and as SVG. */
@NullMarked
package dev.variate.cli.plot;

import org.jspecify.annotations.NullMarked;
