package dev.basketry.report.plot;

import java.util.List;

/** Rows under a heading, such as the methods in one basket. */
public record Group<R>(String label, List<R> rows) {
    static <R> List<R> rows(List<Group<R>> groups) {
        return groups.stream().flatMap(group -> group.rows().stream()).toList();
    }
}
