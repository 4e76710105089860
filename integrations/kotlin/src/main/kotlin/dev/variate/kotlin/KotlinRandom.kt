package dev.variate.kotlin

import dev.variate.api.Engine
import dev.variate.distributions.everyday.Rand
import dev.variate.registry.Options
import kotlin.random.Random
import kotlin.random.asJavaRandom
import kotlin.random.asKotlinRandom

/** This engine as a [Random], for one thread. Drawing from either advances both. */
public fun Engine.asKotlinRandom(): Random = asRandom().asKotlinRandom()

/** The engine behind these draws as a [Random]. */
public fun Rand.asKotlinRandom(): Random = engine().asKotlinRandom()

/** Everyday draws from this source, which they advance. */
public fun Random.asRand(): Rand = Rand.on(asJavaRandom())

/** Uses this very source, so the generator has no seed, state or snapshot. */
public fun Options.prng(source: Random): Options = prng(source.asJavaRandom())
