package dev.basketry.data.listing;

import com.google.common.collect.Maps;
import dev.basketry.core.Phrase;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.DateCell;
import dev.basketry.data.cells.DayNumbers;
import dev.basketry.data.cells.Days;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Doubt;
import dev.basketry.data.options.Role;
import dev.basketry.data.table.Contents;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Headings;
import dev.basketry.data.table.Row;
import dev.basketry.data.table.RowMistakes;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the columns that say when each patient came and was assessed. A column that the user names must serve, and so
 * must those that a data cut-off needs. One that is only found by its name is used where it can be.
 */
public final class PatientDates {

    private final DataTable table;
    private final DataOptions options;
    private final int order;
    private final int enrolled;
    private final int assessed;
    private final int toxic;
    private final DateColumns dates;
    private final boolean orderIsDated;
    private final List<Integer> otherDates;

    PatientDates(DataTable table, DataOptions options, List<Row> rows) {
        this.table = table;
        this.options = options;

        Contents contents = new Contents(rows);
        Predicate<String> isDate =
                cell -> DateCell.of(cell, options.dates().numbers()).isDate();
        // A cut-off must not pass over a column of dates because it cannot read them.
        IntPredicate dated =
                column -> contents.mostly(column, hasCutoff() ? isDate.or(PatientDates::mayBeADate) : isDate);
        IntPredicate numbered = column ->
                contents.mostly(column, cell -> CellValues.decimal(cell).isPresent());
        int ranked = find(Role.ORDER, dated.or(numbered));
        boolean onlyOrder = headings().isGiven(Role.ORDER) && !headings().isGiven(Role.ENROLLED);
        int usual = find(Role.ENROLLED, dated);
        boolean orderServes = ranked < 0 ? !hasCutoff() : dated.test(ranked) && (usual < 0 || !numbered.test(ranked));
        enrolled = onlyOrder && orderServes ? ranked : usual;
        order = ranked >= 0 || headings().isDeclined(Role.ORDER) ? ranked : orderOtherwise(contents);
        assessed = hasCutoff() || headings().isGiven(Role.ASSESSED) ? find(Role.ASSESSED, dated) : -1;
        toxic = hasCutoff() && table.header().has(Role.TOXICITY) ? find(Role.TOXICITY_DATE, dated) : -1;
        orderIsDated = order >= 0 && (!numbered.test(order) || (order == enrolled && contents.mostly(order, isDate)));
        otherDates = hasCutoff()
                ? table.header().unused().stream()
                        .filter(column -> column != enrolled && column != assessed && dated.test(column))
                        .toList()
                : List.of();
        dates = new DateColumns(
                rows,
                IntStream.of(order, enrolled, assessed, toxic)
                        .filter(column -> column >= 0)
                        .distinct()
                        .boxed()
                        .toList(),
                options.dates());
    }

    /** Days that a spreadsheet or SAS left as bare numbers still give an order, and dates that cannot be read a warning. */
    private int orderOtherwise(Contents contents) {
        return enrolled >= 0
                ? enrolled
                : find(Role.ENROLLED, column -> contents.mostly(column, cell -> cell.matches(".*\\d\\d.*")));
    }

    private static boolean mayBeADate(String cell) {
        return DayNumbers.isOne(cell) || DateCell.partial(cell).isPresent();
    }

    /** -1 if there is none. */
    private int find(Role role, IntPredicate fits) {
        if (headings().isGiven(role)) {
            return headings().given(role);
        }
        List<Integer> found =
                role.likeliest(headings().keys(), column -> !table.header().uses(column) && fits.test(column));
        if (hasCutoff()
                && found.size() > 1
                && table.rows().stream()
                        .anyMatch(
                                row -> found.stream().map(row::cell).distinct().count() > 1)) {
            throw Place.row(table.source(), headings().row().number())
                    .refusal(table.header().ambiguous(role, found));
        }
        return found.isEmpty() ? -1 : found.get(0);
    }

    /** Notes what must be readable and is not, and warns of the rest. */
    void check(List<Patient> patients, RowMistakes mistakes, List<Warning> warnings) {
        boolean needed = hasCutoff() || Stream.of(Role.ORDER, Role.ENROLLED).anyMatch(this::isNamed);
        Optional<DateColumns.Obstacle> doubt = dates.obstacle();
        if (doubt.isPresent()) {
            Problem problem = doubt.get().problem();
            if (needed) {
                mistakes.add(doubt.get().row(), doubt.get().column(), "", problem);
            } else {
                warnings.add(Warning.of(
                        "unread_dates",
                        table.where(doubt.get().row()) + problem.cause() + ", so the column "
                                + heading(doubt.get().column()) + " cannot settle a look.",
                        problem.fix()));
            }
            return;
        }
        if (dates.lookSwapped() && options.doubts(Doubt.SWAPPED_DATES)) {
            mistakes.add(
                    headings().row(),
                    -1,
                    "",
                    Doubt.SWAPPED_DATES.problem(
                            "the dates are spelt in two ways, one for just those with a day up to 12, so a spreadsheet may have swapped their day and month",
                            "Write them all as in 2025-03-31"));
        }
        List<Patient> unplaced = patients.stream()
                .filter(patient -> order >= 0 && place(patient).isEmpty())
                .toList();
        if (isNamed(Role.ORDER)) {
            unplaced.forEach(patient -> note(mistakes, patient, order, "gives no place in the order", "a number, or "));
        } else if (!unplaced.isEmpty()) {
            warnings.add(Warning.of(
                    "no_order",
                    "The column " + heading(order) + " gives no order of enrolment in row "
                            + unplaced.get(0).row().number()
                            + ", so it cannot settle a look in that basket.",
                    "Give numbers, or dates such as 2025-03-31."));
        }
        for (Patient patient : hasCutoff() && enrolled >= 0 ? patients : List.<Patient>of()) {
            if (enrolledOn(patient).isEmpty() && !(enrolled == order && isNamed(Role.ORDER) && orderIsDated)) {
                note(mistakes, patient, enrolled, "is not a date of enrolment, which the data cut-off needs", "");
            }
            if (assessed >= 0
                    && !CellValues.isMissing(patient.row().cell(assessed))
                    && assessedOn(patient).isEmpty()) {
                note(mistakes, patient, assessed, "is not a date of assessment", "");
            }
            if (toxic >= 0
                    && !CellValues.isMissing(patient.row().cell(toxic))
                    && toxicOn(patient).isEmpty()) {
                note(mistakes, patient, toxic, "is not a date of toxicity", "");
            }
        }
    }

    private void note(RowMistakes mistakes, Patient patient, int column, String fault, String other) {
        String cell = patient.row().cell(column);
        String what = (cell.isEmpty() ? "the empty cell" : "'" + CellValues.shortened(cell) + "'") + " under "
                + heading(column);
        mistakes.add(
                patient.row(),
                column,
                patient.about(),
                DayNumbers.isOne(cell)
                        ? Problem.of(
                                        what + " may be a date that has lost its format: it is "
                                                + dayOf(cell, DayNumbers.SAS) + " to SAS, and "
                                                + dayOf(cell, DayNumbers.R) + " to R",
                                        Phrase.of("Give {day-numbers sas} or {day-numbers r}."))
                                .coded("day_numbers")
                        : Problem.of(what + " " + fault, "Give " + other + "a whole date, such as 2025-03-31."));
    }

    private static String dayOf(String cell, DayNumbers program) {
        return "'"
                + DateCell.inWords(DayNumbers.read(cell, Optional.of(program)).orElseThrow()) + "'";
    }

    boolean hasEnrolmentDates() {
        return enrolled >= 0;
    }

    boolean hasAssessmentDates() {
        return assessed >= 0;
    }

    /** The cells of the other columns of dates. Five figures are a date only under a header that says so. */
    Stream<String> otherCells() {
        return otherDates.stream()
                .flatMap(column -> table.rows().stream()
                        .map(row -> row.cell(column))
                        .filter(cell -> !DayNumbers.isOne(cell)
                                || headings().keys().get(column).matches(".*(date.*|dt[mc]?)")))
                .distinct();
    }

    /** Whether a cell of any column is a date after a day. */
    boolean mayFollow(String cell, LocalDate day) {
        return dates.readings(cell).stream().anyMatch(day::isBefore)
                || DateCell.partial(cell).filter(days -> days.areAfter(day)).isPresent();
    }

    /** The headers of those columns. */
    List<String> otherDates() {
        return otherDates.stream().map(this::heading).toList();
    }

    /** Lower for a patient who came earlier. */
    Optional<BigDecimal> place(Patient patient) {
        if (order < 0) {
            return Optional.empty();
        }
        return orderIsDated
                ? dates.day(patient.row(), order).map(day -> BigDecimal.valueOf(day.toEpochDay()))
                : CellValues.decimal(patient.row().cell(order));
    }

    Optional<Days> enrolledOn(Patient patient) {
        return enrolled < 0 ? Optional.empty() : dates.days(patient.row(), enrolled);
    }

    Optional<Days> assessedOn(Patient patient) {
        return assessedOn(patient.row());
    }

    Optional<Days> toxicOn(Patient patient) {
        return toxic < 0 ? Optional.empty() : dates.days(patient.row(), toxic);
    }

    Optional<Days> assessedOn(Row row) {
        return assessed < 0 ? Optional.empty() : dates.days(row, assessed);
    }

    /** As in "'2025-03' under RSDTC". */
    String quoted(Patient patient, Role role) {
        int column = role == Role.ENROLLED ? enrolled : assessed;
        return "'" + CellValues.shortened(patient.row().cell(column)) + "' under " + heading(column);
    }

    LocalDate typed(String text) {
        return dates.typed(text);
    }

    /** Sentences for the account of how the file was read. */
    String inWords() {
        return (order < 0 ? "" : " The order of enrolment is that of " + heading(order) + ".")
                + (hasCutoff() && enrolled != order ? " The dates of enrolment are in " + heading(enrolled) + "." : "")
                + (hasCutoff() && assessed >= 0 ? " The dates of assessment are in " + heading(assessed) + "." : "")
                + (toxic >= 0 ? " The dates of toxicity are in " + heading(toxic) + "." : "")
                + dates.inWords()
                + (orderIsDated && table.rows().stream().anyMatch(row -> DayNumbers.isOne(row.cell(order)))
                        ? " They are day numbers."
                        : "");
    }

    private boolean isNamed(Role role) {
        return headings().isGiven(role) && !headings().isDeclined(role);
    }

    private boolean hasCutoff() {
        return options.dates().cutoff().isPresent();
    }

    private String heading(int column) {
        return headings().row().cell(column);
    }

    private Headings headings() {
        return table.header().headings();
    }

    /** The columns that would serve. */
    public static Map<Role, Integer> roles(DataTable table, DataOptions options) {
        PatientDates dates = new PatientDates(table, options, table.rows());
        return Maps.filterValues(
                Map.of(
                        Role.ORDER,
                        dates.order == dates.enrolled ? -1 : dates.order,
                        Role.ENROLLED,
                        dates.enrolled,
                        Role.ASSESSED,
                        dates.assessed,
                        Role.TOXICITY_DATE,
                        dates.toxic),
                column -> column >= 0);
    }
}
