package dev.variate.registry.syntax;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.PackageVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** JSON as people write it, into nodes that know their lines. Numbers keep all their digits. */
public final class JsonReader {
  private static final JsonFactory LENIENT =
      JsonFactory.builder()
          // Buffers that a thread keeps would keep our class loader alive.
          .disable(JsonFactory.Feature.USE_THREAD_LOCAL_FOR_BUFFER_RECYCLING)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(constraints())
          .build();

  private final JsonParser parser;
  private final IntFunction<Place> places;
  private final NodeCount count;
  private Place last = Place.NOWHERE;

  private JsonReader(JsonParser parser, IntFunction<Place> places, NodeCount count) {
    this.count = count;
    this.parser = parser;
    this.places = places;
  }

  /** Our own limits apply in place of Jackson's, with messages that make sense to a user. */
  private static StreamReadConstraints constraints() {
    StreamReadConstraints.Builder limits =
        StreamReadConstraints.builder().maxNumberLength(Limits.TEXT).maxStringLength(Limits.TEXT);
    // Jackson 2.15 has neither a limit on names nor this method.
    boolean limitsNames = PackageVersion.VERSION.getMinorVersion() > 15;
    return (limitsNames ? limits.maxNameLength(Limits.TEXT) : limits).build();
  }

  /** Reads one whole document; {@code source} names it in messages and may be empty. */
  public static Node read(String json, String source) {
    return read(json, line -> new Place(source, line), NodeCount.unlimited());
  }

  /** Reads JSON that is the text of one value in another kind of document. */
  static Node readAt(String json, Place place, NodeCount count) {
    return read(json, line -> place, count);
  }

  private static Node read(String json, IntFunction<Place> places, NodeCount count) {
    Limits.checkText("the document", json.length());
    String text = json.startsWith("\ufeff") ? json.substring(1) : json;
    try (JsonParser parser = LENIENT.createParser(text)) {
      JsonReader reader = new JsonReader(parser, places, count);
      try {
        return reader.document();
      } catch (JsonProcessingException e) {
        throw reader.syntaxError(e, text);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("a string cannot fail to be read", e);
    }
  }

  /** Reads the value at which someone else's parser stands. */
  public static Node read(JsonParser parser) throws IOException {
    return new JsonReader(parser, line -> new Place("", line), NodeCount.unlimited()).value(0);
  }

  private Node document() throws IOException {
    if (parser.nextToken() == null) {
      throw places.apply(0).error("the document is empty");
    }
    Node root = value(0);
    if (parser.nextToken() != null) {
      throw here().error("text follows the end of the document");
    }
    return root;
  }

  private Node value(int depth) throws IOException {
    Place place = here();
    if (depth > Limits.DEPTH) {
      throw place.error("the document nests deeper than the limit of " + Limits.DEPTH);
    }
    JsonToken token = parser.currentToken();
    if (token == null) {
      throw place.error("the document is cut off");
    }
    Object value =
        switch (token) {
          case START_OBJECT, FIELD_NAME -> members(depth);
          case START_ARRAY -> elements(place, depth);
          case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(place, parser.getText());
          case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
          case VALUE_NULL -> null;
          default -> parser.getText();
        };
    return new Node(value, place);
  }

  private static Number number(Place place, String text) {
    return place.around(() -> Numbers.parse(text));
  }

  private Node.Members members(int depth) throws IOException {
    Map<String, Node> members = new LinkedHashMap<>();
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      parser.nextToken();
    }
    while (parser.currentToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      if (members.containsKey(key)) {
        throw here().error("the key " + Names.quote(key) + " is repeated");
      }
      count.addMember(last);
      parser.nextToken();
      members.put(key, value(depth + 1));
      parser.nextToken();
    }
    return new Node.Members(members);
  }

  private NodeList elements(Place place, int depth) throws IOException {
    NodeList elements = new NodeList(place);
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      Node element = value(depth + 1);
      count.addElement(elements, element);
      elements.append(element);
    }
    return elements;
  }

  /** The values of a line share one place, as there may be millions. */
  private Place here() {
    int line = parser.currentTokenLocation().getLineNr();
    if (line != last.line()) {
      last = places.apply(line);
    }
    return last;
  }

  private IllegalArgumentException syntaxError(JsonProcessingException e, String text) {
    Place place = places.apply(parser.currentLocation().getLineNr());
    String message = String.valueOf(e.getOriginalMessage());
    if (e instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
      return place.error("the document is cut off");
    }
    int at = (int) Math.min(text.length(), Math.max(0, parser.currentLocation().getCharOffset()));
    String near = text.substring(Math.max(0, at - 3), Math.min(text.length(), at + 1));
    if (Pattern.compile("\\d,\\d").matcher(near).find()) {
      return place.error("a number has a decimal comma; write a decimal point");
    }
    // Jackson's advice on its own settings means nothing to the author of the file.
    String cause =
        message.replaceFirst("(?s)( \\(for \\w+ starting|: enable `| \\(consider ).*", "");
    if (cause.startsWith("Unrecognized token")) {
      cause = cause.replaceFirst("(?s): was expecting.*", "; text needs quotes");
    }
    return place.error("not valid JSON: " + cause.replaceAll("\\p{Cc}", "?"));
  }
}
