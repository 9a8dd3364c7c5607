package dev.basketry.data.table;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.CountCell;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Doubt;
import dev.basketry.data.options.Role;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A header, and the rows below it that hold anything.
 *
 * @param source the file's name, with its sheet if it has one
 * @param transposed whether the rows are the file's columns
 */
public record DataTable(String source, Header header, List<Row> rows, boolean transposed) {
    /** Finds the header among a file's rows, and refuses a table whose columns are in doubt. */
    public static DataTable of(String source, List<Row> all, DataOptions options) {
        DataTable table = find(source, all, options)
                .orElseThrow(
                        () -> Place.file(source)
                                .refusal(
                                        all.isEmpty()
                                                ? "it is empty"
                                                : "no header was found; it begins with '"
                                                        + CellValues.shortened(
                                                                all.get(0).lead()) + "'",
                                        Phrase.of(
                                                "Give a table with the columns basket, n and responses, or one with a row for each patient. Name columns that are called otherwise, as with {basket-column} and {response-column}.")));
        table.checkHidden(all, options);
        Place place = Place.row(table.source(), table.header().row().number());
        InvalidInputException.throwIfAny(
                table.header().problems().stream().map(place::problem).toList());
        if (table.rows().isEmpty()) {
            throw place.refusal("there are no rows below this header", "Add the data.");
        }
        table.checkUnit(all, options);
        return table;
    }

    /** The likeliest table, whether or not its columns are in doubt. */
    public static Optional<DataTable> find(String source, List<Row> all, DataOptions options) {
        Optional<DataTable> upright = Headings.find(all, options).map(found -> under(found, source, all, options));
        return upright.flatMap(found -> found.underTwoRows(all, options))
                .or(() -> upright.filter(DataTable::standsUpright))
                .or(() -> Transposition.of(all, options)
                        .map(turned -> new DataTable(
                                source + ", transposed",
                                new Header(
                                        new Headings(turned.get(0), options),
                                        turned.subList(1, turned.size()),
                                        options),
                                turned.subList(1, turned.size()),
                                true)))
                .or(() -> upright);
    }

    /** A header such as "Best response" may span a second row, which names CR, PR and so on. */
    private Optional<DataTable> underTwoRows(List<Row> all, DataOptions options) {
        int at = all.indexOf(header.row());
        return IntStream.of(at, at - 1)
                .filter(k -> !header.problems().isEmpty() && k >= 0 && k + 2 < all.size())
                .filter(k -> all.get(k + 1).cells().stream()
                        .noneMatch(cell -> CountCell.parse(cell).isPresent()))
                .mapToObj(k ->
                        under(new Headings(all.get(k + 1).filledFrom(all.get(k)), options), source, all, options))
                .filter(table ->
                        !table.header.listsPatients() && table.header.problems().isEmpty())
                .findFirst();
    }

    /** A filter hides the rows that its user wanted out, or only out of sight. */
    private void checkHidden(List<Row> all, DataOptions options) {
        DataOptions.RowOptions told = options.rows();
        List<Integer> hidden = (transposed ? all : rows)
                .stream()
                        .filter(Row::hidden)
                        .map(Row::number)
                        .filter(number -> transposed
                                || !(told.skipped().contains(number)
                                        || told.kept().contains(number)))
                        .toList();
        if (!hidden.isEmpty() && told.readHidden().isEmpty()) {
            throw Place.row(source, hidden.get(0))
                    .refusal(Problem.of(
                                    "the workbook hides "
                                            + CellValues.rows(hidden.stream()
                                                    .map(String::valueOf)
                                                    .toList()),
                                    Phrase.of(
                                            "Give {hidden-rows read} to count hidden rows, or {hidden-rows skip} to leave them out."))
                            .coded("hidden_rows"));
        }
    }

    /** A title, a heading or a registry's unit of measure may say that bare numbers under categories are no counts. */
    private void checkUnit(List<Row> all, DataOptions options) {
        Set<Integer> categories = header.counts().categories().keySet();
        if (categories.isEmpty()
                || !options.doubts(Doubt.COUNTS)
                || categories.stream().anyMatch(header.contents()::holdsCompoundCounts)) {
            return;
        }
        for (Row row : all.subList(0, Math.min(all.size(), Headings.ROWS_SEARCHED))) {
            boolean heading = (row.filled() == 1
                            || (!transposed && row.number() < header.row().number()))
                    && row.number() < all.get(all.size() - 1).number();
            for (String cell : row.cells()) {
                String key =
                        CellValues.key(CellValues.shortened(cell)).replaceAll("(n|no|number)percent|9[05]percent", "");
                if (key.matches(".*percent(age)?of(participants|patients|subjects).*|unit.*percent.*")
                        || (heading && key.matches(".*(response|orr).*percent.*"))) {
                    throw Place.row(source, row.number())
                            .refusal(Doubt.COUNTS.problem(
                                    "'" + CellValues.shortened(cell)
                                            + "' says that the table holds percentages, which are not counts",
                                    "Write the numbers of patients"));
                }
            }
        }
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
