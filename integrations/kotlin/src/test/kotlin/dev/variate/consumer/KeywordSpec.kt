package dev.variate.consumer

import dev.variate.api.Engine
import dev.variate.distributions.Normal
import dev.variate.kotlin.spec.Specification
import dev.variate.kotlin.spec.shouldBe
import dev.variate.registry.Registry
import java.lang.module.ModuleFinder
import java.lang.reflect.Modifier
import kotlin.io.path.toPath

/** The words that need backticks, less those that Java reserves too. */
private val reserved =
    mapOf(
        "Kotlin" to "as fun in is object typealias typeof val var when",
        "Scala" to "def export forSome given implicit lazy macro match object override sealed then trait type val var with yield",
    )

/** The public classes in the packages that this class's module exports. */
private fun exportedBeside(member: Class<*>): List<Class<*>> {
    val jar = member.protectionDomain.codeSource.location
    val module = ModuleFinder.of(jar.toURI().toPath()).findAll().single()
    val exports = module.descriptor().exports().filterNot { it.isQualified }
    return module
        .open()
        .use { it.list().toList() }
        .filter { it.endsWith(".class") }
        .map { it.removeSuffix(".class").replace('/', '.') }
        .filter { name -> exports.any { it.source() == name.substringBeforeLast('.') } }
        .map { Class.forName(it, false, member.classLoader) }
        .filter { Modifier.isPublic(it.modifiers) }
}

class KeywordSpec :
    Specification({
        given("every exported package, method and field") {
            val names =
                listOf(Engine::class, Normal::class, Registry::class)
                    .flatMap { exportedBeside(it.java) }
                    .flatMap { type -> type.name.split('.') + type.methods.map { it.name } + type.fields.map { it.name } }
                    .toSet()

            "the search reaches each module" {
                setOf("skipDoubles", "uuid", "fromJSON") - names shouldBe emptySet()
            }
            for ((language, words) in reserved) {
                "none needs backticks in $language" { names intersect words.split(' ').toSet() shouldBe emptySet() }
            }
        }
    })
