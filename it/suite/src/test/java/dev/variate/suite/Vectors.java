package dev.variate.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.variate.registry.Registry;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The recorded outputs of other libraries, and the registry that the tests share. */
public final class Vectors {
  public static final Registry REGISTRY = Registry.load();

  private static final ObjectMapper MAPPER =
      JsonMapper.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  private Vectors() {}

  /**
   * The lines of a file under {@code vectors/}, or of one of that name in the folder that the
   * environment variable {@code VECTORS} gives.
   */
  public static List<String> lines(String file) {
    String folder = System.getenv("VECTORS");
    try (InputStream in =
        folder != null && Files.exists(Path.of(folder, file))
            ? Files.newInputStream(Path.of(folder, file))
            : Vectors.class.getResourceAsStream("/vectors/" + file)) {
      return new String(Objects.requireNonNull(in, file).readAllBytes(), UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows of a JSON Lines file under {@code vectors/}. */
  public static List<JsonNode> rows(String file) {
    return lines(file).stream().map(Vectors::json).toList();
  }

  public static JsonNode json(String text) {
    try {
      return MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether a name is wanted: all are, unless {@code ONLY=gamma,beta} narrows a run by hand. */
  public static boolean selected(String name) {
    String only = System.getenv("ONLY");
    return only == null || Arrays.stream(only.split(",", -1)).anyMatch(name::startsWith);
  }
}
