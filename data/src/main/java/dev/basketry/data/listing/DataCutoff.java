package dev.basketry.data.listing;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.DateCell;
import dev.basketry.data.cells.Days;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Doubt;
import dev.basketry.data.options.Role;
import dev.basketry.data.result.Reconciliation;
import dev.basketry.data.table.Categories;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Headings;
import dev.basketry.data.table.RowMistakes;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Shows a listing as it stood at the end of one day: who had been enrolled, and whose response was known. */
final class DataCutoff {
    private static final double DAYS_IN_A_MONTH = 365.25 / 12;
    private static final Place OPTION = Place.option("data-cutoff");

    private final DataTable table;
    private final PatientDates dates;
    private final Categories categories;
    private final DataOptions options;
    private final double assessment;
    private final LocalDate day;
    private final int confirmed;
    /** Whether the listing was made later. If not, all that it holds was known by then. */
    private final boolean runsPast;

    private final List<Integer> overdue = new ArrayList<>();

    private DataCutoff(
            DataTable table, PatientDates dates, DataOptions options, LocalDate day, List<Patient> patients) {
        this.table = table;
        this.dates = dates;
        this.options = options;
        this.day = day;
        assessment = options.dates().assessment();
        categories = new Categories(options.responses());
        runsPast = Stream.concat(
                                patients.stream().map(dates::enrolledOn),
                                table.rows().stream().map(dates::assessedOn))
                        .flatMap(Optional::stream)
                        .anyMatch(days -> days.areAfter(day))
                || dates.otherCells().anyMatch(cell -> dates.mayFollow(cell, day));
        Headings headings = table.header().headings();
        confirmed = headings.isGiven(Role.CONFIRMED) ? headings.given(Role.CONFIRMED) : -1;
    }

    /** Empty where none was given. The dates have been read. */
    static Optional<DataCutoff> of(DataTable table, PatientDates dates, DataOptions options, List<Patient> patients) {
        return options.dates().cutoff().map(text -> {
            if (!dates.hasEnrolmentDates()) {
                throw OPTION.refusal(
                        "it needs each patient's date of enrolment, and no such column was found",
                        Phrase.of("Add one, or name it with %s.", Role.ENROLLED.option()));
            }
            try {
                DataCutoff cutoff = new DataCutoff(table, dates, options, dates.typed(text), patients);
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

    /**
     * Refuses a listing that does not show how things stood on the day.
     *
     * @param derived whether each response sums up several assessments, as ADaM's do
     */
    void check(List<Patient> patients, boolean derived) {
        List<Patient> enrolled = patients.stream().filter(this::hasEnrolled).toList();
        if (!dates.hasAssessmentDates()
                && enrolled.stream()
                        .anyMatch(patient ->
                                isAssessed(patient) && isKnown(patient).isEmpty())) {
            List<String> others = dates.otherDates();
            throw OPTION.refusal(Problem.of(
                            "it needs the dates of assessment, to tell which responses were known by " + day
                                    + (others.isEmpty()
                                            ? ", and there are none"
                                            : ", and no header names them; they may be in "
                                                    + CellValues.listed(others)),
                            Phrase.of(
                                    "Name their column with %s. Or give {undated known} if the listing was made on that day%s.",
                                    Role.ASSESSED.option(),
                                    assessment > 0
                                            ? Phrase.of(
                                                    ", or {assessed-column none} to go by the study's accrual.assessment")
                                            : ""))
                    .coded("undated_response"));
        }
        if (derived && runsPast && dates.hasAssessmentDates() && options.doubts(Doubt.DERIVED_DATES)) {
            throw OPTION.refusal(Doubt.DERIVED_DATES.problem(
                    table.source() + " runs past " + day
                            + ", and one date cannot take a derived response back to then: it may have been confirmed or bettered later",
                    "Derive the responses again from the assessments up to that day"));
        }
        RowMistakes mistakes = new RowMistakes(table);
        enrolled.forEach(patient ->
                problem(patient).ifPresent(problem -> mistakes.add(patient.row(), -1, patient.about(), problem)));
        InvalidInputException.throwIfAny(mistakes.list());
    }

    private Optional<Problem> problem(Patient patient) {
        Days enrolled = enrolledOn(patient);
        Optional<Days> assessed = dates.assessedOn(patient);
        String eitherSide = " may be before or after the data cut-off";
        if (enrolled.straddle(day) && assessed.filter(days -> days.areBy(day)).isEmpty()) {
            return Optional.of(Problem.of(
                    dates.quoted(patient, Role.ENROLLED) + eitherSide,
                    Phrase.of("Give the whole date, or leave out a patient who came later with {skip-row}.")));
        }
        if (isAssessed(patient) && isKnown(patient).isEmpty()) {
            return Optional.of(Problem.of(
                            assessed.isPresent()
                                    ? dates.quoted(patient, Role.ASSESSED) + eitherSide
                                    : "the response has no date, in a listing that runs past the data cut-off",
                            Phrase.of(
                                    "Give the whole date, or say how such a response counts with {undated known} or {undated pending}."))
                    .coded("undated_response"));
        }
        return assessed.filter(days ->
                        isAssessed(patient) && enrolled.areAfter(days.last()) && options.doubts(Doubt.EARLY_DATES))
                .map(days -> Doubt.EARLY_DATES.problem(
                        dates.quoted(patient, Role.ASSESSED) + " is before the enrolment", "Correct the dates"));
    }

    LocalDate day() {
        return day;
    }

    boolean mayFollow(String cell) {
        return dates.mayFollow(cell, day);
    }

    boolean hasEnrolled(Patient patient) {
        return !enrolledOn(patient).areAfter(day);
    }

    private Days enrolledOn(Patient patient) {
        return dates.enrolledOn(patient).orElseThrow();
    }

    private double monthsOnTrial(Patient patient) {
        return ChronoUnit.DAYS.between(enrolledOn(patient).last(), day) / DAYS_IN_A_MONTH;
    }

    private boolean isAssessed(Patient patient) {
        String category = Categories.name(patient.response());
        return !categories.isBlank(patient.response(), category)
                && !categories.meaning(category).equals(Optional.of(Reconciliation.Meaning.PENDING));
    }

    /** Whether an assessed patient's response was known on the day; empty where neither the file nor the user says. */
    private Optional<Boolean> isKnown(Patient patient) {
        Optional<Days> assessed = dates.assessedOn(patient);
        return assessed.filter(days -> !days.straddle(day))
                .map(days -> days.areBy(day))
                .or(options.dates()::undatedKnown)
                .or(() -> {
                    if (table.header().headings().isDeclined(Role.ASSESSED)) {
                        return Optional.of(!runsPast || monthsOnTrial(patient) >= assessment);
                    }
                    return Optional.of(true)
                            .filter(any -> dates.hasAssessmentDates() && assessed.isEmpty() && !runsPast);
                });
    }

    /** The patient with the response that was known on the day. Ask once for each. */
    Patient asOfThen(Patient patient) {
        if (isAssessed(patient)) {
            boolean confirmedLater = confirmed >= 0 && mayFollow(patient.cell(confirmed));
            return isKnown(patient).orElseThrow() && !confirmedLater
                    ? patient
                    : patient.withResponse(Categories.PENDING);
        }
        Optional<Double> limit = options.dates().overdueAfter();
        if (monthsOnTrial(patient) <= limit.orElse(assessment > 0 ? assessment : Double.POSITIVE_INFINITY)) {
            return patient;
        }
        overdue.add(patient.row().number());
        return limit.isPresent() ? patient.withResponse("NE") : patient;
    }

    /**
     * Whether the listing's word on a patient's toxicity held on the day. With no date of its own, it became known with the response.
     *
     * @param then the patient as of the day
     */
    Reconciliation.Meaning toxicityAsOfThen(Patient then, Reconciliation.Meaning listed) {
        Optional<Days> on = dates.toxicOn(then).filter(any -> listed == Reconciliation.Meaning.RESPONSE);
        if (on.filter(days -> !days.areAfter(day)).isPresent()) {
            return listed;
        }
        return runsPast && !isAssessed(then)
                ? Reconciliation.Meaning.PENDING
                : on.isPresent() ? Reconciliation.Meaning.NO_RESPONSE : listed;
    }

    /** When a response counts as known, for putting the assessments of all baskets in order. */
    Days knownOn(Patient patient) {
        return dates.assessedOn(patient)
                .orElseGet(() -> enrolledOn(patient).plus(Math.round(assessment * DAYS_IN_A_MONTH)));
    }

    /** By their rows, since a report names no patient. */
    Optional<Warning> warning() {
        Optional<Double> limit = options.dates().overdueAfter();
        String patients = overdue.size() + (overdue.size() == 1 ? " patient (" : " patients (")
                + CellValues.rows(overdue.stream().sorted().map(String::valueOf).toList()) + ")";
        return overdue.isEmpty()
                ? Optional.empty()
                : Optional.of(Warning.of(
                        "overdue",
                        "No response was recorded within " + CellValues.text(limit.orElse(assessment))
                                + " months of enrolment for " + patients + ". "
                                + (limit.isPresent()
                                        ? "That counts as not evaluable."
                                        : "That is overdue by the study's accrual, but still counts as pending."),
                        limit.isPresent()
                                ? Phrase.NONE
                                : Phrase.of("To count it as not evaluable, write NE, or give {overdue-after}.")));
    }
}
