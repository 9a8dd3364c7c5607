package dev.basketry.tasks.study.yaml;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.resolver.ScalarResolver;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/**
 * Reads YAML with SnakeYAML's composer, and holds it to our limits, with its aliases written out. Tags are ignored, so a
 * file can never name a class.
 */
public final class YamlParser {
    static final int MAX_DEPTH = 20;
    static final int MAX_VALUES = 100_000;
    /** Rows of numbers, as in a table of similarities, are cheap to check, and are counted apart. */
    static final int MAX_VALUES_IN_ROWS = 1_000_000;

    private static final int LONGEST_NUMBER = 100;
    private static final Pattern DECIMAL = Pattern.compile("[-+]?[.\\d][-+.\\deE]*");

    private final String file;
    private final List<Problem> problems;
    private final ScalarResolver resolver = new CoreSchema().getScalarResolver();
    private final Composer documents;
    private int values;
    private int valuesInRows;

    private YamlParser(String file, String text, List<Problem> problems) {
        this.file = file;
        this.problems = problems;
        LoadSettings settings = LoadSettings.builder()
                .setSchema(new FailsafeSchema())
                .setMaxAliasesForCollections(MAX_VALUES)
                .setBufferSize(text.length() + 1)
                .setCodePointLimit(text.length() + 1)
                .build();
        documents = new Composer(settings, new ParserImpl(settings, new StreamReader(settings, text)) {
            private int depth;
            private int events;

            // The composer has no limits of its own, on its stack or its memory.

            @Override
            public Event next() {
                Event event = super.next();
                depth += event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
                count(line(event.getStartMark()), depth - 1);
                if (event instanceof NodeEvent && ++events > MAX_VALUES + MAX_VALUES_IN_ROWS) {
                    throw refusal(
                            line(event.getStartMark()),
                            "the file has more than the limit of " + MAX_VALUES + " values, and " + MAX_VALUES_IN_ROWS
                                    + " in rows of numbers",
                            "Make it smaller.");
                }
                return event;
            }
        });
    }

    /** Throws where the file cannot be parsed. A repeated key is added to {@code problems}, and reading goes on. */
    public static Node.Mapping parse(String file, String source, List<Problem> problems) {
        // Word processors and web pages put in no-break spaces, and JSON, unlike YAML, may be indented with tabs.
        String spaced = source.replace('\u00A0', ' ');
        String text = spaced.stripLeading().startsWith("{")
                ? spaced.replace('\t', ' ')
                : spaced.replaceAll("(?m)(?<=\\S)[ \t]++$|^[ \t]++$", "");
        try {
            return new YamlParser(file, text, problems).document();
        } catch (MarkedYamlEngineException e) {
            int line = line(e.getProblemMark());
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
        while (documents.hasNext()) {
            Node node = node(documents.next(), 0);
            if (node instanceof Node.Scalar scalar && scalar.isNull()) {
                continue;
            }
            if (root != null) {
                throw refusal(node.line(), "a second document starts here", "Keep one study in a file.");
            }
            root = node;
        }
        if (root instanceof Node.Mapping mapping) {
            return mapping;
        }
        throw refusal(
                1,
                root == null ? "the file is empty" : "this is not a study file",
                "A study has keys such as 'baskets: 5' and 'null_rate: 0.15'; see examples/start.yaml.");
    }

    private Node node(org.snakeyaml.engine.v2.nodes.Node node, int depth) {
        int line = line(node.getStartMark());
        values++;
        count(line, depth);
        if (node instanceof ScalarNode scalar) {
            return scalar(scalar, line);
        }
        return node instanceof MappingNode mapping
                ? mapping(mapping, line, depth)
                : sequence((SequenceNode) node, line, depth);
    }

    private static int line(Optional<Mark> mark) {
        return mark.map(found -> found.getLine() + 1).orElse(1);
    }

    private void count(int line, int depth) {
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

    private Node sequence(SequenceNode sequence, int line, int depth) {
        List<Node> items = new ArrayList<>();
        for (var child : sequence.getValue()) {
            Node item = node(child, depth + 1);
            if (child.getAnchor().isEmpty()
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

    private Node mapping(MappingNode mapping, int line, int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        Map<String, Integer> keyLines = new HashMap<>();
        for (NodeTuple entry : mapping.getValue()) {
            Node given = node(entry.getKeyNode(), depth + 1);
            if (!(given instanceof Node.Scalar key)) {
                throw refusal(given.line(), "a list or a mapping stands where a key should", "Write key: value.");
            }
            if (key.text().equals("<<")) {
                throw refusal(key.line(), "YAML 1.2 has no merge key <<", "Write the keys out.");
            }
            Integer first = keyLines.putIfAbsent(key.text(), key.line());
            if (first == null) {
                entries.put(key.text(), node(entry.getValueNode(), depth + 1));
            } else {
                problems.add(Place.line(file, key.line())
                        .problem(Problem.at(
                                key.text(), "the key is repeated from line " + first, "Keep one of the two.")));
            }
        }
        return new Node.Mapping(line, entries, keyLines);
    }

    private Node scalar(ScalarNode scalar, int line) {
        String text = scalar.getValue();
        Tag tag = scalar.isPlain() && text.length() <= LONGEST_NUMBER ? resolver.resolve(text, true) : Tag.STR;
        Object plain = text;
        if (tag.equals(Tag.BOOL)) {
            plain = Boolean.parseBoolean(text);
        } else if ((tag.equals(Tag.INT) || tag.equals(Tag.FLOAT))
                && DECIMAL.matcher(text).matches()) {
            plain = Double.parseDouble(text);
        }
        return new Node.Scalar(line, text, plain, tag.equals(Tag.NULL));
    }

    private InvalidInputException refusal(int line, String cause, String remedy) {
        return Place.line(file, line).refusal(Problem.of(cause, remedy));
    }
}
