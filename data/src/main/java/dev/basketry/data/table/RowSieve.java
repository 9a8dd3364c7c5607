package dev.basketry.data.table;

import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.TotalNames;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Role;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Sets aside the rows that are not data, each for a reason that is counted and told. */
public final class RowSieve {
    /** Why a row is not data. */
    public enum Reason {
        SKIPPED("left out on request", ""),
        STRUCK("struck through", "struck through"),
        HIDDEN("hidden", "hidden"),
        COMMENT("a note or a total", "a comment"),
        NOTE("a note or a total", "a note"),
        HEADING("a heading", "the heading of a section"),
        TOTAL("a note or a total", "a total");

        private final String counted;
        private final String told;

        Reason(String counted, String told) {
            this.counted = counted;
            this.told = told;
        }
    }

    private static final Pattern NUMBERED = Pattern.compile("#\\d");

    private final DataTable table;
    private final DataOptions options;
    private final RowMistakes mistakes;
    private final boolean signsAreNames;
    private final Map<Reason, List<Row>> setAside = new EnumMap<>(Reason.class);

    public RowSieve(DataTable table, DataOptions options, RowMistakes mistakes) {
        this.table = table;
        this.options = options;
        this.mistakes = mistakes;
        // Where the rows are called #1, #2 and so on, the sign marks no comment.
        List<Row> wide = table.rows().stream()
                .filter(row -> row.filled() > 1 && !TotalNames.isTotal(row.lead()))
                .toList();
        signsAreNames = wide.stream().allMatch(Row::hasCommentSign)
                || 2
                                * wide.stream()
                                        .filter(row ->
                                                NUMBERED.matcher(row.lead()).lookingAt())
                                        .count()
                        > wide.size();
    }

    /** The rows that are data. {@code ofKind} finds the notes that only one kind of table can tell. */
    public List<Row> sift(Function<Row, Optional<Reason>> ofKind) {
        List<Row> kept = new ArrayList<>();
        for (Row row : table.rows()) {
            reason(row, ofKind)
                    .ifPresentOrElse(
                            reason -> setAside.computeIfAbsent(reason, first -> new ArrayList<>())
                                    .add(row),
                            () -> kept.add(row));
        }
        return kept;
    }

    private Optional<Reason> reason(Row row, Function<Row, Optional<Reason>> ofKind) {
        if (options.rows().skipped().contains(row.number())) {
            return Optional.of(Reason.SKIPPED);
        }
        if (options.rows().kept().contains(row.number())) {
            return Optional.empty();
        }
        if (row.hidden() && !options.rows().readHidden().orElse(true)) {
            return Optional.of(Reason.HIDDEN);
        }
        if (isStruck(row)) {
            return Optional.of(Reason.STRUCK);
        }
        boolean vouched = !table.header().listsPatients() && options.vouchesFor(table.cell(row, Role.BASKET));
        if (vouched) {
            return Optional.empty();
        }
        return row.hasCommentSign()
                        && !(signsAreNames && row.filled() > 1 && !row.lead().matches("# \\D.*"))
                ? Optional.of(Reason.COMMENT)
                : ofKind.apply(row);
    }

    private boolean isStruck(Row row) {
        List<Integer> struck =
                row.struck().stream().filter(table.header()::uses).sorted().toList();
        if (struck.isEmpty()) {
            return false;
        }
        // A name that is merged down over rows has the look of the first, so it does not count.
        boolean whole = IntStream.range(0, row.cells().size())
                .filter(column ->
                        table.header().uses(column) && !row.cell(column).isEmpty())
                .filter(column -> !table.header().listsPatients()
                        || column != table.header().column(Role.BASKET))
                .allMatch(struck::contains);
        if (!whole) {
            mistakes.add(
                    row,
                    struck.get(0),
                    row.lead(),
                    Problem.of(
                            "'" + CellValues.shortened(row.cell(struck.get(0)))
                                    + "' is struck through, and the rest of the row is not",
                            Phrase.of("Correct it, or give the row's number to {skip-row} or {keep-row}.")));
        }
        return whole;
    }

    /** How many rows were set aside for each reason. */
    public Map<String, Integer> counts() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        setAside.forEach((reason, rows) -> counts.merge(reason.counted, rows.size(), Integer::sum));
        return counts;
    }

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        setAside.forEach((reason, rows) -> {
            if (table.header().listsPatients()
                    && EnumSet.of(Reason.STRUCK, Reason.COMMENT, Reason.HIDDEN).contains(reason)) {
                // Such a row may be a patient's, and a report names no patient.
                warnings.add(Warning.of(
                        "rows_passed_over",
                        table.source() + ": passed over as " + reason.told + ": "
                                + CellValues.rows(rows.stream()
                                        .map(row -> row.number()
                                                + (table.cell(row, Role.BASKET).isEmpty()
                                                        ? ""
                                                        : " (" + CellValues.shortened(table.cell(row, Role.BASKET))
                                                                + ")"))
                                        .toList())
                                + ".",
                        Phrase.of("{keep-row} reads such a row.")));
            } else if (!reason.told.isEmpty()) {
                warnings.add(table.skipped(rows, reason.told, ""));
            }
        });

        return warnings;
    }
}
