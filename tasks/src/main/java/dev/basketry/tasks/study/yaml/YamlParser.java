package dev.basketry.tasks.study.yaml;

import dev.basketry.core.Problem;
import dev.basketry.tasks.Mistake;
import dev.basketry.tasks.RefusedException;
import dev.basketry.tasks.input.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.resolver.ScalarResolver;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/**
 * Builds a tree from SnakeYAML's events. Working from events lets it refuse repeated keys, deep nesting and aliases that
 * multiply, before any of them costs stack or memory. Tags are ignored, so a file can never name a class.
 */
public final class YamlParser {
    static final int MAX_DEPTH = 20;
    static final int MAX_VALUES = 100_000;
    /** Rows of numbers, as in a table of similarities, are cheap to check, and are counted apart. */
    static final int MAX_VALUES_IN_ROWS = 1_000_000;

    private static final int LONGEST_NUMBER = 100;
    private static final Pattern DECIMAL = Pattern.compile("[-+]?[.\\d][-+.\\deE]*");

    private record Anchored(Node node, int values, int valuesInRows, int depth) {}

    private final String file;
    private final List<Mistake> problems;
    private final ScalarResolver resolver = new CoreSchema().getScalarResolver();
    private final Map<String, Anchored> anchors = new HashMap<>();
    private final Iterator<Event> events;
    private int values;
    private int valuesInRows;
    private int deepest;

    private YamlParser(String file, String text, List<Mistake> problems) {
        this.file = file;
        this.problems = problems;
        LoadSettings settings = LoadSettings.builder()
                .setBufferSize(text.length() + 1)
                .setCodePointLimit(text.length() + 1)
                .build();
        events = new ParserImpl(settings, new StreamReader(settings, text));
    }

    /** Throws where the file cannot be parsed. A repeated key is added to {@code problems}, and reading goes on. */
    public static Node.Mapping parse(String file, String source, List<Mistake> problems) {
        // Word processors and web pages put in no-break spaces, and JSON, unlike YAML, may be indented with tabs.
        String spaced = source.replace('\u00A0', ' ');
        String text = spaced.stripLeading().startsWith("{")
                ? spaced.replace('\t', ' ')
                : spaced.replaceAll("(?m)(?<=\\S)[ \t]++$|^[ \t]++$", "");
        try {
            return new YamlParser(file, text, problems).document();
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1);
            String start = e.getContextMark()
                    .filter(mark -> mark.getLine() + 1 != line)
                    .map(mark -> ", in what begins on line " + (mark.getLine() + 1))
                    .orElse("");
            String remedy = e.getProblem().contains("TAB")
                    ? "Indent with spaces, not tabs."
                    : "Check the indentation, brackets and quotes there, and put text that holds ': ' or '#' in quotes.";
            throw Place.line(file, line)
                    .refusal(Problem.of(
                            "this is not valid YAML (" + e.getProblem().strip() + start + ")", remedy));
        } catch (ReaderException e) {
            int line = 1
                    + (int) text.codePoints()
                            .takeWhile(c -> c != e.getCodePoint())
                            .filter(c -> c == '\n')
                            .count();
            throw Place.line(file, line)
                    .refusal(Problem.of(
                            String.format(Locale.ROOT, "it holds the control character U+%04X", e.getCodePoint()),
                            "Delete it."));
        } catch (YamlEngineException | NumberFormatException e) {
            throw Place.file(file)
                    .refusal(Problem.of(
                            "this is not valid YAML (" + e.getMessage() + ")", "Save it as plain YAML 1.2 or JSON."));
        }
    }

    private Node.Mapping document() {
        Node root = null;
        while (events.hasNext()) {
            if (events.next() instanceof NodeEvent event) {
                Node node = node(event, 0);
                if (node instanceof Node.Scalar scalar && scalar.isNull()) {
                    continue;
                }
                if (root != null) {
                    throw refusal(node.line(), "a second document starts here", "Keep one study in a file.");
                }
                root = node;
            }
        }
        if (root instanceof Node.Mapping mapping) {
            return mapping;
        }
        throw refusal(
                1,
                root == null ? "the file is empty" : "this is not a study file",
                "A study has keys such as 'baskets: 5' and 'null_rate: 0.15'; see examples/start.yaml.");
    }

    private Node node(NodeEvent event, int depth) {
        int line = event.getStartMark().map(mark -> mark.getLine() + 1).orElse(1);
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw refusal(
                        line,
                        "the alias *" + alias.getAlias().getValue() + " has no anchor before it",
                        "Define it first, or put the text in quotes.");
            }
            valuesInRows += anchored.valuesInRows();
            count(line, anchored.values(), depth + anchored.depth());
            return anchored.node();
        }
        int valuesBefore = values;
        int inRowsBefore = valuesInRows;
        int deepestBefore = deepest;
        deepest = depth;
        count(line, 1, depth);
        Node node = event instanceof ScalarEvent scalar
                ? scalar(scalar, line)
                : event instanceof MappingStartEvent ? mapping(line, depth) : sequence(line, depth);
        event.getAnchor()
                .ifPresent(anchor -> anchors.put(
                        anchor.getValue(),
                        new Anchored(node, values - valuesBefore, valuesInRows - inRowsBefore, deepest - depth)));
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private void count(int line, int more, int depth) {
        values += more;
        deepest = Math.max(deepest, depth);
        if (depth > MAX_DEPTH) {
            throw refusal(
                    line,
                    "the nesting is deeper than the limit of " + MAX_DEPTH,
                    "Check the brackets and the indentation.");
        }
        if (values > MAX_VALUES) {
            throw refusal(
                    line,
                    "the file has more than the limit of " + MAX_VALUES + " values, with its aliases written out",
                    "Make it smaller.");
        }
        if (valuesInRows > MAX_VALUES_IN_ROWS) {
            throw refusal(
                    line,
                    "the file's rows of numbers pass the limit of " + MAX_VALUES_IN_ROWS + " values",
                    "Make its tables smaller.");
        }
    }

    private Node sequence(int line, int depth) {
        List<Node> items = new ArrayList<>();
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            Node item = node((NodeEvent) event, depth + 1);
            if (!(event instanceof AliasEvent)
                    && item instanceof Node.Sequence row
                    && row.items().stream()
                            .allMatch(cell -> cell instanceof Node.Scalar scalar && scalar.plain() instanceof Double)) {
                values -= row.items().size() + 1;
                valuesInRows += row.items().size() + 1;
            }
            items.add(item);
        }
        return new Node.Sequence(line, items);
    }

    private List<Node> children(int depth) {
        List<Node> children = new ArrayList<>();
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            children.add(node((NodeEvent) event, depth + 1));
        }
        return children;
    }

    private Node mapping(int line, int depth) {
        List<Node> children = children(depth);
        Map<String, Node> entries = new LinkedHashMap<>();
        Map<String, Integer> keyLines = new HashMap<>();
        for (int k = 0; k < children.size(); k += 2) {
            if (!(children.get(k) instanceof Node.Scalar key)) {
                throw refusal(
                        children.get(k).line(), "a list or a mapping stands where a key should", "Write key: value.");
            }
            if (key.text().equals("<<")) {
                throw refusal(key.line(), "YAML 1.2 has no merge key <<", "Write the keys out.");
            }
            Integer first = keyLines.putIfAbsent(key.text(), key.line());
            if (first == null) {
                entries.put(key.text(), children.get(k + 1));
            } else {
                problems.add(Place.line(file, key.line())
                        .mistake(Problem.at(
                                key.text(), "the key is repeated from line " + first, "Keep one of the two.")));
            }
        }
        return new Node.Mapping(line, entries, keyLines);
    }

    private Node scalar(ScalarEvent event, int line) {
        String text = event.getValue();
        Tag tag = event.isPlain() && text.length() <= LONGEST_NUMBER ? resolver.resolve(text, true) : Tag.STR;
        Object plain = text;
        if (tag.equals(Tag.BOOL)) {
            plain = Boolean.parseBoolean(text);
        } else if ((tag.equals(Tag.INT) || tag.equals(Tag.FLOAT))
                && DECIMAL.matcher(text).matches()) {
            plain = Double.parseDouble(text);
        }
        return new Node.Scalar(line, text, plain, tag.equals(Tag.NULL));
    }

    private RefusedException refusal(int line, String cause, String remedy) {
        return Place.line(file, line).refusal(Problem.of(cause, remedy));
    }
}
