package dev.variate.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison fails for each kind of break, and passes harmless changes. */
class ApiListingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public class A {} | class A {}
          public class A {} | public final class A {}
          public class A {} | public abstract class A {}
          public class A {} | public class A { public A(int x) {} }
          public class A {} | public static class A {}
          public class A<T> {} | public class A<T extends Number> {}
          public class A { public void f() {} } | public class A {}
          public class A { public void f() {} } | public class A { protected void f() {} }
          public class A { public void f() {} } | public class A { public final void f() {} }
          public class A { public void f() {} } | public class A { public static void f() {} }
          public class A { public int x; } | public class A { public final int x = 1; }
          public interface A { void f(int x); } | public interface A { void f(long x); }
          public interface A { void f(int... x); } | public interface A { void f(int[] x); }
          public interface A { void f(); } | public interface A { void f() throws Exception; }
          public interface A { Class<Long> f(); } | public interface A { Class<Byte> f(); }
          public interface A {} | public interface A { void f(); }
          public interface A {} | public interface A extends Runnable {}
          public interface A { default void f() {} } | public interface A { void f(); }
          public interface A { static void f() {} } | public interface A {}
          public interface A {} | public sealed interface A {} record B() implements A {}
          public interface A extends Cloneable {} | public interface A {}
          public enum A { X, Y } | public enum A { X }
          public record A() {} | public static final class A {}
          public record A(int x, int y) {} | public record A(int y, int x) {}
          class B { public void f() {} } public class A extends B {} | public class A {}
          class B implements Cloneable {} public class A extends B {} | public class A {}
          public class B {} public class A extends B {} | public class B {} public class A {}
          """)
  void aBreakIsFound(String before, String after) throws Exception {
    assertEquals(List.of(), breaks(before, before));
    assertNotEquals(List.of(), breaks(before, after));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public final class A {} | public class A implements Cloneable { public void f() {} }
          public interface A {} | public interface A { default void f() {} } public enum B {}
          public interface A { void f(); } | public interface A { default void f() {} }
          public enum A { X } | public enum A { X, Y }
          class B { public void f() {} } public class A extends B {} | public class A { public void f() {} }
          public class A { public void f() {} } | class B { public void f() {} } public class A extends B {}
          """)
  void aHarmlessChangePasses(String before, String after) throws Exception {
    assertEquals(List.of(), breaks(before, after));
  }

  private List<String> breaks(String before, String after) throws Exception {
    try (URLClassLoader released = compile(before);
        URLClassLoader current = compile(after)) {
      return ApiListing.breaks(ApiListing.of(types(released)), types(current));
    }
  }

  private URLClassLoader compile(String members) throws Exception {
    Path home = Files.createTempDirectory(folder, "version");
    Path source = Files.writeString(home.resolve("Api.java"), "public class Api {" + members + "}");
    String[] arguments = {"-proc:none", "-cp", home.toString(), source.toString()};
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    return new URLClassLoader(new URL[] {home.toUri().toURL()});
  }

  private static List<Class<?>> types(ClassLoader loader) throws Exception {
    return Stream.of(loader.loadClass("Api").getDeclaredClasses())
        .filter(ApiListing::isVisible)
        .toList();
  }
}
