package dev.variate.suite.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever the manual points to exists. */
class LinksTest {
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^) ]+)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
  private static final Pattern SCRIPT = Pattern.compile("([a-z-]+\\.sh)\\b");

  @Test
  void everyLinkAndAnchorResolves() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : Manual.pages()) {
      brokenLinks(page).forEach(link -> broken.add(page.getFileName() + " links to " + link));
    }
    assertEquals(List.of(), broken);
  }

  @Test
  void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
    String text =
        """
        ## A `set`, [linked](#a-set-linked)
        [good](page.md#a-set-linked), ![gone](gone.svg "title"), [not a heading](#comment)
        ```sh
        # comment
        ```
        """;
    Path page = Files.writeString(folder.resolve("page.md"), text);
    assertEquals(List.of("gone.svg", "#comment"), brokenLinks(page));
  }

  @Test
  void everyScriptExists() throws IOException {
    for (Path page : Manual.pages()) {
      for (String script : matches(SCRIPT, Files.readString(page))) {
        Path file = Manual.ROOT.resolve("it/scripts").resolve(script);
        assertTrue(Files.isExecutable(file), page + " names " + script);
      }
    }
  }

  @Test
  void theReadmeLinksToEveryPage() throws IOException {
    List<Path> linked =
        matches(LINK, prose(Manual.README)).stream().map(Manual.ROOT::resolve).toList();
    for (Path page : Manual.pages()) {
      assertTrue(page.equals(Manual.README) || linked.contains(page), "README.md lacks " + page);
    }
  }

  private static List<String> brokenLinks(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (String link : matches(LINK, prose(page))) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      if (!Files.exists(target) || (parts.length == 2 && !anchors(target).contains(parts[1]))) {
        broken.add(link);
      }
    }
    return broken;
  }

  /** The anchors that GitHub gives the page's headings. */
  private static List<String> anchors(Path page) throws IOException {
    return matches(HEADING, prose(page)).stream()
        .map(heading -> heading.replaceAll("\\]\\(.*?\\)", "").toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?s)```.*?```", "");
  }

  private static List<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }
}
