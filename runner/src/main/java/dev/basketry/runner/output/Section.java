package dev.basketry.runner.output;

import java.util.List;
import java.util.Optional;

/**
 * A part of what a person reads. Any piece may be empty.
 *
 * @param lead paragraphs before the table
 * @param notes paragraphs after it
 */
public record Section(String heading, List<String> lead, Optional<Table> table, List<String> notes) {
    public static Section text(String heading, List<String> paragraphs) {
        return new Section(heading, paragraphs, Optional.empty(), List.of());
    }

    public static Section table(String heading, Table table, String... notes) {
        return new Section(heading, List.of(), Optional.of(table), List.of(notes));
    }

    /** The section with one paragraph of its lead left out. */
    public Section without(String paragraph) {
        return new Section(
                heading, lead.stream().filter(text -> !text.equals(paragraph)).toList(), table, notes);
    }
}
