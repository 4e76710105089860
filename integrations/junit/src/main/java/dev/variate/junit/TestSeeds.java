package dev.variate.junit;

import dev.variate.api.Seed;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The seed of a run, and its child for each test. Released tests depend on these steps. */
final class TestSeeds {
  static final String PROPERTY = "variate.seed";

  private static final Seed FROM_THE_SYSTEM = Seed.random();

  /** Only this part of a unique id is the same from a build tool, a suite and an IDE. */
  private static final Pattern INVOCATION = Pattern.compile("-invocation:#(\\d+)]");

  private TestSeeds() {}

  static Seed ofRun(ExtensionContext context) {
    return context
        .getConfigurationParameter(PROPERTY)
        .filter(text -> !text.isBlank())
        .map(text -> Seed.parse(text.strip()))
        .orElse(FROM_THE_SYSTEM);
  }

  /** The seed for a test's own method, or for a constructor or method that prepares it. */
  static Seed of(ExtensionContext context, Executable receiver) {
    Seed seed = ofRun(context).child(context.getRequiredTestClass().getName());
    Method test = context.getTestMethod().orElse(null);
    if (test != null) {
      seed = seed.child(test.getName());
    }
    Matcher invocation = INVOCATION.matcher(context.getUniqueId());
    while (invocation.find()) {
      seed = seed.child(Long.parseLong(invocation.group(1)));
    }
    return receiver.equals(test) ? seed : seed.child(receiver.getName());
  }
}
