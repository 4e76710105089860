/** An engine, a distribution and a profile, written as a third party would write them. */
@NullMarked
package dev.variate.example;

import org.jspecify.annotations.NullMarked;
