package dev.variate.consumer

import dev.variate.api.{Distribution, DistributionProvider, Parameter, Parameters, Seed}
import dev.variate.distributions.{Normal, Poisson}
import dev.variate.distributions.everyday.{Producer, Rand}
import dev.variate.registry.{Configuration, Generator, Options, Registry, Target}
import java.util.random.RandomGenerator
import org.junit.jupiter.api.Assertions.{assertArrayEquals, assertEquals, assertTrue}
import org.junit.jupiter.api.Test
import scala.collection.mutable.ListBuffer
import scala.jdk.CollectionConverters._
import scala.jdk.StreamConverters._
import scala.util.{Random, Using}

/** The distance from the centre of a point that is uniform in a disc. */
final case class Radius(r: Double) extends Distribution {
  override def sample(random: RandomGenerator): Double = r * math.sqrt(random.nextDouble())
}

final class RadiusProvider extends DistributionProvider {
  override def name(): String = "radius"
  override def parameters(): java.util.List[Parameter] = List(Parameter.positive("r")).asJava
  override def create(values: Parameters): Radius = Radius(values.get("r"))
}

/** Compiles, without a warning, under Scala 2.13 and Scala 3. */
class ScalaTest {
  private val registry = Registry.load()
  private val options = Options.defaults().seed(42)

  private def normal(): Generator = registry.generator("normal", options)
  private def first(count: Int, generator: Generator) = List.fill(count)(generator.next())

  @Test def aGeneratorIsAnIterator(): Unit = {
    val generator = registry.generator("normal(0, 1)", Options.defaults().seed(42))
    val values: Iterator[Double] = Iterator.continually(generator.next())
    val firstTen = values.take(10).toList
    assertEquals(first(10, normal()), firstTen)
    assertEquals(firstTen, normal().iterator().asScala.take(10).map(_.doubleValue).toList)
    assertEquals(firstTen, normal().stream(10).toScala(List))
  }

  @Test def anEngineIsARandom(): Unit = {
    val engine = registry.engine("pcg64", Options.defaults().seed(42))
    val random = new Random(engine.asRandom())
    val twin = engine.copy()
    assertEquals(twin.nextLong(), random.nextLong())
    assertEquals(twin.nextInt(6), random.nextInt(6))
    assertEquals(twin.nextGaussian(), random.nextGaussian())
    val deck = (1 to 52).toList
    assertEquals(new Random(twin.asRandom()).shuffle(deck), random.shuffle(deck))
  }

  @Test def eachKindOfSeedFindsItsOverload(): Unit = {
    val base = Options.defaults()
    val same = List(
      base.seed(42),
      base.seed(42L),
      base.seed("42"),
      base.seed(BigInt(42).bigInteger),
      base.seed(Seed.of(42))
    )
    same.foreach(o => assertEquals(normal().next(), registry.generator("normal", o).next()))
    val listed = registry.generator("normal", base.seed(Array(1L, 2L)))
    assertEquals(Seed.ofList(1, 2), listed.seed())
  }

  @Test def eachKindOfSourceFindsItsOverload(): Unit = {
    def draw(o: Options) = registry.generator("normal", o).next()
    val engine = registry.engine("sfc32", options)
    assertEquals(draw(options.prng("sfc32")), draw(options.prng(engine)))
    assertEquals(new Normal(0, 1).sample(new Random(7).self), draw(options.prng(new Random(7).self)))
    val random = new Random(7)
    val doubles: java.util.function.DoubleSupplier = () => random.nextDouble()
    assertEquals(0.5, first(10000, registry.generator("uniform", options.prng(doubles))).sum / 10000, 0.02)
  }

  @Test def eachKindOfArrayFindsItsOverload(): Unit = {
    def counts() = registry.generator("poisson(4)", options)
    val expected = first(6, counts()).toArray
    val (doubles, ints, rows) = (new Array[Double](6), new Array[Int](6), Array.ofDim[Double](2, 3))
    val set = ListBuffer.empty[Double]
    counts().fill(doubles)
    counts().fill(ints)
    counts().fillRows(rows)
    counts().fill(Target.of(6, (_, x) => set += x))
    List(doubles, ints.map(_.toDouble), rows.flatten, set.toArray).foreach(assertArrayEquals(expected, _))
  }

  @Test def parametersGoSinglyOrNotAtAll(): Unit = {
    assertEquals(new Normal(0, 1), registry.distribution("normal"))
    assertEquals(new Normal(1, 2), registry.distribution("normal", 1, 2))
    assertEquals(0.5, registry.family("normal").cdf(3, 3, 2))
  }

  @Test def inheritedFunctionsCanBeCalledOnTheExactClass(): Unit = {
    assertEquals(math.exp(-2), new Poisson(2).cdf(0), 1e-15)
    assertEquals(List(2.0, 0.0), List(new Poisson(2), new Normal(0, 1)).map(_.median()))
  }

  @Test def configurationComesFromAMapAndNullBecomesAnOption(): Unit = {
    val settings = Map[String, Any]("name" -> "normal", "seed" -> 42)
    val configured = registry.generator(Configuration.fromMap(settings.asJava))
    val resumed: Option[Generator] = Option(configured.toJSON()).map(registry.fromJSON)
    assertEquals(Some(normal().next()), resumed.map(_.next()))
    assertEquals(None, Option(registry.generator("secure").toJSON()))
  }

  @Test def everydayHelpers(): Unit = {
    val die: Int = Rand.seeded(1).integer(1, 6)
    val wide: Long = Rand.seeded(1).integer(1L, 6L)
    assertEquals(die.toLong, wide)
    val (names, numbers) = (Array("0", "1", "2", "3", "4"), Array(0, 1, 2, 3, 4))
    Rand.seeded(1).shuffle(names)
    Rand.seeded(1).shuffle(numbers)
    assertEquals(numbers.toList, names.map(_.toInt).toList)
    assertEquals("b", Rand.seeded(1).pick(List("a", "b").asJava, Array(0.0, 1.0)))
    val rand = Rand.seeded(1)
    val faces = Producer.of[Int](() => rand.integer(1, 6)).distinct().orStop()
    assertEquals((1 to 6).toList, faces.asScala.toList.sorted)
    val shared = Using.resource(Rand.seeded(1).useAsShared())(_ => Rand.shared().uniform())
    assertEquals(Rand.seeded(1).uniform(), shared)
  }

  @Test def aCaseClassIsAPlugin(): Unit = {
    val extended = Registry.builder().add(new RadiusProvider).build()
    val radii = extended.generator(Radius(3), options)
    assertEquals(first(10, extended.fromJSON(radii.toJSON())), first(10, radii))
    assertTrue(first(1000, extended.generator("radius(2)", options)).forall(_ <= 2))
  }
}
