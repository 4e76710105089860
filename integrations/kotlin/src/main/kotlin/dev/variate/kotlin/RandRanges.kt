package dev.variate.kotlin

import dev.variate.distributions.everyday.Alphabet
import dev.variate.distributions.everyday.Rand

/** An integer in the range, all equally likely. */
public fun Rand.integer(range: IntRange): Int = integer(range.first, range.last)

/** An integer in the range, all equally likely. */
public fun Rand.integer(range: LongRange): Long = integer(range.first, range.last)

/** A double in the range. It is never the upper end, unless the two ends are equal. */
public fun Rand.uniform(range: ClosedFloatingPointRange<Double>): Double = uniform(range.start, range.endInclusive)

/** A double in the range, which must not be empty. */
public fun Rand.uniform(range: OpenEndRange<Double>): Double {
    require(!range.isEmpty()) { "the range must not be empty, but is $range" }
    return uniform(range.start, range.endExclusive)
}

/** [count] different integers of the range, in random order. */
public fun Rand.sample(
    range: IntRange,
    count: Int,
): List<Int> = sampleRange(range.first.toLong(), range.last.toLong(), count).map(Long::toInt)

/** The integers of the range, in random order. */
public fun Rand.shuffled(range: IntRange): List<Int> = shuffledRange(range.first, range.last).asList()

/** The printable characters of this range. */
public fun CharRange.toAlphabet(): Alphabet = Alphabet.range(first.code, last.code)

/** The characters of this alphabet, and the printable ones of the range. */
public operator fun Alphabet.plus(range: CharRange): Alphabet = this + range.toAlphabet()

/** One printable character of the range. */
public fun Rand.character(range: CharRange): Char = codePoint(range.toAlphabet()).toChar()

/** That many printable characters of the range. */
public fun Rand.text(
    range: CharRange,
    length: Int,
): String = text(range.toAlphabet(), length)

/** Printable characters of the range; each of the [lengths] is equally likely. */
public fun Rand.text(
    range: CharRange,
    lengths: IntRange,
): String = text(range.toAlphabet(), lengths)

/** Text from the alphabet; each of the [lengths] is equally likely. */
public fun Rand.text(
    alphabet: Alphabet,
    lengths: IntRange,
): String = text(alphabet, lengths.first, lengths.last)

/** That many of these characters, as `('a'..'z') + ('0'..'9')` gives them. Order and repeats do not matter. */
public fun Rand.text(
    characters: Collection<Char>,
    length: Int,
): String = text(Alphabet.of(characters.joinToString("")), length)
