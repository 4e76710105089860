package dev.variate.consumer

import dev.variate.api.Distribution
import dev.variate.api.DistributionProvider
import dev.variate.api.Parameter
import dev.variate.api.Parameters
import dev.variate.api.Support
import dev.variate.kotlin.after
import dev.variate.kotlin.first
import dev.variate.kotlin.seeded
import dev.variate.kotlin.spec.Specification
import dev.variate.kotlin.spec.refusalOf
import dev.variate.kotlin.spec.shouldBe
import dev.variate.kotlin.spec.shouldBeIn
import dev.variate.kotlin.spec.shouldMatch
import dev.variate.kotlin.spec.shouldMention
import dev.variate.kotlin.spec.shouldNotBe
import dev.variate.kotlin.spec.within
import dev.variate.registry.Configuration
import dev.variate.registry.Options
import dev.variate.registry.Registry
import java.util.random.RandomGenerator
import kotlin.math.sqrt

val registry: Registry = Registry.load()

/** The distance from the centre of a point that is uniform in a disc. */
data class Radius(
    val r: Double,
) : Distribution {
    override fun sample(random: RandomGenerator) = r * sqrt(random.nextDouble())

    override fun support() = Support(0.0, r)

    override fun cdf(x: Double) = (x / r).coerceIn(0.0, 1.0).let { it * it }

    class Provider : DistributionProvider {
        override fun name() = "radius"

        override fun parameters() = listOf(Parameter.positive("r"))

        override fun create(values: Parameters) = Radius(values["r"])
    }
}

private fun set(vararg generators: Pair<String, String>) =
    registry.generatorSet(Configuration.fromMap(mapOf("seed" to 42, "generators" to mapOf(*generators))))

class ScenarioSpec :
    Specification({
        given("a seeded generator") {
            "a fill gives the values of single draws" {
                val filled = DoubleArray(3000).also(("gamma(2, 5)" seeded 1)::fill)
                filled.toList() shouldBe ("gamma(2, 5)" seeded 1 first 3000)
            }
            "a skip passes the values that it would have drawn" {
                ("poisson(30)" seeded 1 after 500 first 10) shouldBe ("poisson(30)" seeded 1 first 510).drop(500)
            }
            "its children differ, whatever it has drawn" {
                ("normal" seeded 1 after 99).child(0) shouldMatch ("normal" seeded 1).child(0)
                (("normal" seeded 1).child(0) first 5) shouldNotBe (("normal" seeded 1).child(1) first 5)
            }
        }

        given("a queue whose arrivals and service are one configured set") {
            val arrival = "arrival" to "exponential(1)"
            val service = "service" to "exponential(2)"

            "a customer waits half a unit of time on average, as the M/M/1 formula says" {
                val queue = set(arrival, service)
                val waits = generateSequence(0.0) { maxOf(0.0, it + queue["service"].next() - queue["arrival"].next()) }
                waits.take(500_000).average() shouldBeIn (0.5 within 0.025)
            }
            "one more generator leaves the others alone" {
                set("patience" to "weibull(2, 1)", service, arrival)["arrival"] shouldMatch set(arrival)["arrival"]
            }
            "a snapshot continues them all" {
                val queue = set(arrival, service).also { it["arrival"].skip(7) }
                val resumed = registry.generatorSet(Configuration.fromJSON(queue.toJSON()!!))
                queue.keys().forEach { resumed[it] shouldMatch queue[it] }
            }
        }

        given("a program that was written with NumPy") {
            "default_rng(42).normal() keeps its first value" {
                val normal = registry.generator("normal", Options.defaults().profile("numpy").seed(42))
                normal.next() shouldBe 0.30471707975443135
            }
        }

        given("a distribution that is written in Kotlin") {
            val extended = Registry.builder().add(Radius.Provider()).build()

            "it has a name and quantiles" {
                extended.distribution("radius(r=4)").quantile(0.25) shouldBeIn (2.0 within 1e-14)
            }
            "one from its constructor has a snapshot" {
                val radii = extended.generator(Radius(3.0), Options.defaults().seed(1))
                extended.fromJSON(radii.toJSON()!!) shouldMatch radii
            }
        }

        given("bad input") {
            "a wrong parameter is named" { refusalOf { "normal(0, -1)" seeded 1 } shouldMention "sigma" }
            "a misspelt key gets the nearest" {
                refusalOf { registry.fromJSON("""{"name": "normal", "sede": 1}""") } shouldMention "seed"
            }
        }
    })
