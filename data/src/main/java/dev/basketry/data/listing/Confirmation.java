package dev.basketry.data.listing;

import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.DateCell;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Role;
import dev.basketry.data.table.Categories;
import dev.basketry.data.table.Contents;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Headings;
import dev.basketry.data.table.RowMistakes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The column of a listing that says whether each response was confirmed. */
final class Confirmation {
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
        return patients.stream()
                .map(patient -> {
                    if (column < 0 || !responds(patient)) {
                        return patient;
                    }
                    String cell = patient.row().cell(column);
                    Optional<Boolean> confirmed = confirms(column, cell);
                    // While a basket runs, the scan that confirms a response may be still to come.
                    if (Categories.name(cell).equals(Categories.PENDING)
                            || (CellValues.isMissing(cell)
                                    && confirmed.equals(Optional.of(false))
                                    && options.isRunning(options.status(patient.basket())))) {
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
    Optional<Problem> unheeded(List<Patient> patients) {
        if (headings().isGiven(Role.CONFIRMED) || isByName(patients)) {
            return Optional.empty();
        }
        List<Patient> responders = patients.stream().filter(this::responds).toList();
        Contents contents = table.header().contents();
        return table.header().unused().stream()
                .filter(column -> key(column).matches(".*(confirm|cnf).*|(resp|bor)?conf(fl|yn)?")
                        ? !contents.holdsCategories(column)
                        : responders.stream()
                                .map(patient -> patient.row().cell(column))
                                .anyMatch(cell -> cell.regionMatches(true, 0, "unconfirmed", 0, 11)
                                        || cell.equalsIgnoreCase("not confirmed")))
                .flatMap(column -> responders.stream()
                        .filter(patient ->
                                !confirms(column, patient.row().cell(column)).orElse(false))
                        .limit(1)
                        .map(patient -> table.at(
                                patient.row(),
                                column,
                                patient.about(),
                                Problem.of(
                                                "the column " + headings().quoted(column)
                                                        + " does not confirm this response",
                                                Phrase.of(
                                                        "Give {confirmed-column %s} to count only confirmed responses, or {confirmed-column none} to count all.",
                                                        headings().row().cell(column)))
                                        .coded("unconfirmed"))))
                .findFirst();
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
        if (word.matches("(un|not)?confirmed.*")) {
            return Optional.of(word.startsWith("confirmed"));
        }
        String name = Categories.name(cell);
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
