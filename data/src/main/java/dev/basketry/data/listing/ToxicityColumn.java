package dev.basketry.data.listing;

import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.options.Role;
import dev.basketry.data.result.Reconciliation.Meaning;
import dev.basketry.data.table.Categories;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.RowMistakes;
import dev.basketry.engine.analysis.Toxicities;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The column of a listing that says whether each patient had a toxicity. A toxicity is counted as a response is. */
record ToxicityColumn(int column) {

    static Optional<ToxicityColumn> of(DataTable table) {
        return Optional.of(new ToxicityColumn(table.header().column(Role.TOXICITY)))
                .filter(found -> found.column >= 0);
    }

    void check(List<Patient> patients, RowMistakes mistakes) {
        patients.stream()
                .filter(patient -> meaning(patient).isEmpty())
                .forEach(
                        patient -> mistakes.add(
                                "toxicity",
                                patient.row(),
                                column,
                                patient.about(),
                                Problem.of(
                                        "'" + CellValues.shortened(patient.cell(column))
                                                + "' does not say whether the patient had a toxicity",
                                        Phrase.of(
                                                "Write yes, no or pending, by the protocol's definition of a toxicity, or name another column with {toxicity-column}."))));
    }

    /** An empty cell is no word that there was none. */
    private Optional<Meaning> meaning(Patient patient) {
        String name =
                CellValues.isMissing(patient.cell(column)) ? Categories.PENDING : Categories.name(patient.cell(column));
        return Optional.ofNullable(
                Map.of("Y", Meaning.RESPONSE, "N", Meaning.NO_RESPONSE, Categories.PENDING, Meaning.PENDING)
                        .get(name));
    }

    /** Every patient who was treated counts, whether or not the response can be evaluated. */
    Toxicities tally(List<Patient> basket, PatientDates dates, Optional<DataCutoff> cutoff) {
        List<EnrolmentOrder.Entry> entries = basket.stream()
                .map(patient -> {
                    Meaning listed = meaning(patient).orElseThrow();
                    return new EnrolmentOrder.Entry(
                            cutoff.map(day -> day.toxicityAsOfThen(patient, listed))
                                    .orElse(listed),
                            dates.place(patient),
                            Optional.empty());
                })
                .toList();
        return new Toxicities(
                EnrolmentOrder.count(entries, Meaning.RESPONSE),
                entries.size(),
                EnrolmentOrder.count(entries, Meaning.PENDING),
                new EnrolmentOrder(entries)::amongFirst);
    }
}
