package dev.basketry.data.listing;

import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Role;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Row;
import dev.basketry.data.table.RowFilter;
import dev.basketry.data.table.RowMistakes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Picks each patient's row by the user's filters, and accounts for the patients who are left with none. */
final class Selection {
    /** CDISC's columns that choose among a patient's records, even where each patient has one. */
    private static final Pattern OF_RECORDS =
            Pattern.compile("anl\\d+fl|.*acptfl|a?visit(n|num)?|(rs|a)eval(id)?|parcat\\d*");

    private final DataTable table;
    private final Roster roster;
    private final List<RowFilter> filters;
    private final RowMistakes mistakes;
    private final List<Warning> warnings;
    private final Collection<List<Row>> patients;
    private final List<Integer> unused;
    private final Map<String, Integer> dropped = new LinkedHashMap<>();
    /** REDCap has a row for each event or form, and leaves the fields of other forms empty. */
    private final boolean byForm;

    Selection(DataTable table, DataOptions options, List<Row> rows, RowMistakes mistakes, List<Warning> warnings) {
        this.table = table;
        this.mistakes = mistakes;
        this.warnings = warnings;
        byForm = !table.header()
                .headings()
                .matching("redcap(eventname|repeatinstrument)|eventname|repeatinstrument")
                .isEmpty();
        unused = table.header().unused();
        roster = new Roster(table, options, warnings);
        patients = roster.patients(rows);
        filters = RowFilter.all(
                options, table, patients.stream().flatMap(List::stream).toList(), warnings);
    }

    List<RowFilter> filters() {
        return filters;
    }

    int patientsRead() {
        return patients.size();
    }

    /** How many rows were dropped for each reason. */
    Map<String, Integer> dropped() {
        return dropped;
    }

    List<Patient> select() {
        List<RowFilter> ofPatients =
                filters.stream().filter(this::choosesPatients).toList();
        ParameterColumn.of(table)
                .ifPresent(parameter -> parameter.check(
                        patients.stream()
                                .flatMap(List::stream)
                                .filter(row -> meets(row, filters))
                                .toList(),
                        filters));
        List<Patient> selected = new ArrayList<>();
        List<String> unassessed = new ArrayList<>();
        List<String> excluded = new ArrayList<>();
        for (List<Row> own : patients) {
            List<RowFilter> left = byForm
                    ? filters.stream()
                            .filter(filter -> !ofPatients.contains(filter)
                                    || table.header().uses(filter.column())
                                    || own.stream()
                                            .noneMatch(row ->
                                                    !row.cell(filter.column()).isEmpty() && filter.keeps(row)))
                            .toList()
                    : filters;
            List<Row> kept = own.stream().filter(row -> meets(row, left)).toList();
            List<Row> chosen = byForm ? withResponse(kept) : kept;
            // A patient of the population stays in it, though the row that was asked for is not there.
            Optional<Row> row = chosen.stream()
                    .findFirst()
                    .or(() ->
                            own.stream().filter(each -> meets(each, ofPatients)).findFirst());
            String id = table.cell(own.get(0), Role.SUBJECT);
            if (kept.isEmpty()) {
                (row.isPresent() ? unassessed : excluded)
                        .add(String.valueOf(own.get(0).number()));
            }
            row.map(found -> new Patient(
                            found,
                            id,
                            roster.basket(found, own),
                            kept.isEmpty() ? "" : table.cell(found, Role.RESPONSE),
                            byForm ? own : List.of()))
                    .ifPresent(selected::add);
            own.stream().filter(each -> !row.equals(Optional.of(each))).forEach(this::drop);
            chosen.stream().skip(1).forEach(second -> noteSecond(second, chosen.get(0), id));
        }
        warn(
                unassessed,
                "no row, though they meet every condition on the patient. They stay in n, with a missing response");
        warn(excluded, "out of the analysis, and so out of n");
        selected.sort(Comparator.comparingInt(patient -> patient.row().number()));
        return selected;
    }

    private List<Row> withResponse(List<Row> rows) {
        List<Row> assessed = rows.stream()
                .filter(row -> !table.cell(row, Role.RESPONSE).isEmpty())
                .toList();
        return assessed.isEmpty() ? rows.stream().limit(1).toList() : assessed;
    }

    /** Whether a filter defines the population, as FASFL does, and does not choose among a patient's rows. */
    private boolean choosesPatients(RowFilter filter) {
        String key = table.header().headings().keys().get(filter.column());
        if (table.header().uses(filter.column()) || key.matches(ColumnsBesidePatients.POPULATION)) {
            return true;
        }

        return !ParameterColumn.isOne(key)
                && !OF_RECORDS.matcher(key).matches()
                && patients.stream()
                        .allMatch(own -> own.stream()
                                        .filter(row -> !byForm || !CellValues.isMissing(row.cell(filter.column())))
                                        .map(filter::keeps)
                                        .distinct()
                                        .count()
                                <= 1);
    }

    private static boolean meets(Row row, List<RowFilter> conditions) {
        return conditions.stream().allMatch(filter -> filter.keeps(row));
    }

    private void drop(Row row) {
        String reason = filters.stream()
                .filter(filter -> !filter.keeps(row))
                .findFirst()
                .map(filter -> "fails the filter " + filter.text())
                .orElse("another event or form of the patient");
        dropped.merge(reason, 1, Integer::sum);
    }

    private void noteSecond(Row second, Row first, String id) {
        boolean elsewhere = !table.cell(second, Role.BASKET).equalsIgnoreCase(table.cell(first, Role.BASKET));
        List<String> differing = unused.stream()
                .filter(column -> !second.cell(column).equals(first.cell(column)))
                .map(table.header().row()::cell)
                .toList();
        mistakes.add(
                second,
                table.header().column(Role.SUBJECT),
                "patient " + id,
                Problem.of(
                                "this is a second row for the patient, " + (elsewhere ? "in another basket, " : "")
                                        + "after row " + first.number(),
                                elsewhere
                                        ? Phrase.of(
                                                "Leave one out with {skip-row}, or give {ids-restart} if each basket numbers its own patients.")
                                        : Phrase.of(
                                                "Keep one row for each, with {skip-row}%s.",
                                                differing.isEmpty()
                                                        ? ""
                                                        : Phrase.of(
                                                                ", or with {where} on a column in which they differ: %s",
                                                                CellValues.listed(differing))))
                        .coded("second_row"));
    }

    /** By their rows, since warnings go into reports, and a report names no patient. */
    private void warn(List<String> rows, String fate) {
        if (!rows.isEmpty()) {
            warnings.add(Warning.of(
                    "filtered_patients",
                    Phrase.of(
                            "{where} leaves %s of the %s patients %s. See %s.",
                            rows.size(), patients.size(), fate, CellValues.rows(rows))));
        }
    }
}
