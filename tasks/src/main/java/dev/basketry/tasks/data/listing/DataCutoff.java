package dev.basketry.tasks.data.listing;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.tasks.data.DataOptions;
import dev.basketry.tasks.data.Reconciliation;
import dev.basketry.tasks.data.Role;
import dev.basketry.tasks.data.cells.Categories;
import dev.basketry.tasks.data.cells.CellValues;
import dev.basketry.tasks.data.cells.DateCell;
import dev.basketry.tasks.document.Figures;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Shows a listing as it stood at the end of one day: who had been enrolled, and whose response was known. */
final class DataCutoff {
    private static final double DAYS_IN_A_MONTH = 365.25 / 12;
    private static final String OPTION = "--data-cutoff";

    private final PatientDates dates;
    private final Categories categories;
    private final DataOptions.DateOptions options;
    private final LocalDate day;
    private final boolean runsPast;
    private final List<Integer> overdue = new ArrayList<>();
    private final List<Integer> undated = new ArrayList<>();
    private final List<Integer> backwards = new ArrayList<>();

    private DataCutoff(PatientDates dates, DataOptions options, LocalDate day, List<Patient> patients) {
        this.dates = dates;
        this.options = options.dates();
        this.day = day;
        categories = new Categories(options.responses());
        runsPast = patients.stream()
                .anyMatch(patient -> isAfter(dates.enrolledOn(patient)) || isAfter(dates.assessedOn(patient)));
    }

    /** Empty where none was given. The dates have been checked. */
    static Optional<DataCutoff> of(PatientDates dates, DataOptions options, List<Patient> patients) {
        return options.dates().cutoff().map(text -> {
            if (!dates.hasEnrolmentDates()) {
                throw new InvalidInputException(Problem.at(
                        OPTION,
                        "it needs each patient's date of enrolment, and no such column was found",
                        "Add one, with dates and not their day numbers, or name it with " + Role.ENROLLED.option()
                                + "."));
            }
            try {
                DataCutoff cutoff = new DataCutoff(dates, options, dates.typed(text), patients);
                if (patients.stream().noneMatch(cutoff::hasEnrolled)) {
                    throw new InvalidInputException(Problem.of(
                            "nobody had been enrolled by " + DateCell.inWords(cutoff.day), "Give a later date."));
                }
                return cutoff;
            } catch (InvalidInputException e) {
                throw e.under(OPTION);
            }
        });
    }

    LocalDate day() {
        return day;
    }

    boolean hasEnrolled(Patient patient) {
        return !isAfter(dates.enrolledOn(patient));
    }

    private boolean isAfter(Optional<LocalDate> other) {
        return other.filter(day::isBefore).isPresent();
    }

    /** The patient with the response that was known on the day. Ask once for each. */
    Patient asOfThen(Patient patient) {
        String category = Categories.name(patient.response());
        double months = ChronoUnit.DAYS.between(dates.enrolledOn(patient).orElseThrow(), day) / DAYS_IN_A_MONTH;
        boolean unread = categories.isBlank(patient.response(), category)
                || categories.meaning(category).equals(Optional.of(Reconciliation.Meaning.PENDING));
        if (unread) {
            if (months > options.overdueAfter().orElse(options.assessment() > 0 ? options.assessment() : months)) {
                overdue.add(patient.row().number());
                if (options.overdueAfter().isPresent()) {
                    return patient.withResponse("NE");
                }
            }
            return patient.withResponse(Categories.PENDING);
        }
        if (dates.assessedOn(patient)
                .filter(dates.enrolledOn(patient).orElseThrow()::isAfter)
                .isPresent()) {
            backwards.add(patient.row().number());
        }
        // In a listing that was made later, a response with no date may have come after the cut-off.
        boolean inDoubt = runsPast && dates.assessedOn(patient).isEmpty();
        if (inDoubt && (options.assessment() == 0 || months < options.assessment())) {
            undated.add(patient.row().number());
        }
        return isAfter(dates.assessedOn(patient)) || (inDoubt && months < options.assessment())
                ? patient.withResponse(Categories.PENDING)
                : patient;
    }

    /** The day on which a response counts as known, for putting the assessments of all baskets in order. */
    LocalDate knownOn(Patient patient) {
        long delay = Math.round(options.assessment() * DAYS_IN_A_MONTH);
        return dates.assessedOn(patient)
                .orElseGet(() -> dates.enrolledOn(patient).orElseThrow().plusDays(delay));
    }

    /** By their rows, since a report names no patient. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!overdue.isEmpty()) {
            String months = Figures.typed(options.overdueAfter().orElse(options.assessment()));
            warnings.add("No response was recorded within " + months + " months of enrolment for "
                    + Figures.count(overdue.size(), "patient") + " (" + rows(overdue) + "). "
                    + (options.overdueAfter().isPresent()
                            ? "That counts as not evaluable."
                            : "That is overdue by the study's accrual, but still counts as pending. To count it as not"
                                    + " evaluable, write NE, or give --overdue-after."));
        }
        if (!undated.isEmpty()) {
            warnings.add("The listing runs past the data cut-off, and gives no date of assessment for "
                    + Figures.count(undated.size(), "response") + " (" + rows(undated) + "). "
                    + (options.assessment() > 0
                            ? "They count as pending, since the study takes " + Figures.typed(options.assessment())
                                    + " months to assess a patient."
                            : "They count as known by then.")
                    + (dates.hasAssessmentDates()
                            ? ""
                            : " Name a column of such dates with " + Role.ASSESSED.option() + "."));
        }
        if (!backwards.isEmpty()) {
            warnings.add("The date of assessment is before that of enrolment for "
                    + Figures.count(backwards.size(), "patient") + " (" + rows(backwards)
                    + "). Such a response counts as known at the cut-off, so check the dates.");
        }
        return warnings;
    }

    private static String rows(List<Integer> numbers) {
        return CellValues.rows(numbers.stream().sorted().map(String::valueOf).toList());
    }
}
