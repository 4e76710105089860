package dev.variate.consumer

import dev.variate.api.Distribution
import dev.variate.api.Engine
import dev.variate.api.Seed
import dev.variate.distributions.Normal
import dev.variate.distributions.everyday.Rand
import dev.variate.kotlin.seeded
import dev.variate.kotlin.spec.Specification
import dev.variate.kotlin.spec.shouldBe
import dev.variate.kotlin.spec.shouldNotBe
import dev.variate.registry.Generator
import dev.variate.registry.Options
import dev.variate.registry.Problem
import dev.variate.registry.streams.NumberText
import java.util.SplittableRandom
import kotlin.reflect.KType
import kotlin.reflect.typeOf

class NullnessSpec :
    Specification({
        val normal = "normal" seeded 1

        given("a Java method without annotations, as a control") {
            "its platform type is neither nullable nor non-null" {
                staticTypeOf(System.lineSeparator()) shouldNotBe typeOf<String>()
                staticTypeOf(System.lineSeparator()) shouldNotBe typeOf<String?>()
            }
        }

        given("a result that may be missing") {
            "its type is nullable" {
                staticTypeOf(normal.toJSON()) shouldBe typeOf<String?>()
                staticTypeOf(normal.seed()) shouldBe typeOf<Seed?>()
                staticTypeOf(normal.state()) shouldBe typeOf<IntArray?>()
                staticTypeOf(normal.stateLength()) shouldBe typeOf<Int?>()
                staticTypeOf(normal.distribution()) shouldBe typeOf<Distribution?>()
                staticTypeOf(normal.engine().seed()) shouldBe typeOf<Seed?>()
                staticTypeOf(Rand.seeded(1).seed()) shouldBe typeOf<Seed?>()
                staticTypeOf(Problem("a clash", null).cause()) shouldBe typeOf<Throwable?>()
            }
            "it is null for a foreign source" {
                val foreign = registry.generator("normal", Options.defaults().prng(SplittableRandom(1)))
                val snapshot: String = foreign.toJSON() ?: "no state to save"
                snapshot shouldBe "no state to save"
            }
        }

        given("any other result") {
            "its type is non-null, in every exported package that it comes from" {
                staticTypeOf(registry.generator("normal")) shouldBe typeOf<Generator>()
                staticTypeOf(registry.engine("sfc32").child(1)) shouldBe typeOf<Engine>()
                staticTypeOf(registry.engines().first().name()) shouldBe typeOf<String>()
                staticTypeOf(Normal.Provider().name()) shouldBe typeOf<String>()
                staticTypeOf(Rand.seeded(1).text(3)) shouldBe typeOf<String>()
                staticTypeOf(NumberText.of(1.5)) shouldBe typeOf<String>()
            }
        }

        given("a generic helper") {
            "its result is as nullable as the items" {
                staticTypeOf(Rand.seeded(1).pick(listOf("a", "b"))) shouldBe typeOf<String>()
                staticTypeOf(Rand.seeded(1).pick(listOf("a", null))) shouldBe typeOf<String?>()
            }
        }
    })

/** The type that the compiler gives to an expression, with its nullness. */
private inline fun <reified T> staticTypeOf(
    @Suppress("unused") value: T,
): KType = typeOf<T>()
