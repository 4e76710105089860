package dev.variate.registry.syntax;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * Parameter values as release 1.0.0 wrote them to an object stream; each is a number or a {@code
 * double[]}. It exists only to be read from there.
 */
public record Arguments(List<Object> positional, Map<String, Object> named)
    implements Serializable {}
