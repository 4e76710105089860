/** Other libraries' generators as objects, for porting a program that mixes calls on one stream. */
@NullMarked
package dev.variate.distributions.profiles;

import org.jspecify.annotations.NullMarked;
