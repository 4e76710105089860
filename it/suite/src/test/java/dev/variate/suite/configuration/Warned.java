package dev.variate.suite.configuration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.registry.syntax.Warnings;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Collects the warnings of each test. */
final class Warned implements BeforeEachCallback {
  private final List<String> messages = new ArrayList<>();

  @Override
  public void beforeEach(ExtensionContext context) {
    Warnings.redirect(messages::add);
  }

  /** There was one warning with all these words, or none if no word is given. */
  void of(String... mentions) {
    assertEquals(Math.min(1, mentions.length), messages.size(), messages.toString());
    for (String mention : mentions) {
      assertTrue(messages.get(0).contains(mention), messages.get(0));
    }
  }
}
