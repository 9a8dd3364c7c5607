package dev.basketry.data.listing;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.DateCell;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Role;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Headings;
import dev.basketry.data.table.Row;
import dev.basketry.data.table.RowMistakes;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the columns that say when each patient came and was assessed. A column that the user names must serve, and so
 * must those that a data cut-off needs. One that is only found by its name is used where it can be.
 */
final class PatientDates {
    private static final int SAMPLE = 200;

    private final DataTable table;
    private final DataOptions options;
    private final int order;
    private final int enrolled;
    private final int assessed;
    private final DateColumns dates;
    private final boolean orderIsDated;

    PatientDates(DataTable table, DataOptions options, List<Patient> patients) {
        this.table = table;
        this.options = options;
        List<Row> rows = patients.stream().map(Patient::row).toList();
        IntPredicate dated =
                column -> mostly(rows, column, cell -> DateCell.of(cell).isDate());
        IntPredicate numbered =
                column -> mostly(rows, column, cell -> CellValues.decimal(cell).isPresent());
        int ranked = find(Role.ORDER, dated.or(numbered));
        boolean onlyOrder = headings().isGiven(Role.ORDER) && !headings().isGiven(Role.ENROLLED);
        int usual = find(Role.ENROLLED, dated);
        boolean orderServes = ranked < 0 ? !hasCutoff() : dated.test(ranked) && (usual < 0 || !numbered.test(ranked));
        enrolled = onlyOrder && orderServes ? ranked : usual;
        order = ranked >= 0 || headings().isDeclined(Role.ORDER) ? ranked : orderOtherwise(rows);
        assessed = hasCutoff() || headings().isGiven(Role.ASSESSED) ? find(Role.ASSESSED, dated) : -1;
        orderIsDated = order >= 0 && (!numbered.test(order) || (order == enrolled && dated.test(order)));
        dates = new DateColumns(
                rows,
                IntStream.of(order, enrolled, assessed)
                        .filter(column -> column >= 0)
                        .distinct()
                        .boxed()
                        .toList(),
                options.dates().order());
    }

    /** Days that a spreadsheet or SAS left as bare numbers still give an order, and dates that cannot be read a warning. */
    private int orderOtherwise(List<Row> rows) {
        return enrolled >= 0
                ? enrolled
                : find(Role.ENROLLED, column -> mostly(rows, column, cell -> cell.matches(".*\\d\\d.*")));
    }

    private static boolean mostly(List<Row> rows, int column, Predicate<String> test) {
        List<String> filled = rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !CellValues.isMissing(cell))
                .limit(SAMPLE)
                .toList();
        return 2 * filled.stream().filter(test).count() > filled.size();
    }

    /** -1 if there is none. */
    private int find(Role role, IntPredicate fits) {
        if (!headings().isGiven(role)) {
            return role.everyUsual(headings().keys()).stream()
                    .filter(column -> !table.header().uses(column) && fits.test(column))
                    .findFirst()
                    .orElse(-1);
        }
        try {
            return headings().isDeclined(role)
                    ? -1
                    : headings().only(options.columns().getOrDefault(role, ""));
        } catch (InvalidInputException e) {
            throw e.at(Place.option(role.optionName()));
        }
    }

    /** Notes what must be readable and is not, and warns of the rest. */
    void check(List<Patient> patients, RowMistakes mistakes, List<Warning> warnings) {
        boolean needed = hasCutoff() || Stream.of(Role.ORDER, Role.ENROLLED).anyMatch(this::isNamed);
        Optional<DateColumns.Doubt> doubt = dates.doubt();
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
        if (dates.lookSwapped()) {
            warnings.add(Warning.of(
                    "swapped_dates",
                    table.source()
                            + ": the dates are spelt in two ways, one for just those with a day up to 12. A spreadsheet may have swapped their day and month.",
                    "Check them against the source."));
        }
        patients.stream()
                .filter(patient -> hasCutoff()
                        && enrolled >= 0
                        && DateCell.isSerial(patient.row().cell(enrolled)))
                .findFirst()
                .ifPresent(patient -> warnings.add(Warning.of(
                        "serial_date",
                        table.where(patient.row()) + "the number "
                                + patient.row().cell(enrolled) + " is read as a spreadsheet's date, "
                                + DateCell.inWords(enrolledOn(patient).orElseThrow()) + ".",
                        "Check that it is.")));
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
        }
    }

    private static void note(RowMistakes mistakes, Patient patient, int column, String fault, String other) {
        String cell = patient.row().cell(column);
        mistakes.add(
                patient.row(),
                column,
                patient.about(),
                Problem.of(
                        (cell.isEmpty() ? "the empty cell " : "'" + CellValues.shortened(cell) + "' ") + fault,
                        "Give " + other + "a whole date, such as 2025-03-31."
                                + (cell.matches("\\d{5}(\\.\\d*)?")
                                        ? " SAS and R write such a number for a date that has no date format."
                                        : "")));
    }

    boolean hasEnrolmentDates() {
        return enrolled >= 0;
    }

    boolean hasAssessmentDates() {
        return assessed >= 0;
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

    Optional<LocalDate> enrolledOn(Patient patient) {
        return enrolled < 0 ? Optional.empty() : dates.day(patient.row(), enrolled);
    }

    Optional<LocalDate> assessedOn(Patient patient) {
        return assessed < 0 ? Optional.empty() : dates.day(patient.row(), assessed);
    }

    LocalDate typed(String text) {
        return dates.typed(text);
    }

    /** Sentences for the account of how the file was read. */
    String inWords() {
        return (order < 0 ? "" : " The order of enrolment is that of " + heading(order) + ".")
                + (hasCutoff() && enrolled != order ? " The dates of enrolment are in " + heading(enrolled) + "." : "")
                + (hasCutoff() && assessed >= 0 ? " The dates of assessment are in " + heading(assessed) + "." : "")
                + dates.inWords();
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
}
