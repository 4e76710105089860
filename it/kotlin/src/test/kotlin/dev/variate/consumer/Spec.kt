package dev.variate.consumer

import dev.variate.registry.Generator
import dev.variate.registry.Options
import dev.variate.registry.Registry
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertNotEquals
import org.junit.jupiter.api.Assertions.assertThrows
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.DynamicContainer.dynamicContainer
import org.junit.jupiter.api.DynamicNode
import org.junit.jupiter.api.DynamicTest.dynamicTest
import org.junit.jupiter.api.TestFactory
import kotlin.reflect.KType
import kotlin.reflect.typeOf

val registry: Registry = Registry.load()

/** A specification: sentences about the product, each with the code that proves it. */
abstract class Spec(
    private val body: Topic.() -> Unit,
) {
    @TestFactory
    fun sentences(): List<DynamicNode> = Topic().apply(body).nodes
}

/** Gathers sentences, and topics within this one. */
class Topic {
    val nodes = mutableListOf<DynamicNode>()

    fun given(
        subject: String,
        body: Topic.() -> Unit,
    ) {
        nodes += dynamicContainer("given $subject", Topic().apply(body).nodes)
    }

    operator fun String.invoke(proof: () -> Unit) {
        nodes += dynamicTest(this, proof)
    }
}

infix fun String.seeded(seed: Long): Generator = registry.generator(this, Options.defaults().seed(seed))

infix fun Generator.after(count: Long): Generator = apply { skip(count) }

infix fun Generator.first(count: Int): List<Double> = List(count) { next() }

infix fun <T> T.shouldBe(expected: T) = assertEquals(expected, this)

infix fun <T> T.shouldNotBe(other: T) = assertNotEquals(other, this)

infix fun <T : Comparable<T>> T.shouldBeIn(range: ClosedRange<T>) = assertTrue(this in range, "$this is not in $range")

infix fun Double.within(tolerance: Double): ClosedRange<Double> = this - tolerance..this + tolerance

infix fun Generator.shouldMatch(other: Generator) = first(100) shouldBe other.first(100)

infix fun String.shouldMention(words: String) = assertTrue(words in this, "\"$this\" lacks \"$words\"")

/** The message with which the call is refused. */
fun refusalOf(call: () -> Unit): String = assertThrows(IllegalArgumentException::class.java, call).message.orEmpty()

/** The type that the compiler gives to an expression, with its nullness. */
inline fun <reified T> staticTypeOf(
    @Suppress("unused") value: T,
): KType = typeOf<T>()
