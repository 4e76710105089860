package dev.variate.suite;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;

/** Checks that bad input gets the documented exception, with a message that names the cause. */
public final class Refusals {
  private Refusals() {}

  public static void assertRefused(Executable call, String... mentions) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    for (String mention : mentions) {
      assertTrue(message.contains(mention), () -> "no \"" + mention + "\" in: " + message);
    }
  }
}
