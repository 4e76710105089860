package dev.variate.consumer

import dev.variate.distributions.Beta
import dev.variate.distributions.Gamma
import dev.variate.distributions.Normal
import dev.variate.distributions.Poisson
import dev.variate.distributions.everyday.Alphabet
import dev.variate.distributions.everyday.Rand
import dev.variate.kotlin.after
import dev.variate.kotlin.asKotlinRandom
import dev.variate.kotlin.asRand
import dev.variate.kotlin.asSequence
import dev.variate.kotlin.character
import dev.variate.kotlin.clamp
import dev.variate.kotlin.defaultRegistry
import dev.variate.kotlin.div
import dev.variate.kotlin.first
import dev.variate.kotlin.generatorSet
import dev.variate.kotlin.integer
import dev.variate.kotlin.minus
import dev.variate.kotlin.mixture
import dev.variate.kotlin.plus
import dev.variate.kotlin.prng
import dev.variate.kotlin.sample
import dev.variate.kotlin.seeded
import dev.variate.kotlin.shuffled
import dev.variate.kotlin.spec.Specification
import dev.variate.kotlin.spec.refusalOf
import dev.variate.kotlin.spec.shouldBe
import dev.variate.kotlin.spec.shouldBeIn
import dev.variate.kotlin.spec.shouldMatch
import dev.variate.kotlin.spec.shouldMention
import dev.variate.kotlin.spec.shouldNotBe
import dev.variate.kotlin.spec.within
import dev.variate.kotlin.text
import dev.variate.kotlin.times
import dev.variate.kotlin.truncate
import dev.variate.kotlin.unaryMinus
import dev.variate.kotlin.uniform
import dev.variate.registry.Configuration
import dev.variate.registry.Options
import kotlin.random.Random

class ExtensionSpec :
    Specification({
        given("ranges") {
            "each gives the draws of the call with its two ends" {
                val rand = Rand.seeded(42)
                val die = rand.integer(1..6)
                val price = rand.uniform(0.5..<2.0)
                val code = rand.text('A'..'Z', 8)
                val twin = Rand.seeded(42)
                val capitals = Alphabet.range(65, 90)
                listOf(die, price, code) shouldBe listOf(twin.integer(1, 6), twin.uniform(0.5, 2.0), twin.text(capitals, 8))
                rand.integer(0L..<(1L shl 40)) shouldBe twin.integer(0L, (1L shl 40) - 1)
                rand.uniform(1.0..3.0) shouldBe twin.uniform(1.0, 3.0)
                rand.character('A'..'Z').toString() shouldBe twin.character(capitals)
                rand.text('A'..'Z', 2..9) shouldBe twin.text(capitals, 2, 9)
                rand.sample(1..49, 6) shouldBe twin.sampleRange(1, 49, 6).map { it.toInt() }
                rand.shuffled(1..9) shouldBe twin.shuffledRange(1, 9).toList()
                rand.text(('a'..'z') + ('A'..'Z'), 20) shouldBe twin.text(Alphabet.letters(), 20)
                Alphabet.letters() + ('0'..'9') shouldBe Alphabet.alphanumeric()
            }
            "an empty one is refused" {
                refusalOf { Rand.seeded(1).integer(1..<1) } shouldMention "min"
                refusalOf { Rand.seeded(1).uniform(1.0..<1.0) } shouldMention "empty"
            }
        }

        given("sequences") {
            "a generator advances only as far as it is read" {
                val normal = "normal(0, 1)" seeded 42
                val positives = normal.asSequence().filter { it > 0 }
                val firstTen = positives.take(10).toList()
                val all = DoubleArray(100).also(("normal" seeded 42)::fill).toList()
                firstTen shouldBe all.filter { it > 0 }.take(10)
                normal.next() shouldBe all[all.indexOf(firstTen.last()) + 1]
                positives.first() shouldNotBe firstTen.first()
            }
            "so does a generator of vectors" {
                val points = registry.vectorGenerator("sobol(2, scramble=0)")
                (points after 1 first 2).map { it.toList() } shouldBe listOf(listOf(0.5, 0.5), listOf(0.75, 0.25))
                points.next().toList() shouldBe listOf(0.25, 0.75)
            }
        }

        given("kotlin.random.Random") {
            "an engine is one" {
                val random: Random = Rand.seeded(42).asKotlinRandom()
                val deck = (1..52).shuffled(random)
                deck shouldBe (1..52).shuffled(registry.engine("splittable", Options.defaults().seed(42)).asKotlinRandom())
                Rand.seeded(7).asKotlinRandom().nextLong() shouldBe Rand.seeded(7).engine().nextLong()
            }
            "one is a source" {
                val first = Normal(0.0, 1.0).sampler().sample(Random(7).nextLong())
                registry.generator("normal", Options.defaults().prng(Random(7))).next() shouldBe first
                Random(7).asRand().draw(Normal(0.0, 1.0)) shouldBe first
            }
        }

        given("operators on distributions") {
            val delay = 10 + 2 * Beta(2.0, 5.0)
            val weight = Normal(70.0, 12.0).truncate(40..150)
            val claims = mixture(0.7 to Poisson(1.0), 0.3 to Poisson(4.0))
            val x = Gamma(2.0, 5.0)
            mapOf(
                "10 + 2 * beta(2, 5)" to delay,
                "truncate(normal(70, 12), 40, 150)" to weight,
                "mixture([0.7, 0.3], [poisson(1), poisson(4)])" to claims,
                "(gamma(2, 5) - 0.1) / 10" to (x - 0.1) / 10,
                "1 - gamma(2, 5) * 0.3 / 7" to 1 - x * 0.3 / 7,
                "-gamma(2, 5) / -3 + 1" to -x / -3 + 1,
                "clamp(gamma(2, 5), 0.2, 0.5)" to x.clamp(0.2..0.5),
                "3 * poisson(4) + 1" to 3 * Poisson(4.0) + 1,
            ).forEach { (expression, law) ->
                "they give $expression" {
                    (law seeded 1) shouldMatch (expression seeded 1)
                    (law seeded 1).isWhole shouldBe (expression seeded 1).isWhole
                    registry.fromJSON((law seeded 1).toJSON()!!) shouldMatch (expression seeded 1)
                }
            }
        }

        given("the builder for sets") {
            "it gives the set of the same configuration" {
                val project =
                    generatorSet(seed = 42) {
                        "cost" from "triangular(80, 150, 100)"
                        "delay" from 2 + Gamma(2.0, 5.0)
                        correlate("cost", "delay", 0.6)
                        sampling = "sobol"
                    }
                val cost = project["cost"].next()
                val json = """{"seed": 42, "sampling": "sobol", "correlation": [["cost", "delay", 0.6]],
                    "generators": {"cost": "triangular(80, 150, 100)", "delay": "2 + gamma(2, 5)"}}"""
                val twin = registry.generatorSet(Configuration.fromJSON(json))
                cost shouldBe twin["cost"].next()
                project["delay"] shouldMatch twin["delay"]
            }
            "it takes options and any key" {
                val options = Options.defaults().seed("x").prng("pcg64")
                registry.generatorSet(options) { "a.b" from "normal" }["a.b"] shouldMatch registry.generator("normal", options.child("a.b"))
            }
            "mistakes are named" {
                refusalOf { generatorSet(1) { repeat(2) { "a" from "normal" } } } shouldMention "repeated"
                refusalOf {
                    generatorSet(1) {
                        "a" from "normal"
                        "b" from "normal"
                        correlate("a", "b", 0.5)
                        copula = "clayton"
                    }
                } shouldMention "clayton"
            }
        }

        given("a snapshot") {
            "it continues where the generator stood" {
                val levy = "levy(2, 5)" seeded 1234 after 1000
                defaultRegistry.fromJSON(levy.toJSON()!!) shouldMatch levy
            }
        }

        given("a matcher whose claim is false") {
            "it fails" {
                listOf(
                    { 1 shouldBe 2 },
                    { 1 shouldNotBe 1 },
                    { 1.2 shouldBeIn (1.0 within 0.1) },
                    { "abc" shouldMention "x" },
                    { ("normal" seeded 1) shouldMatch ("normal" seeded 2) },
                    { refusalOf {} },
                ).forEach { check(runCatching(it).exceptionOrNull() is AssertionError) }
            }
        }
    })
