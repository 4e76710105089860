/** A registry bean and configuration properties for Spring Boot 3 and 4. */
@NullMarked
package dev.variate.spring;

import org.jspecify.annotations.NullMarked;
