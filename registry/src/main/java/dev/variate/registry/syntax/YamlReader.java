package dev.variate.registry.syntax;

import dev.variate.api.Parameter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * YAML 1.2 into nodes. It takes only the parser's events, so no tag can construct an object, and
 * the limits apply before anything is built. No other class may refer to the optional parser.
 */
public final class YamlReader {
  private static final String STANDARD_TAG = "tag:yaml.org,2002:";

  /**
   * A node, with what an alias of it would cost.
   *
   * @param size its characters, and one for each value, with all aliases expanded
   * @param height the levels of nesting below it
   * @param unquoted its text, if it is a scalar without quotes or tag
   */
  private record Parsed(Node node, long size, int height, @Nullable String unquoted) {}

  private final Parser parser;
  private final String source;
  private final Map<Anchor, Parsed> anchors = new HashMap<>();
  private final NodeCount count = NodeCount.limited();
  private long aliased;
  private Place last;

  private YamlReader(String text, String source) {
    // The parser copies a token's start each time it refills its buffer, so that must be rare.
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Limits.TEXT)
            .setBufferSize(Math.max(1024, Math.min(text.length() / 16, Limits.WORD / 8)))
            .build();
    this.parser = new ParserImpl(settings, new StreamReader(settings, text));
    this.source = source;
    this.last = new Place(source, 1);
  }

  /** Reads the one document of a text; {@code source} names it in messages. */
  public static Node read(String text, String source) {
    checkWords(text, source);
    YamlReader reader = new YamlReader(text, source);
    try {
      return reader.document();
    } catch (YamlEngineException | NumberFormatException e) {
      throw reader.syntaxError(e, text);
    }
  }

  /** The parser holds a word whole, several times over, at four bytes a character. */
  private static void checkWords(String text, String source) {
    for (int i = 0, start = 0; i < text.length(); i++) {
      if (text.charAt(i) <= ' ' || text.charAt(i) == ',') {
        start = i + 1;
      } else if (i - start == Limits.WORD) {
        throw new Place(source, TextDecoder.lineAtEnd(text.substring(0, start)))
            .error("a word is longer than the limit of " + Limits.WORD + " characters");
      }
    }
  }

  /** Empty documents, as a stray {@code ---} makes, do not count. */
  private Node document() {
    Node root = null;
    parser.next();
    while (!accept(Event.ID.StreamEnd)) {
      Place start = placeOf(parser.next());
      Node node = value(0, false).node();
      if (node.value() != null) {
        if (root != null) {
          throw start.error("a second document starts here; a file holds one configuration");
        }
        root = node;
      }
      parser.next();
    }
    if (root == null) {
      throw new Place(source, 0).error("the document is empty");
    }
    return root;
  }

  private Parsed value(int depth, boolean inFlow) {
    NodeEvent event = (NodeEvent) parser.next();
    Place place = placeOf(event);
    checkDepth(depth, place);
    if (event instanceof AliasEvent alias) {
      return expand(alias.getAlias(), depth, place);
    }
    // A value that contains its own anchor must not find an earlier one of that name.
    event.getAnchor().ifPresent(anchors::remove);
    Parsed parsed;
    if (event instanceof CollectionStartEvent start) {
      boolean isMapping = start.getEventId() == Event.ID.MappingStart;
      checkTag(start.getTag(), place, List.of(isMapping ? "map" : "seq"));
      parsed =
          isMapping
              ? mapping(place, depth, start.isFlow())
              : sequence(place, depth, start.isFlow());
    } else {
      parsed = scalar((ScalarEvent) event, place, inFlow);
    }
    event.getAnchor().ifPresent(anchor -> anchors.put(anchor, parsed));
    return parsed;
  }

  private Parsed expand(Anchor name, int depth, Place place) {
    Parsed target = anchors.get(name);
    if (target == null) {
      throw place.error(
          "the alias " + Names.quote("*" + name) + " has no complete anchor before it");
    }
    checkDepth(depth + target.height(), place);
    aliased += target.size();
    if (aliased > Limits.ALIASED) {
      throw place.error("the aliases expand beyond the limit of " + Limits.ALIASED + " characters");
    }
    return target;
  }

  private static Parsed scalar(ScalarEvent event, Place place, boolean inFlow) {
    String text = event.getValue();
    if (inFlow && event.isPlain() && text.lastIndexOf('(') > text.lastIndexOf(')')) {
      throw place.error(
          "within { } or [ ], a comma or a bracket ends "
              + Names.quote(text)
              + "; put the expression in quotes");
    }
    String tag = checkTag(event.getTag(), place, List.of("str", "int", "float", "bool", "null"));
    boolean unquoted = event.isPlain() && event.getTag().isEmpty();
    boolean isText = !unquoted && (tag.isEmpty() || tag.equals("str"));
    Node node = new Node(isText ? text : YamlScalars.resolve(text, place), place);
    if (!isText && !unquoted && !fits(node.value(), tag)) {
      throw place.error(Names.quote(text) + " does not fit its tag !!" + tag);
    }
    return new Parsed(node, text.length() + 1L, 0, unquoted ? text : null);
  }

  private static boolean fits(@Nullable Object value, String tag) {
    return switch (tag) {
      case "null" -> value == null;
      case "bool" -> value instanceof Boolean;
      case "int" -> value instanceof Number n && n.doubleValue() == Math.rint(n.doubleValue());
      default -> value instanceof Number;
    };
  }

  private Parsed sequence(Place place, int depth, boolean isFlow) {
    NodeList elements = new NodeList(place);
    long size = 1;
    int height = 0;
    while (!accept(Event.ID.SequenceEnd)) {
      Parsed element = value(depth + 1, isFlow);
      if (elements.size() == Parameter.MAX_LIST_LENGTH) {
        throw place.error(Limits.LONG_LIST);
      }
      count.addElement(elements, element.node());
      elements.append(element.node());
      size += element.size();
      height = Math.max(height, element.height() + 1);
    }
    return new Parsed(new Node(elements, place), size, height, null);
  }

  private Parsed mapping(Place place, int depth, boolean isFlow) {
    Map<String, Node> members = new LinkedHashMap<>();
    Set<String> written = new HashSet<>();
    long size = 1;
    int height = 0;
    while (!accept(Event.ID.MappingEnd)) {
      Place at = placeOf(parser.peekEvent());
      if (!(parser.next() instanceof ScalarEvent keyEvent)) {
        throw at.error("a key must be text; put a value that starts with {{ in quotes");
      }
      checkTag(keyEvent.getTag(), at, List.of("str", "int", "merge"));
      String key = keyEvent.getValue();
      // The parser sees no indentation there, and would put the key on an outer level.
      if (keyEvent.isPlain() && !key.isEmpty() && Names.isSpace(key.charAt(0))) {
        throw at.error("the line is indented with no-break or wide spaces; type plain ones");
      }
      keyEvent
          .getAnchor()
          .ifPresent(a -> anchors.put(a, new Parsed(new Node(key, at), key.length(), 0, null)));
      count.addMember(at);
      if (!written.add(key)) {
        throw at.error("the key " + Names.quote(key) + " is repeated");
      }
      Parsed value = value(depth + 1, isFlow);
      size += key.length() + value.size();
      height = Math.max(height, value.height() + 1);
      if (isFlow && "".equals(value.unquoted()) && key.matches("\\d+")) {
        throw at.error("a number has a decimal comma; write a decimal point");
      }
      if (value.unquoted() != null && Names.key(key).equals("seed")) {
        YamlScalars.checkSeed(value.unquoted(), new Node(value.node().value(), at));
      }
      if (key.equals("<<") && keyEvent.isPlain()) {
        merge(value.node(), members);
      } else if (depth > 0 || !key.startsWith("x-")) {
        // A block starts on the line after its key, and the key's is the line to name.
        members.put(key, new Node(value.node().value(), at));
      }
    }
    return new Parsed(new Node(new Node.Members(members), place), size, height, null);
  }

  /** A mapping's own keys win over merged ones, and an earlier source over a later one. */
  private static void merge(Node sources, Map<String, Node> members) {
    for (Node from : sources.value() instanceof NodeList list ? list : List.of(sources)) {
      from.members("what << merges").forEach(members::putIfAbsent);
    }
  }

  /** The short name of a standard tag, or empty text for none. Any other tag is refused. */
  private static String checkTag(Optional<String> tag, Place place, List<String> allowed) {
    if (tag.isEmpty() || tag.get().equals("!")) {
      return "";
    }
    String shown = tag.get().replace(STANDARD_TAG, "!!");
    if (!shown.startsWith("!!") || !allowed.contains(shown.substring(2))) {
      throw place.error("the tag " + Names.quote(shown) + " is not supported; write plain data");
    }
    return shown.substring(2);
  }

  private static void checkDepth(int depth, Place place) {
    if (depth > Limits.DEPTH) {
      throw place.error("the document nests deeper than the limit of " + Limits.DEPTH);
    }
  }

  private boolean accept(Event.ID id) {
    boolean found = parser.checkEvent(id);
    if (found) {
      parser.next();
    }
    return found;
  }

  /** The values of a line share one place, as there may be millions. */
  private Place placeOf(Event event) {
    int line = event.getStartMark().map(mark -> mark.getLine() + 1).orElse(last.line());
    if (line != last.line()) {
      last = new Place(source, line);
    }
    return last;
  }

  private IllegalArgumentException syntaxError(RuntimeException e, String text) {
    if (e instanceof ReaderException unprintable) {
      int at = Math.max(0, text.indexOf(unprintable.getCodePoint()));
      return new Place(source, TextDecoder.lineAtEnd(text.substring(0, at)))
          .error("YAML does not allow the character U+%04X".formatted(unprintable.getCodePoint()));
    }
    int noBreak = text.indexOf(":\u00a0");
    if (noBreak >= 0) {
      return new Place(source, TextDecoder.lineAtEnd(text.substring(0, noBreak)))
          .error("not valid YAML: a no-break space follows a colon; type a plain space");
    }
    if (!(e instanceof MarkedYamlEngineException marked)) {
      return last.error("not valid YAML: " + Names.quote(String.valueOf(e.getMessage())));
    }
    String problem = String.valueOf(marked.getProblem()).replaceAll("\\p{Cc}", "?");
    // An unclosed quote or a missing colon is noticed only later, so its start is named.
    boolean late = problem.matches(".*(end of stream|<stream end>|could not find expected).*");
    Optional<Mark> mark = late ? marked.getContextMark() : Optional.empty();
    int line = mark.or(marked::getProblemMark).map(m -> m.getLine() + 1).orElse(last.line());
    return new Place(source, line).error("not valid YAML: " + explain(problem));
  }

  private static String explain(String problem) {
    if (problem.contains("(TAB)")) {
      return "a tab stands where YAML takes only spaces";
    }
    if (problem.startsWith("mapping values are not allowed")) {
      return "a colon is out of place; check the indentation, and put text with \": \" in quotes";
    }
    if (problem.contains("<block end>")) {
      return "a line is indented wrongly, or text follows a closing quote or bracket";
    }
    return problem;
  }
}
