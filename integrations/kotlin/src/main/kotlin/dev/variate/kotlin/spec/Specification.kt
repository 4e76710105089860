package dev.variate.kotlin.spec

import org.junit.jupiter.api.DynamicContainer.dynamicContainer
import org.junit.jupiter.api.DynamicNode
import org.junit.jupiter.api.DynamicTest.dynamicTest
import org.junit.jupiter.api.TestFactory

/** A specification for JUnit: sentences, each with the code that proves it. */
public abstract class Specification(
    private val body: Topic.() -> Unit,
) {
    /** Called by JUnit. */
    @TestFactory
    public fun sentences(): List<DynamicNode> = Topic().apply(body).nodes
}

/** Gathers sentences, and topics within this one. */
public class Topic internal constructor() {
    internal val nodes = mutableListOf<DynamicNode>()

    /** Adds a topic. */
    public fun given(
        subject: String,
        body: Topic.() -> Unit,
    ) {
        nodes += dynamicContainer("given $subject", Topic().apply(body).nodes)
    }

    /** Adds this sentence as a test. */
    public operator fun String.invoke(proof: () -> Unit) {
        nodes += dynamicTest(this, proof)
    }
}
