package dev.basketry.data.listing;

import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.DateCell;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Role;
import dev.basketry.data.table.Categories;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Headings;
import dev.basketry.data.table.RowMistakes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The column of a listing that says whether each response was confirmed. */
final class Confirmation {
    private static final Pattern NAMED = Pattern.compile(
            "(?!.*(histo|patho|cyto|diagnos|molecul|mutat|consent|eligib|progress|death)).*(confirm|cnf).*|(resp(onse)?|bor)?conf(fl|yn)?");
    private static final Pattern DENIES = Pattern.compile(
            "(?i)\\b(unconfirmed|not (yet )?confirmed|(awaiting|pending) confirmation)\\b(?! (pd|progress))");

    private final DataTable table;
    private final DataOptions options;
    private final Categories categories;
    private final Map<String, Boolean> responding = new HashMap<>();

    Confirmation(DataTable table, DataOptions options) {
        this.table = table;
        this.options = options;
        categories = new Categories(options.responses());
    }

    /** The patients, with no response where the user's column does not confirm it. */
    List<Patient> applied(List<Patient> patients, RowMistakes mistakes) {
        int column = headings().isGiven(Role.CONFIRMED) ? headings().given(Role.CONFIRMED) : -1;
        if (column < 0) {
            return patients;
        }
        Function<String, Optional<Boolean>> reading = reading(column, patients);
        return patients.stream()
                .map(patient -> {
                    if (!responds(patient)) {
                        return patient;
                    }
                    String cell = patient.cell(column);
                    Optional<Boolean> confirmed = reading.apply(cell);
                    // While a basket runs, the scan that confirms a response may be still to come.
                    if (CellValues.isMissing(cell)
                            ? confirmed.equals(Optional.of(false))
                                    && options.isRunning(options.status(patient.basket()))
                            : confirmed.isEmpty() && Categories.name(cell).equals(Categories.PENDING)) {
                        return patient.withResponse(Categories.PENDING);
                    }
                    if (confirmed.isEmpty()) {
                        mistakes.add(
                                patient.row(),
                                column,
                                patient.about(),
                                Problem.of(
                                        "'" + CellValues.shortened(cell)
                                                + "' does not say whether the response was confirmed",
                                        "Write yes, no, pending or the date."));
                    }
                    return confirmed.orElse(true) ? patient : patient.withResponse(Categories.NOT_CONFIRMED);
                })
                .toList();
    }

    /** The first column that marks some response as unconfirmed, where the user has not said whether that matters. */
    Optional<Problem> unheeded(List<Patient> patients, Predicate<String> isAfterCutoff) {
        if (headings().isGiven(Role.CONFIRMED) || isByName(patients)) {
            return Optional.empty();
        }
        List<Patient> responders = patients.stream().filter(this::responds).toList();
        return table.header().unused().stream()
                .filter(column -> isNamed(column) || denies(column, responders))
                .flatMap(column -> {
                    Function<String, Optional<Boolean>> reading = reading(column, responders);
                    return responders.stream()
                            .filter(patient ->
                                    !reading.apply(patient.cell(column)).orElse(false)
                                            || isAfterCutoff.test(patient.cell(column)))
                            .limit(1)
                            .map(patient -> table.at(
                                    patient.row(),
                                    column,
                                    patient.about(),
                                    Problem.of(
                                                    "the column " + headings().quoted(column)
                                                            + " does not confirm this response"
                                                            + (isAfterCutoff.test(patient.cell(column))
                                                                    ? " by the data cut-off"
                                                                    : ""),
                                                    Phrase.of(
                                                            "Give {confirmed-column %s} to count only confirmed responses, or {confirmed-column none} to count all.",
                                                            headings().row().cell(column)))
                                            .coded("unconfirmed")));
                })
                .findFirst();
    }

    /** "Confirmed BOR" is a rival column of responses, and no mark on this one. ADaM names a flag in the column beside it. */
    private boolean isNamed(int column) {
        String key = key(column);
        if (key.matches("crit\\d+fl")) {
            return headings().matching(key.replace("fl", "")).stream()
                    .anyMatch(label -> table.header()
                            .contents()
                            .mostly(
                                    label,
                                    cell -> NAMED.matcher(CellValues.key(CellValues.shortened(cell)))
                                            .matches()));
        }
        return NAMED.matcher(key).matches()
                && !key.matches("crit\\d+")
                && (key.contains("confirmatory") || !table.header().contents().holdsCategories(column));
    }

    private static boolean denies(int column, List<Patient> patients) {
        return patients.stream()
                .map(patient -> patient.cell(column))
                .filter(cell -> cell.length() >= "unconfirmed".length())
                .distinct()
                .anyMatch(DENIES.asPredicate());
    }

    /** A column of comments may mark just the responses that are not confirmed. */
    private Function<String, Optional<Boolean>> reading(int column, List<Patient> patients) {
        boolean comments = !isNamed(column)
                && denies(column, patients)
                && patients.stream().noneMatch(patient -> patient.cell(column).equalsIgnoreCase("confirmed"));
        return cell -> comments ? Optional.of(!DENIES.matcher(cell).find()) : confirms(column, cell);
    }

    /** Whether the responses are confirmed ones, which rest on two assessments. */
    boolean isRequired(List<Patient> patients) {
        return (headings().isGiven(Role.CONFIRMED) && !headings().isDeclined(Role.CONFIRMED)) || isByName(patients);
    }

    private boolean isByName(List<Patient> patients) {
        return ParameterColumn.saysConfirmed(key(table.header().column(Role.RESPONSE)))
                || patients.stream()
                        .filter(this::responds)
                        .findFirst()
                        .flatMap(patient ->
                                ParameterColumn.of(table).filter(parameter -> parameter.isConfirmed(patient.row())))
                        .isPresent();
    }

    private Optional<Boolean> confirms(int column, String cell) {
        String word = CellValues.key(CellValues.shortened(cell));
        if (word.startsWith("confirmed") || DENIES.matcher(cell).find()) {
            return Optional.of(word.startsWith("confirmed"));
        }
        String name = Categories.name(cell);
        if (name.matches("I?(CR|PR|SD)|PD|NE") && !CellValues.isMissing(cell)) {
            return Optional.of(responds(cell));
        }
        boolean yes = name.equals("Y") || word.equals("x") || DateCell.of(cell).isDate();
        boolean inverted = key(column).matches(".*(un|not)confirm.*");
        return Optional.of(yes != inverted).filter(any -> yes || name.equals("N") || CellValues.isMissing(cell));
    }

    boolean responds(Patient patient) {
        return responds(patient.response());
    }

    boolean responds(String cell) {
        return responding.computeIfAbsent(cell, any -> categories.responds(Categories.name(cell)));
    }

    private String key(int column) {
        return headings().keys().get(column);
    }

    private Headings headings() {
        return table.header().headings();
    }
}
