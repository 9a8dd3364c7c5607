package dev.basketry.tasks.study;

import dev.basketry.tasks.study.schema.StudySchema;
import dev.basketry.tasks.study.yaml.Node;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** A result that is given as a study file. */
final class StoredResult {
    /** The methods that gained relative_to_null after the first results were stored. */
    private static final Pattern RAW_AT_FIRST = Pattern.compile("pooled|(local-)?pp-[pg]eb|(local-pp-)?(cpp|jsd)");

    private StoredResult() {}

    /**
     * The study inside a whole result; any other file is its own. A result states every setting that its version had, so one
     * that it lacks gets the value that was in force before there was a choice.
     */
    static Node.Mapping studyIn(Node.Mapping file) {
        if (!isResult(file)) {
            return file;
        }
        Node.Mapping study = (Node.Mapping) Objects.requireNonNull(file.values().get("study"));
        if (file.values().get("command") instanceof Node.Scalar command
                && command.text().equals("sweep")) {
            return study; // as it was typed
        }
        study = orElse(study, "min_responses", 0.0);
        if (study.values().get("calibration") instanceof Node.Mapping calibration) {
            study = study.with("calibration", orElse(calibration, "standard_errors", 0.0));
        }
        if (study.values().get("null_rate") instanceof Node.Sequence rates
                && rates.items().stream().map(Node::plain).distinct().count() > 1
                && study.values().get("methods") instanceof Node.Mapping methods) {
            Map<String, Node> raw = new LinkedHashMap<>(methods.values());
            raw.replaceAll((label, node) -> node instanceof Node.Mapping method
                            && method.values().get("id") instanceof Node.Scalar id
                            && RAW_AT_FIRST.matcher(id.text()).matches()
                    ? orElse(method, "relative_to_null", false)
                    : node);
            study = study.with("methods", new Node.Mapping(methods.line(), raw, methods.keyLines()));
        }
        return study;
    }

    /** The cutoffs that a comparison or a plan printed, by label. An analysis keeps to them, whatever a later version would simulate. */
    static Map<String, List<Double>> cutoffsIn(Node.Mapping file, int baskets) {
        Map<String, List<Double>> found = new HashMap<>();
        if (isResult(file) && file.values().get("methods") instanceof Node.Sequence methods) {
            for (Node node : methods.items()) {
                if (node instanceof Node.Mapping method
                        && method.values().get("label") instanceof Node.Scalar label
                        && method.values().get("cutoffs") instanceof Node.Sequence cutoffs) {
                    found.put(
                            label.text(),
                            StudySchema.CUTOFF.parameter().orElseThrow().read(cutoffs.plain(), baskets));
                }
            }
        }
        return found;
    }

    private static boolean isResult(Node.Mapping file) {
        return file.values().containsKey("format") && file.values().get("study") instanceof Node.Mapping;
    }

    private static Node.Mapping orElse(Node.Mapping mapping, String key, Object value) {
        Node given = mapping.values().get(key);
        return given == null || (given instanceof Node.Scalar scalar && scalar.isNull())
                ? mapping.with(key, new Node.Scalar(mapping.line(), value.toString(), value, false))
                : mapping;
    }
}
