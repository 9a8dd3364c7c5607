package dev.basketry.data.table;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Role;
import java.util.List;
import java.util.Optional;

/**
 * A header, and the rows below it that hold anything.
 *
 * @param source the file's name, with its sheet if it has one
 * @param transposed whether the rows are the file's columns
 */
public record DataTable(String source, Header header, List<Row> rows, boolean transposed) {
    /** Finds the header among a file's rows, and refuses a table whose columns are in doubt. */
    public static DataTable of(String source, List<Row> all, DataOptions options) {
        Optional<DataTable> upright = Headings.find(all, options).map(found -> under(found, source, all, options));
        DataTable table = upright.filter(DataTable::standsUpright)
                .or(() -> Transposition.of(all, options)
                        .map(turned -> new DataTable(
                                source + ", transposed",
                                new Header(
                                        new Headings(turned.get(0), options),
                                        turned.subList(1, turned.size()),
                                        options),
                                turned.subList(1, turned.size()),
                                true)))
                .or(() -> upright)
                .orElseThrow(
                        () -> Place.file(source)
                                .refusal(
                                        all.isEmpty()
                                                ? "it is empty"
                                                : "no header was found; it begins with '"
                                                        + CellValues.shortened(
                                                                all.get(0).lead()) + "'",
                                        Phrase.of(
                                                "Give a table with the columns basket, n and responses, or one with a row for each patient. Name columns that are called otherwise, as with {basket-column}.")));
        if (table.transposed()) {
            Transposition.refusePercentages(source, all);
        }
        Place place = Place.row(table.source(), table.header().row().number());
        InvalidInputException.throwIfAny(
                table.header().problems().stream().map(place::problem).toList());
        if (table.rows().isEmpty()) {
            throw place.refusal("there are no rows below this header", "Add the data.");
        }
        return table;
    }

    private boolean standsUpright() {
        return header.problems().isEmpty() || header.headings().score() == Headings.COMPLETE;
    }

    /** A header that comes again, as on each page of a listing, holds no data. Nor does a row of labels under it. */
    private static DataTable under(Headings headings, String source, List<Row> all, DataOptions options) {
        List<Row> rows = all.stream()
                .filter(row -> row.number() > headings.row().number()
                        && !row.cells().equals(headings.row().cells()))
                .dropWhile(row -> new Headings(row, options).score() == Headings.COMPLETE)
                .toList();
        return new DataTable(source, new Header(headings, rows, options), rows, false);
    }

    /** How much of a table the first rows of a sheet hold, up to {@link Headings#COMPLETE}. */
    public static int score(List<Row> first, DataOptions options) {
        int score = Headings.find(first, options).map(Headings::score).orElse(0);
        // A table in a journal's layout gives way to a plain one on another sheet, so it scores just under it.
        return score < Headings.COMPLETE && Transposition.of(first, options).isPresent()
                ? Headings.COMPLETE - 1
                : score;
    }

    public String cell(Row row, Role role) {
        return header.cell(row, role);
    }

    /** A problem in a row, about a basket or a patient if one is named. */
    public Problem at(Row row, String about, Problem problem) {
        return Place.row(source, row.number()).problem(about(about, problem));
    }

    /** The same, for the cell of one column, if there is that column. */
    public Problem at(Row row, int column, String about, Problem problem) {
        return column < 0
                ? at(row, about, problem)
                : Place.cell(source, row.number(), header.row().cell(column)).problem(about(about, problem));
    }

    private static Problem about(String name, Problem problem) {
        return problem.withPath(name.isEmpty() ? List.of() : List.of(CellValues.shortened(name)));
    }

    /** The start of a warning about a row. */
    public String where(Row row) {
        return source + ", row " + row.number() + ": ";
    }

    /** One warning for all the rows that are passed over for one reason. */
    public Warning skipped(List<Row> skipped, String as, String more) {
        Row first = skipped.get(0);
        return Warning.of(
                "rows_passed_over",
                where(first) + "'" + CellValues.shortened(first.lead()) + "' is passed over as " + as + "."
                        + (skipped.size() == 1
                                ? ""
                                : " Likewise "
                                        + CellValues.listed(skipped.stream()
                                                .skip(1)
                                                .map(row -> "row " + row.number() + " ('"
                                                        + CellValues.shortened(row.lead()) + "')")
                                                .toList())
                                        + ".")
                        + more);
    }
}
