package dev.variate.kotlin.spec

import dev.variate.kotlin.first
import dev.variate.registry.Generator
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertNotEquals
import org.junit.jupiter.api.Assertions.assertThrows
import org.junit.jupiter.api.Assertions.assertTrue

/** Asserts that the two are equal. */
public infix fun <T> T.shouldBe(expected: T): Unit = assertEquals(expected, this)

/** Asserts that the two differ. */
public infix fun <T> T.shouldNotBe(other: T): Unit = assertNotEquals(other, this)

/** Asserts that this lies in the range. */
public infix fun <T : Comparable<T>> T.shouldBeIn(range: ClosedRange<T>): Unit = assertTrue(this in range, "$this is not in $range")

/** The numbers that differ from this one by at most the tolerance. */
public infix fun Double.within(tolerance: Double): ClosedRange<Double> = this - tolerance..this + tolerance

/** Asserts that the next 100 values of both are the same. Both advance. */
public infix fun Generator.shouldMatch(other: Generator): Unit = first(100) shouldBe other.first(100)

/** Asserts that this text holds the words. */
public infix fun String.shouldMention(words: String): Unit = assertTrue(words in this, "\"$this\" lacks \"$words\"")

/** Asserts that the call throws an [IllegalArgumentException], and gives its message. */
public fun refusalOf(call: () -> Unit): String = assertThrows(IllegalArgumentException::class.java, call).message.orEmpty()
