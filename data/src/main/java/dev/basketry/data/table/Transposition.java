package dev.basketry.data.table;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns a table that has a column for each basket, as journals print them. */
final class Transposition {
    private Transposition() {}

    /** A heading such as "Best response, %" has no cells to turn, but it says that the plain numbers below are no counts. */
    static void refusePercentages(String source, List<Row> all) {
        for (int k = 0; k + 1 < all.size(); k++) {
            String key = CellValues.key(all.get(k).lead());
            if (all.get(k).filled() == 1
                    && key.matches(".*(response|orr).*percent.*")
                    && !key.matches(".*(n|no|number)percent.*")
                    && all.get(k + 1).cell(1).matches("[\\d.,]+")) {
                throw new InvalidInputException(Problem.of(
                        source + ", row " + all.get(k).number() + ": '"
                                + all.get(k).lead() + "' heads percentages, which are not counts",
                        "Give the numbers of patients."));
            }
        }
    }

    /** The columns as rows, numbered as the columns were; empty unless they then make a sound table of counts. */
    static Optional<List<Row>> of(List<Row> all, DataOptions options) {
        List<Row> rows = all.stream()
                .limit(Headings.ROWS_SEARCHED + 1)
                .filter(row -> !row.looksLikeNote() && !options.rows().skipped().contains(row.number()))
                .filter(row -> row.filled() > 1 || row.cell(0).isEmpty())
                .toList();
        if (rows.size() < 2
                || all.size() > Headings.ROWS_SEARCHED
                || rows.stream().anyMatch(row -> !row.struck().isEmpty())) {
            return Optional.empty();
        }
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        List<Row> turned = new ArrayList<>();
        for (int k = 0; k < width; k++) {
            int column = k;
            Row row = Row.of(k + 1, rows.stream().map(each -> each.cell(column)).toList());
            if (row.filled() > 0) {
                // The corner names the rows, if anything.
                turned.add(
                        turned.isEmpty() && !options.columns().containsKey(Role.BASKET) ? row.with(0, "basket") : row);
            }
        }
        List<Row> baskets = turned.subList(1, turned.size());
        Headings headings = new Headings(turned.get(0), options);
        Header header = new Header(headings, baskets, options);
        boolean sound = !header.listsPatients()
                && (header.problems().isEmpty() || headings.scoreAsCounts() == Headings.COMPLETE)
                && baskets.stream().noneMatch(row -> row.cell(0).isEmpty());
        return sound ? Optional.of(turned) : Optional.empty();
    }
}
