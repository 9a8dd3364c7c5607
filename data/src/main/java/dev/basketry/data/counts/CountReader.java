package dev.basketry.data.counts;

import dev.basketry.core.Counts;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.CountCell;
import dev.basketry.data.cells.TotalNames;
import dev.basketry.data.counts.RowCounts.Counted;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Doubt;
import dev.basketry.data.options.Role;
import dev.basketry.data.result.TrialData;
import dev.basketry.data.table.BasketNames;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Header;
import dev.basketry.data.table.Row;
import dev.basketry.data.table.RowFilter;
import dev.basketry.data.table.RowMistakes;
import dev.basketry.data.table.RowSieve;
import dev.basketry.engine.analysis.Enrolment;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.analysis.StatedStatus;
import dev.basketry.engine.analysis.Toxicities;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads a table with a row for each basket. */
public final class CountReader {
    private final DataTable table;
    private final DataOptions options;
    private final RowMistakes mistakes;
    private final RowCounts counts;
    private final List<Warning> warnings = new ArrayList<>();

    public CountReader(DataTable table, DataOptions options) {
        this.table = table;
        this.options = options;
        mistakes = new RowMistakes(table);
        counts = new RowCounts(table, options, mistakes);
    }

    public TrialData read() {
        ColumnsBesideCounts columns = new ColumnsBesideCounts(table, options);
        columns.check();
        RowSieve sieve = new RowSieve(table, options, mistakes);
        List<Row> data = sieve.sift(new CountNotes(table, counts.columns())::reason);
        warnings.addAll(sieve.warnings());
        List<RowFilter> filters = RowFilter.all(options, table, data, warnings);
        List<Row> totals = new ArrayList<>();
        List<Row> named = new ArrayList<>();
        List<Row> kept = data.stream()
                .filter(row -> filters.stream().allMatch(filter -> filter.keeps(row)))
                .toList();
        for (Row row : kept) {
            String name = counts.name(row);
            (TotalNames.isTotal(name.isEmpty() ? row.lead() : name) && !isVouched(row) ? totals : named).add(row);
        }
        List<Counted> baskets = withoutSums(
                named.stream().flatMap(row -> counts.read(row).stream()).toList(), named);
        totals.forEach(row -> warnings.add(table.skipped(List.of(row), "a total", mismatch(row, baskets))));
        checkRepeats(named);
        if (options.doubts(Doubt.COUNTS)
                && !baskets.isEmpty()
                && baskets.stream().allMatch(basket -> counts.addsUpToAHundred(basket, columns.sumsCategories()))) {
            note(
                    baskets.get(0).row(),
                    Doubt.COUNTS.problem(
                            "the categories of every basket add up to nearly 100, so they may be percentages",
                            "Write the numbers of patients"));
        }
        Map<String, Integer> rows = new HashMap<>();
        List<Observation> observations = new ArrayList<>();
        for (Counted basket : baskets) {
            rows.put(basket.name(), basket.row().number());
            observation(basket).ifPresent(observations::add);
            if (basket.row().looksLikeNote() && !basket.row().hasCommentSign() && !isVouched(basket.row())) {
                note(
                        basket.row(),
                        Problem.of("it begins like a note, and has counts", remedy(basket))
                                .coded("doubtful_basket"));
            }
        }
        InvalidInputException.throwIfAny(mistakes.list());
        warnings.addAll(counts.warnings());

        String reading = table.header().inWords()
                + (columns.sumsCategories() ? " n is the sum of the categories." : "")
                + (table.transposed() ? " The table was transposed: each of its columns is a basket." : "")
                + (filters.isEmpty() ? "" : " Rows that fail the filters: " + (data.size() - kept.size()) + ".");
        return new TrialData(table.source(), observations, rows, reading, Optional.empty(), warnings);
    }

    private boolean isVouched(Row row) {
        return options.vouchesFor(counts.name(row)) || options.rows().kept().contains(row.number());
    }

    private void checkRepeats(List<Row> rows) {
        Map<String, Integer> rowsByKey = new HashMap<>();
        for (Row row : rows) {
            String key = Observation.key(counts.name(row));
            Integer first = key.isEmpty() ? null : rowsByKey.putIfAbsent(key, row.number());
            if (first != null) {
                note(
                        row,
                        Problem.of(
                                        "the name is repeated from row " + first,
                                        Phrase.of(
                                                "Give each basket one row, or choose rows with {where} or {skip-row}. If each row is a patient, give {subject-column}."))
                                .coded("second_row"));
            }
        }
    }

    /** Takes the rows that are sums of others out of both lists. */
    private List<Counted> withoutSums(List<Counted> counted, List<Row> named) {
        Totals totals =
                new Totals(counted, basket -> isVouched(basket.row()), basket -> options.isPlanned(basket.name()));
        for (Totals.Finding finding : totals.findings()) {
            Row row = finding.row().row();
            Phrase remedy = remedy(finding.row());
            switch (finding.kind()) {
                case TOTAL -> {
                    named.remove(row);
                    warnings.add(table.skipped(List.of(row), "a total", " It is " + finding.why() + "."));
                }
                case IN_DOUBT -> note(row, Problem.of(finding.why(), remedy).coded("doubtful_basket"));
                case BASKET ->
                    warnings.add(Warning.of(
                            "doubtful_basket",
                            table.where(row) + "'" + finding.row().name() + "' is read as a basket, though "
                                    + finding.why() + ".",
                            remedy));
            }
        }
        return totals.baskets();
    }

    private static Phrase remedy(Counted basket) {
        return Phrase.of(
                "Leave it out with {skip-row %s}, or give {not-total %s} if it is a basket.",
                basket.row().number(), basket.name());
    }

    /** A total that does not add up may mean that a row was lost. */
    private String mismatch(Row total, List<Counted> baskets) {
        long patients = baskets.stream().mapToLong(Counted::patients).sum();
        long responses = baskets.stream().mapToLong(Counted::responses).sum();
        return new RowCounts(table, options, new RowMistakes(table))
                .read(total)
                .filter(sums -> !CellValues.key(sums.name()).startsWith("sub"))
                .filter(sums -> sums.patients() != patients || sums.responses() != responses)
                .map(any -> " It differs from the baskets' sums, " + responses + "/" + patients + ".")
                .orElse("");
    }

    private Optional<Observation> observation(Counted basket) {
        Row row = basket.row();
        Optional<String> name = attempt(row, Role.BASKET, () -> BasketNames.read(basket.name(), options));
        Optional<StatedStatus> status =
                options.status(basket.name()).or(() -> optional(row, Role.STATUS, CellValues::status));
        OptionalDouble nullRate = optional(row, Role.NULL_RATE, CellValues::nullRate).stream()
                .mapToDouble(Double::doubleValue)
                .findFirst();
        boolean waits = !options.givesUpOnPending(status);
        int pending = optional(row, Role.PENDING, cell -> CellValues.count("pending", cell))
                .orElse(0);
        // A column of those who were evaluated has left the pending out already.
        boolean included = table.header().has(Role.PATIENTS)
                ? !CellValues.key(table.cell(table.header().row(), Role.PATIENTS))
                        .matches(".*(evalua|assess).*")
                : CountCell.sizeIn(table.cell(row, Role.BASKET)).isPresent();
        int patients = basket.patients() + (included ? 0 : pending) - (waits ? pending : 0);
        if (basket.responses() > patients || patients > Counts.MAX_PATIENTS) {
            note(
                    row,
                    Problem.of(
                            "its " + basket.responses() + " responses"
                                    + (patients < basket.patients() ? " and " + pending + " pending" : "")
                                    + " are more than its " + basket.patients() + " patients",
                            "Check both counts, and that the columns are not swapped."));
            return Optional.empty();
        }
        if (pending > 0 && !waits) {
            warnings.add(Warning.of(
                    "pending",
                    "The trial is over, so the " + pending + " pending in " + basket.name()
                            + " count as no response."));
        }

        Enrolment enrolment = new Enrolment(
                waits ? pending : 0,
                0,
                counts.atLooks(
                        basket.row(),
                        Header.RESPONSES_AT,
                        (cell, look) ->
                                LookColumns.among("responses", cell, look, basket.responses(), basket.patients())),
                counts.atLooks(basket.row(), Header.TRIAL_AT, (cell, look) -> LookColumns.trial(cell)));
        Optional<Toxicities> toxicities = optional(
                        row,
                        Role.TOXICITY,
                        cell -> LookColumns.toxicities(cell, patients + enrolment.pending(), enrolment.pending()))
                .map(seen -> new Toxicities(
                        seen.count(),
                        seen.patients(),
                        seen.pending(),
                        counts.atLooks(
                                row,
                                Header.TOXICITIES_AT,
                                (cell, look) ->
                                        LookColumns.among("toxicities", cell, look, seen.count(), seen.patients()))));
        return name.map(
                given -> new Observation(given, patients, basket.responses(), status, nullRate, enrolment, toxicities));
    }

    private <T> Optional<T> optional(Row row, Role role, Function<String, T> reader) {
        String cell = table.cell(row, role);
        return CellValues.isMissing(cell) ? Optional.empty() : attempt(row, role, () -> reader.apply(cell));
    }

    private <T> Optional<T> attempt(Row row, Role role, Supplier<T> reader) {
        return mistakes.attempt(row, table.header().column(role), counts.name(row), reader);
    }

    private void note(Row row, Problem problem) {
        mistakes.add(row, -1, counts.name(row), problem);
    }
}
