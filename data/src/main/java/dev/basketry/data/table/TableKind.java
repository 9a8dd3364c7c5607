package dev.basketry.data.table;

import dev.basketry.data.cells.CellValues;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Role;
import java.util.List;

/** Whether a table has a row for each basket or for each patient. Its cells decide where its header fits both. */
enum TableKind {
    COUNTS,
    LISTING,
    IN_DOUBT;

    static TableKind of(Headings headings, Contents contents, DataOptions options) {
        if (headings.isGiven(Role.SUBJECT) || headings.isGiven(Role.RESPONSE)) {
            return LISTING;
        }
        if (options.responses().areGiven()) {
            boolean byCategory = !headings.has(Role.RESPONSE)
                    && !headings.has(Role.RESPONSES)
                    && headings.categories().values().stream().anyMatch(Categories::isKnown);
            return byCategory ? COUNTS : LISTING;
        }
        if (headings.isGiven(Role.PATIENTS) || headings.isGiven(Role.RESPONSES)) {
            return COUNTS;
        }
        List<Integer> response = headings.candidates(Role.RESPONSE);
        if (response.stream().anyMatch(contents::holdsCompoundCounts)) {
            return COUNTS;
        }
        boolean words = response.stream()
                .anyMatch(column -> contents.mostly(
                        column, cell -> !CellValues.isFigure(cell) && Categories.isKnown(Categories.name(cell))));
        boolean binary =
                response.stream().anyMatch(column -> contents.mostly(column, cell -> cell.matches("[01](\\.0)?")));
        // A table of counts may number its rows under "id", but not under "patient".
        boolean ofPatients =
                headings.has(Role.SUBJECT) && !headings.candidates(Role.SUBJECT).equals(headings.matching("id"));
        boolean repeats = headings.candidates(Role.BASKET).stream()
                .anyMatch(column -> contents.repeats(column) || (ofPatients && binary && contents.hasGaps(column)));
        if (!headings.has(Role.PATIENTS)) {
            boolean byNames = headings.has(Role.SUBJECT)
                    && (headings.has(Role.RESPONSE) || headings.scoreAsListing() > headings.scoreAsCounts());
            boolean unfamiliar = headings.matching(".*").stream().anyMatch(contents::holdsCategories);
            return byNames || words || unfamiliar || (!response.isEmpty() && repeats) ? LISTING : COUNTS;
        }
        if (!headings.has(Role.SUBJECT) || response.isEmpty()) {
            return (words || binary) && repeats ? LISTING : COUNTS;
        }
        if (words || (repeats && (ofPatients || binary))) {
            return LISTING;
        }
        return binary && ofPatients ? IN_DOUBT : COUNTS;
    }
}
