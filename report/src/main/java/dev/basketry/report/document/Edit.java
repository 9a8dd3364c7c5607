package dev.basketry.report.document;

import java.util.List;

/** A change to a study: the keys that lead to a value, and the value to put there. */
public record Edit(List<String> path, Object value) {
    public static List<Json> json(List<Edit> edits) {
        return edits.stream()
                .map(edit -> new Json().put("path", edit.path()).put("value", edit.value()))
                .toList();
    }
}
