package dev.variate.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Rewrites the figures in a page of the manual. Between {@code <!-- benchmark NAME -->} and {@code
 * <!-- /benchmark NAME -->} go the tables of section NAME, one for each processor. The name {@code
 * NAME-mean} stands for a phrase with the section's geometric means instead.
 */
public final class Figures {
  private static final Pattern PLACE =
      Pattern.compile("(?s)(<!-- benchmark (\\S+?)(-mean)? -->).*?(<!-- /benchmark \\S+ -->)");

  private Figures() {}

  /** Fills each marked place. One whose section has no rows is left as it is. */
  public static void update(Path file, StoredResults stored) throws IOException {
    String page = Files.readString(file);
    String updated =
        PLACE
            .matcher(page)
            .replaceAll(
                place -> {
                  String section = place.group(2);
                  String text =
                      place.group(3) == null ? tables(stored, section) : means(stored, section);
                  return text.isBlank() ? "$0" : "$1" + Matcher.quoteReplacement(text) + "$4";
                });
    if (!updated.equals(page)) {
      Files.writeString(file, updated);
    }
  }

  private static String tables(StoredResults stored, String section) {
    return stored.with(section).stream()
        .map(entry -> "On " + entry.getKey() + ":\n\n" + Tables.brief(entry.getValue(), section))
        .collect(Collectors.joining("\n", "\n\n", "\n"));
  }

  private static String means(StoredResults stored, String section) {
    return stored.with(section).stream()
        .filter(entry -> entry.getValue().hasMean(section))
        .map(entry -> means(entry, section))
        .collect(Collectors.joining(", and\n  "));
  }

  private static String means(Map.Entry<String, Results> processor, String section) {
    Results results = processor.getValue();
    return results.jdks(section).stream()
        .flatMap(jdk -> results.mean(section, jdk).stream())
        .map(
            mean ->
                String.format(
                    Locale.ROOT, "%.1f on JDK %d", Math.floor(mean.ratio() * 10) / 10, mean.jdk()))
        .collect(Collectors.joining(" and ", "", " (" + processor.getKey() + ")"));
  }
}
