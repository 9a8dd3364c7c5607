package dev.basketry.tasks.study;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.engine.study.Candidate;
import dev.basketry.tasks.catalog.Catalog;
import dev.basketry.tasks.study.schema.StudySchema;
import dev.basketry.tasks.study.yaml.Node;
import dev.basketry.tasks.study.yaml.YamlParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the option {@code method}, as in {@code LABEL=ID:key=value,...} through the same checks as the methods of a study file. */
public final class MethodOptions {
    private static final String OPTION = "method";

    /** A label is in double quotes if it has a colon, an equals sign or a quotation mark. */
    private static final Pattern LABEL =
            Pattern.compile("\\s*(?:(\"(?:[^\"\\\\]|\\\\.)++\")\\s*|([^:=\"\\s][^:=\"]*))=");

    private MethodOptions() {}

    private record Typed(Optional<String> label, String method) {
        static Typed of(String text) {
            Matcher start = LABEL.matcher(text);
            if (!start.lookingAt()) {
                return new Typed(Optional.empty(), text);
            }
            String quoted = start.group(1);
            String label = quoted != null && value(quoted).orElse(null) instanceof Node.Scalar scalar
                    ? scalar.text()
                    : text.substring(0, start.end() - 1).strip();
            return new Typed(Optional.of(label), text.substring(start.end()));
        }

        String id() {
            return method.split(":", 2)[0].strip();
        }
    }

    /** A method with no label is labelled by its id, or by all that was typed where an id comes twice. */
    public static List<Candidate> read(List<String> texts, Catalog catalog, Optional<List<String>> baskets) {
        List<Problem> problems = new ArrayList<>();
        List<Typed> all = texts.stream().map(Typed::of).toList();
        List<String> ids = all.stream()
                .filter(typed -> typed.label().isEmpty())
                .map(Typed::id)
                .toList();
        Map<String, Node> methods = new LinkedHashMap<>();
        for (Typed typed : all) {
            String label = typed.label()
                    .orElse(
                            Collections.frequency(ids, typed.id()) == 1
                                    ? typed.id()
                                    : typed.method().strip());
            if (methods.put(label, method(typed.method(), typed.id(), problems)) != null) {
                problems.add(Place.option(OPTION).problem(Problem.at(label, "it is given twice", "Give it once.")));
            }
        }
        List<Problem> ofKeys = new ArrayList<>();
        Entries study = new Entries(mapping(Map.of("methods", mapping(methods))), ofKeys);
        List<Candidate> candidates = new PluginKeys(catalog, study, new PerBasket(baskets)).methods(label -> false);
        ofKeys.forEach(problem -> problems.add(locate(problem)));
        InvalidInputException.throwIfAny(problems);
        return candidates;
    }

    /** A problem under the key {@code methods} of a study, as one with the option. */
    public static Problem locate(Problem problem) {
        List<String> path = problem.path();
        if (path.size() < 2 || !path.get(0).equals(StudySchema.METHODS.name())) {
            return problem;
        }
        List<String> keys =
                path.stream().skip(1).filter(key -> !key.equals("id")).toList();
        return Place.option(OPTION).problem(problem.withPath(keys));
    }

    private static Node method(String typed, String id, List<Problem> problems) {
        Map<String, Node> values = new LinkedHashMap<>(Map.of("id", new Node.Scalar(1, id, id, false)));
        int colon = typed.indexOf(':');
        for (String pair : colon < 0 ? List.<String>of() : outsideBrackets(typed.substring(colon + 1))) {
            String[] sides = pair.split("=", 2);
            Optional<Node> value = sides.length == 2 && !sides[1].isBlank() ? value(sides[1]) : Optional.empty();
            if (value.isEmpty()) {
                problems.add(
                        Place.option(OPTION)
                                .problem(
                                        Problem.at(
                                                id,
                                                "'" + pair + "' is not key=value",
                                                "Write it as in local-pp-peb:a=[1,1,0.5],delta=0.4, with decimal points and lists in brackets.")));
            } else if (values.put(sides[0].strip(), value.get()) != null) {
                problems.add(Place.option(OPTION)
                        .problem(Problem.at(
                                id, "the key " + sides[0].strip() + " is repeated", "Keep one of the two.")));
            }
        }
        return mapping(values);
    }

    private static Optional<Node> value(String text) {
        try {
            return Optional.ofNullable(YamlParser.parse(OPTION, "value: " + text.replace('\n', ' '), new ArrayList<>())
                    .values()
                    .get("value"));
        } catch (InvalidInputException notYaml) {
            return Optional.empty();
        }
    }

    /** Splits at the commas that are not inside a list or a mapping. */
    private static List<String> outsideBrackets(String text) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int k = 0; k < text.length(); k++) {
            depth += "[{".indexOf(text.charAt(k)) >= 0 ? 1 : "]}".indexOf(text.charAt(k)) >= 0 ? -1 : 0;
            if (text.charAt(k) == ',' && depth == 0) {
                parts.add(text.substring(start, k));
                start = k + 1;
            }
        }
        parts.add(text.substring(start));
        return parts.stream().filter(part -> !part.isBlank()).toList();
    }

    private static Node.Mapping mapping(Map<String, Node> values) {
        return new Node.Mapping(1, values, Map.of());
    }
}
