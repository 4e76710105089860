/**
 * The conformance kit: what every engine and distribution must do, as checks that a plugin's tests,
 * the built-ins' tests and the command line all run.
 */
@NullMarked
package dev.variate.tck;

import org.jspecify.annotations.NullMarked;
