package dev.variate.kotlin

import dev.variate.api.Distribution
import dev.variate.api.Truncated
import dev.variate.distributions.composed.Composed

/** The distribution of `x + shift`. Each operator gives the values that it has in an expression. */
public operator fun Distribution.plus(shift: Number): Distribution = Composed.affine(this, shift.toDouble(), 1.0)

/** The distribution of `x - shift`. */
public operator fun Distribution.minus(shift: Number): Distribution = this + (0 - shift.toDouble())

/** The distribution of `x * factor`. */
public operator fun Distribution.times(factor: Number): Distribution = Composed.affine(this, 0.0, factor.toDouble())

/** The distribution of `x / divisor`. */
public operator fun Distribution.div(divisor: Number): Distribution = Composed.affine(this, 0.0, 1.0, divisor.toDouble())

/** The distribution of `-x`. */
public operator fun Distribution.unaryMinus(): Distribution = this * -1

/** The distribution of this number plus x. */
public operator fun Number.plus(x: Distribution): Distribution = x + this

/** The distribution of this number minus x. */
public operator fun Number.minus(x: Distribution): Distribution = Composed.affine(x, toDouble(), -1.0)

/** The distribution of this number times x. */
public operator fun Number.times(x: Distribution): Distribution = x * this

/** This distribution, given that its value lies in the range. */
public fun <T> Distribution.truncate(range: ClosedRange<T>): Truncated where T : Number, T : Comparable<T> =
    truncate(range.start.toDouble(), range.endInclusive.toDouble())

/** This distribution, with each value outside the range moved to its nearer end. */
public fun <T> Distribution.clamp(range: ClosedRange<T>): Distribution where T : Number, T : Comparable<T> =
    Composed.clamp(this, range.start.toDouble(), range.endInclusive.toDouble())

/** A value from one of the parts, chosen in proportion to its weight: `mixture(0.7 to a, 0.3 to b)`. */
public fun mixture(vararg parts: Pair<Number, Distribution>): Distribution =
    Composed.mixture(DoubleArray(parts.size) { parts[it].first.toDouble() }, parts.map { it.second })
