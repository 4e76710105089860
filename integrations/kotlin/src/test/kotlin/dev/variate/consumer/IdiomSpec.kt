package dev.variate.consumer

import dev.variate.api.Distribution
import dev.variate.distributions.Normal
import dev.variate.distributions.Poisson
import dev.variate.distributions.everyday.Producer
import dev.variate.distributions.everyday.Rand
import dev.variate.kotlin.after
import dev.variate.kotlin.first
import dev.variate.kotlin.seeded
import dev.variate.kotlin.spec.Specification
import dev.variate.kotlin.spec.shouldBe
import dev.variate.kotlin.spec.shouldBeIn
import dev.variate.kotlin.spec.shouldMatch
import dev.variate.kotlin.spec.within
import dev.variate.registry.Options
import dev.variate.registry.Target
import java.util.function.DoubleSupplier
import kotlin.math.exp
import kotlin.random.Random
import kotlin.random.asJavaRandom
import kotlin.random.asKotlinRandom

class IdiomSpec :
    Specification({
        given("a generator") {
            "it is a sequence, and advances only as far as it is read" {
                val normal = registry.generator("normal(0, 1)", Options.defaults().seed(42))
                val values: Sequence<Double> = generateSequence(normal::next)
                val firstTen = values.take(10).toList()
                firstTen shouldBe ("normal" seeded 42 first 10)
                normal shouldMatch ("normal" seeded 42 after 10)
            }
            "it drives a for loop" {
                val seen = mutableListOf<Double>()
                for (x in "normal" seeded 42) {
                    seen += x
                    if (seen.size == 3) break
                }
                seen shouldBe ("normal" seeded 42 first 3)
            }
            "it fills Kotlin's arrays, and any setter" {
                val expected = "poisson(4)" seeded 1 first 6
                IntArray(6).also { ("poisson(4)" seeded 1).fill(it) }.map(Int::toDouble) shouldBe expected
                Array(2) { DoubleArray(3) }.also { ("poisson(4)" seeded 1).fillRows(it) }.flatMap { it.toList() } shouldBe expected
                buildList { ("poisson(4)" seeded 1).fill(Target.of(6) { _, x -> add(x) }) } shouldBe expected
            }
        }

        given("an engine") {
            "it is a kotlin.random.Random with the same draws" {
                val engine = registry.engine("pcg64", Options.defaults().seed(42))
                val random: Random = engine.asRandom().asKotlinRandom()
                val twin = engine.copy()
                random.nextLong() shouldBe twin.nextLong()
                random.nextDouble() shouldBe twin.nextDouble()
                random.nextInt(6) shouldBe twin.nextInt(6)
                (1..52).shuffled(random) shouldBe (1..52).shuffled(twin.asRandom().asKotlinRandom())
            }
        }

        given("a source of Kotlin's") {
            "a Random serves as the prng" {
                val options = Options.defaults().prng(Random(7).asJavaRandom())
                val twin = Random(7)
                registry.generator("normal", options).next() shouldBe Normal(0.0, 1.0).sampler().sample(twin.nextLong())
            }
            "a lambda serves, once its interface is named" {
                val random = Random(7)
                val options = Options.defaults().prng(DoubleSupplier { random.nextDouble() })
                (registry.generator("uniform", options) first 10_000).average() shouldBeIn (0.5 within 0.02)
            }
        }

        given("overloaded calls") {
            "each kind of seed finds its own" {
                val options = Options.defaults()
                val same = listOf(options.seed(42), options.seed(42L), options.seed("42"), options.seed(42.toBigInteger()))
                same.forEach { registry.generator("normal", it) shouldMatch ("normal" seeded 42) }
            }
            "parameters go singly or spread" {
                registry.distribution("normal", 1.0, 2.0) shouldBe Normal(1.0, 2.0)
                registry.distribution("normal", *doubleArrayOf(1.0, 2.0)) shouldBe Normal(1.0, 2.0)
            }
            "integers keep their width" {
                val die: Int = Rand.seeded(1).integer(1, 6)
                val wide: Long = Rand.seeded(1).integer(1L, 6L)
                die.toLong() shouldBe wide
            }
        }

        given("distributions") {
            "inherited functions can be called on the exact class" {
                Poisson(2.0).cdf(0.0) shouldBeIn (exp(-2.0) within 1e-15)
                listOf(Poisson(2.0), Normal(0.0, 1.0)).map { it.median() } shouldBe listOf(2.0, 0.0)
            }
            "a lambda is one" {
                val twoDice = Distribution { it.nextInt(6) + it.nextInt(6) + 2.0 }
                (registry.generator(twoDice, Options.defaults().seed(1)) first 10_000).average() shouldBeIn (7.0 within 0.15)
            }
        }

        given("the everyday helpers") {
            "a producer is a sequence" {
                val rand = Rand.seeded(1)
                val faces = Producer.of { rand.integer(1, 6) }.distinct().orStop()
                faces.asSequence().sorted().toList() shouldBe (1..6).toList()
            }
            "a scope closes with use" {
                Rand.seeded(1).useAsShared().use { Rand.shared().uniform() } shouldBe Rand.seeded(1).uniform()
            }
        }
    })
