package dev.variate.kotlin

import dev.variate.api.Distribution
import dev.variate.registry.Configuration
import dev.variate.registry.GeneratorSet
import dev.variate.registry.Options
import dev.variate.registry.Registry

/** Describes a set. It gives the same values as a configuration with the same keys. */
public class GeneratorSetBuilder internal constructor(
    private val registry: Registry,
) {
    private val generators = LinkedHashMap<String, String>()
    private val correlation = mutableListOf<List<Any>>()

    /** The way of sampling, such as `"sobol"`; by default `"random"`. */
    public var sampling: String? = null

    /** The copula that ties the correlated members: `"gaussian"`, the default, or `"t(v)"`. */
    public var copula: String? = null

    /** Adds a member with this key. */
    public infix fun String.from(expression: String) {
        require(generators.putIfAbsent(this, expression) == null) { "the key \"$this\" is repeated" }
    }

    /** Adds a member with this key. A provider of the registry must recognise the distribution. */
    public infix fun String.from(distribution: Distribution): Unit = this from registry.expression(distribution)

    /** Gives two members the rank correlation [rho]. */
    public fun correlate(
        first: String,
        second: String,
        rho: Double,
    ) {
        correlation.add(listOf(first, second, rho))
    }

    internal fun configuration(): Configuration =
        Configuration.fromMap(
            mapOf(
                "generators" to generators,
                "sampling" to sampling,
                "copula" to copula,
                "correlation" to correlation.ifEmpty { null },
            ),
        )
}

/** The set that the block describes, with the seed, engine and profile of the options. */
public fun Registry.generatorSet(
    options: Options = Options.defaults(),
    describe: GeneratorSetBuilder.() -> Unit,
): GeneratorSet = generatorSet(GeneratorSetBuilder(this).apply(describe).configuration().withOptions(options))

/** The set that the block describes, with this seed. */
public fun Registry.generatorSet(
    seed: Long,
    describe: GeneratorSetBuilder.() -> Unit,
): GeneratorSet = generatorSet(Options.defaults().seed(seed), describe)

/** The set that the block describes, with this seed and the names of [defaultRegistry]. */
public fun generatorSet(
    seed: Long,
    describe: GeneratorSetBuilder.() -> Unit,
): GeneratorSet = defaultRegistry.generatorSet(seed, describe)
