/** The one inner package of the registry that the command line may use. It is not exported. */
@NullMarked
package dev.variate.registry.cli;

import org.jspecify.annotations.NullMarked;
