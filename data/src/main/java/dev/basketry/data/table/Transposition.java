package dev.basketry.data.table;

import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.CountCell;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a table that has a column for each basket, as journals print them. */
final class Transposition {
    private static final int SPANNING_ROWS = 2;

    private Transposition() {}

    /** The columns as rows, numbered as the columns were; empty unless they then make a sound table of counts. */
    static Optional<List<Row>> of(List<Row> all, DataOptions options) {
        List<Row> rows = all.stream()
                .limit(Headings.ROWS_SEARCHED + 1)
                .filter(row -> !row.looksLikeNote())
                .filter(row -> !row.hidden() || options.rows().readHidden().orElse(true))
                .filter(row -> row.filled() > 1 || row.cell(0).isEmpty())
                .map(Transposition::unstressed)
                .toList();
        if (rows.size() < 2
                || all.size() > Headings.ROWS_SEARCHED
                || rows.stream().anyMatch(row -> !row.struck().isEmpty())) {
            return Optional.empty();
        }
        // Rows that span several baskets may stand above their names.
        return IntStream.range(0, Math.min(SPANNING_ROWS + 1, rows.size() - 1))
                .takeWhile(k -> k == 0
                        || rows.get(k).cells().stream()
                                .noneMatch(cell -> CountCell.parse(cell).isPresent()))
                // A row of one category's counts names no baskets.
                .filter(k -> !Categories.name(rows.get(k).cell(0)).matches("[CP]R|[SP]D"))
                .mapToObj(k -> turn(withShares(withSizes(rows.subList(k, rows.size()))), options))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** gtsummary writes its header in Markdown. */
    private static Row unstressed(Row row) {
        return Row.of(
                row.number(),
                row.cells().stream().map(cell -> cell.replace("**", "")).toList());
    }

    /** Under a row of n and %, each basket has two columns. They become one, as in 7 (32%). */
    private static List<Row> withShares(List<Row> rows) {
        if (rows.size() < 3 || !String.join(" ", rows.get(1).cells()).matches("(?i)[^%]*?( (n|no\\.) \\(?%\\)?)+")) {
            return rows;
        }
        Stream<Row> joined = rows.stream()
                .skip(2)
                .map(row -> paired(
                        row,
                        (count, share) ->
                                share.isEmpty() ? count : count + " (" + share.replaceAll("[()% ]", "") + "%)"));
        return Stream.concat(Stream.of(paired(rows.get(0), (name, same) -> name)), joined)
                .toList();
    }

    private static Row paired(Row row, BinaryOperator<String> join) {
        return Row.of(
                row.number(),
                IntStream.rangeClosed(0, row.cells().size() / 2)
                        .mapToObj(k -> k == 0 ? row.cell(0) : join.apply(row.cell(2 * k - 1), row.cell(2 * k)))
                        .toList());
    }

    /** A row such as "(N=22)" under the names is a part of them. */
    private static List<Row> withSizes(List<Row> rows) {
        Row names = rows.get(0);
        Row second = rows.get(1);
        if (!second.cells().stream()
                .skip(1)
                .allMatch(cell -> CountCell.withoutSize(cell).isEmpty())) {
            return rows;
        }
        Row joined = Row.of(
                names.number(),
                IntStream.range(0, names.cells().size())
                        .mapToObj(k -> k == 0 ? names.cell(0) : (names.cell(k) + " " + second.cell(k)).strip())
                        .toList());
        return Stream.concat(Stream.of(joined), rows.stream().skip(2)).toList();
    }

    private static Optional<List<Row>> turn(List<Row> rows, DataOptions options) {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        List<Row> turned = new ArrayList<>();
        for (int k = 0; k < width; k++) {
            int column = k;
            Row row = Row.of(k + 1, rows.stream().map(each -> each.cell(column)).toList());
            if (row.filled() > 0 && !CellValues.key(row.cell(0)).matches("[pq]value")) {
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
                && baskets.stream()
                        .noneMatch(row -> CountCell.withoutSize(row.cell(0)).isEmpty())
                && (!new Contents(baskets).repeats(0)
                        || rows.size() < 3
                        || rows.get(1).cells().stream()
                                .anyMatch(cell -> CountCell.parse(cell).isPresent()));
        return sound ? Optional.of(turned) : Optional.empty();
    }
}
