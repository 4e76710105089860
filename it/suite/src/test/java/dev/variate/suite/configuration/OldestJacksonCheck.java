package dev.variate.suite.configuration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.cfg.PackageVersion;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs only in the profile {@code hosts}, which puts the oldest supported Jackson in place. */
class OldestJacksonCheck {
  @Test
  void itIsTheOldest() {
    assertEquals("2.15.0", PackageVersion.VERSION.toString());
    assertEquals("2.15.0", com.fasterxml.jackson.core.json.PackageVersion.VERSION.toString());
  }

  /** This also covers the calls that no test reaches. */
  @Test
  void itHasEveryMemberThatTheRegistryUsesButOneThatIsGuarded() {
    List<String> missing =
        new ClassFileImporter()
            .importPackages("dev.variate.registry").stream()
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(use -> use.getTargetOwner().getName().startsWith("com.fasterxml."))
                .filter(use -> use.getTarget().resolveMember().isEmpty())
                .map(use -> use.getOriginOwner().getSimpleName() + " " + use.getName())
                .toList();
    assertEquals(List.of("JsonReader maxNameLength"), missing);
  }
}
