package dev.basketry.data.listing;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.DateCell;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Role;
import dev.basketry.data.result.Reconciliation;
import dev.basketry.data.table.Categories;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Shows a listing as it stood at the end of one day: who had been enrolled, and whose response was known. */
final class DataCutoff {
    private static final double DAYS_IN_A_MONTH = 365.25 / 12;
    private static final Place OPTION = Place.option("data-cutoff");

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
                throw OPTION.refusal(
                        "it needs each patient's date of enrolment, and no such column was found",
                        Phrase.of(
                                "Add one, with dates and not their day numbers, or name it with %s.",
                                Role.ENROLLED.option()));
            }
            try {
                DataCutoff cutoff = new DataCutoff(dates, options, dates.typed(text), patients);
                if (patients.stream().noneMatch(cutoff::hasEnrolled)) {
                    throw new InvalidInputException(Problem.of(
                            "nobody had been enrolled by " + DateCell.inWords(cutoff.day), "Give a later date."));
                }
                return cutoff;
            } catch (InvalidInputException e) {
                throw e.at(OPTION);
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
            return patient;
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
    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (!overdue.isEmpty()) {
            String months = CellValues.text(options.overdueAfter().orElse(options.assessment()));
            warnings.add(Warning.of(
                    "overdue",
                    "No response was recorded within " + months + " months of enrolment for " + patients(overdue) + ". "
                            + (options.overdueAfter().isPresent()
                                    ? "That counts as not evaluable."
                                    : "That is overdue by the study's accrual, but still counts as pending."),
                    options.overdueAfter().isPresent()
                            ? Phrase.NONE
                            : Phrase.of("To count it as not evaluable, write NE, or give {overdue-after}.")));
        }
        if (!undated.isEmpty()) {
            warnings.add(Warning.of(
                    "undated_response",
                    "The listing runs past the data cut-off, and gives no date of assessment for "
                            + counted(undated, "response") + ". "
                            + (options.assessment() > 0
                                    ? "They count as pending, since the study takes "
                                            + CellValues.text(options.assessment()) + " months to assess a patient."
                                    : "They count as known by then."),
                    dates.hasAssessmentDates()
                            ? Phrase.NONE
                            : Phrase.of("Name a column of such dates with %s.", Role.ASSESSED.option())));
        }
        if (!backwards.isEmpty()) {
            warnings.add(Warning.of(
                    "assessed_before_enrolled",
                    "The date of assessment is before that of enrolment for " + patients(backwards) + ".",
                    "Such a response counts as known at the cut-off, so check the dates."));
        }
        return warnings;
    }

    private static String patients(List<Integer> rows) {
        return counted(rows, "patient");
    }

    private static String counted(List<Integer> rows, String noun) {
        return rows.size() + " " + noun + (rows.size() == 1 ? " (" : "s (")
                + CellValues.rows(rows.stream().sorted().map(String::valueOf).toList()) + ")";
    }
}
