/** The format of configurations and snapshots, read into and written from a {@code Spec}. */
@NullMarked
package dev.variate.registry.document;

import org.jspecify.annotations.NullMarked;
