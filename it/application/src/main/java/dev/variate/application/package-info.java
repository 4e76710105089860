/** An application that the tests start from the class path, as a module, shaded and linked. */
@NullMarked
package dev.variate.application;

import org.jspecify.annotations.NullMarked;
