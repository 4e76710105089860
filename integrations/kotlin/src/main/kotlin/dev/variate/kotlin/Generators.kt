package dev.variate.kotlin

import dev.variate.api.Distribution
import dev.variate.registry.Generator
import dev.variate.registry.Options
import dev.variate.registry.Registry
import dev.variate.registry.VectorGenerator

/** The registry behind the calls that take none. It is loaded on first use. */
public val defaultRegistry: Registry by lazy(Registry::load)

/** The generator of this expression with that seed: `"gamma(2, 5)" seeded 42`. */
public infix fun String.seeded(seed: Long): Generator = defaultRegistry.generator(this, Options.defaults().seed(seed))

/** The generator of this distribution with that seed. */
public infix fun Distribution.seeded(seed: Long): Generator = defaultRegistry.generator(this, Options.defaults().seed(seed))

/** This generator, once it has skipped that many values. */
public infix fun Generator.after(count: Long): Generator = apply { skip(count) }

/** This generator, once it has skipped that many vectors. */
public infix fun VectorGenerator.after(count: Long): VectorGenerator = apply { skip(count) }

/** The next values. */
public infix fun Generator.first(count: Int): List<Double> = asSequence().take(count).toList()

/** The next vectors. */
public infix fun VectorGenerator.first(count: Int): List<DoubleArray> = asSequence().take(count).toList()

/** The values without end. The generator advances only as far as they are read, and a second pass goes on from there. */
public fun Generator.asSequence(): Sequence<Double> = Sequence { iterator() }

/** The vectors, as [Generator.asSequence] gives values. */
public fun VectorGenerator.asSequence(): Sequence<DoubleArray> = Sequence { generateSequence(::next).iterator() }
