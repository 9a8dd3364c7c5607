package dev.basketry.data.listing;

import dev.basketry.core.Phrase;
import dev.basketry.core.Warning;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.result.Reconciliation;
import dev.basketry.data.result.Reconciliation.Meaning;
import dev.basketry.data.result.TrialData;
import dev.basketry.data.table.Categories;
import dev.basketry.data.table.DataTable;
import dev.basketry.engine.analysis.Enrolment;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.analysis.Readout;
import dev.basketry.engine.analysis.StatedStatus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Counts the patients of a listing by basket and by response, as of any data cut-off. */
final class PatientTally {
    private final DataTable table;
    private final DataOptions options;
    private final PatientDates dates;
    private final Optional<DataCutoff> cutoff;
    private final Categories categories;
    private final Map<String, String> categoryOfCell = new HashMap<>();

    PatientTally(DataTable table, DataOptions options, PatientDates dates, Optional<DataCutoff> cutoff) {
        this.table = table;
        this.options = options;
        this.dates = dates;
        this.cutoff = cutoff;
        categories = new Categories(options.responses());
    }

    /** It adds to the rows that were dropped, and to the warnings. */
    TrialData of(
            Map<String, List<Patient>> baskets,
            Map<String, Integer> dropped,
            int patientsRead,
            List<Warning> warnings) {
        List<Observation> observations = new ArrayList<>();
        List<EnrolmentOrder> orders = new ArrayList<>();

        Map<String, Integer> rows = new HashMap<>();
        Map<String, int[]> byCategory = new TreeMap<>(Categories.order());
        baskets.forEach((name, listed) -> {
            List<Patient> own = asOfCutoff(listed, dropped);
            Optional<StatedStatus> status = options.status(name);
            boolean waits = !options.givesUpOnPending(status);
            boolean open = waits
                    && (options.isRunning(status)
                            || own.stream().anyMatch(patient -> meaning(category(patient)) == Meaning.PENDING));
            List<EnrolmentOrder.Entry> entries = new ArrayList<>();
            int blank = 0;
            for (Patient patient : own) {
                String category = category(patient, open);
                Meaning meaning = meaning(category);
                byCategory.computeIfAbsent(category, first -> new int[baskets.size()])[observations.size()]++;
                if (meaning != Meaning.DROPPED) {
                    entries.add(new EnrolmentOrder.Entry(
                            meaning, dates.place(patient), cutoff.map(day -> day.knownOn(patient))));
                    blank += !open && categories.isBlank(patient.response(), category) ? 1 : 0;
                }
            }
            int pending = EnrolmentOrder.count(entries, Meaning.PENDING);
            Observation counted =
                    Observation.of(name, entries.size() - pending, EnrolmentOrder.count(entries, Meaning.RESPONSE));

            EnrolmentOrder order = new EnrolmentOrder(entries);
            orders.add(order);
            observations.add(ToxicityColumn.of(table)
                    .map(column -> counted.withToxicities(column.tally(own, dates, cutoff)))
                    .orElse(counted)
                    .withEnrolment(
                            new Enrolment(pending, blank, order::amongFirst, look -> order.trialAt(look, orders))));
            rows.put(name, listed.get(0).row().number());
        });
        List<Reconciliation.Category> listed = list(byCategory, dropped, warnings);
        cutoff.flatMap(DataCutoff::warning).ifPresent(warnings::add);
        int kept = observations.stream().mapToInt(Observation::patients).sum();
        return new TrialData(
                table.source(),
                observations,
                rows,
                table.header().inWords() + dates.inWords(),
                Optional.of(new Reconciliation(
                        table.rows().size(), kept, dropped, listed, patientsRead, cutoff.map(DataCutoff::day))),
                warnings);
    }

    private List<Patient> asOfCutoff(List<Patient> listed, Map<String, Integer> dropped) {
        List<Patient> own = cutoff.map(day -> listed.stream()
                        .filter(day::hasEnrolled)
                        .map(day::asOfThen)
                        .toList())
                .orElse(listed);
        if (own.size() < listed.size()) {
            dropped.merge("enrolled after the data cut-off", listed.size() - own.size(), Integer::sum);
        }
        return own;
    }

    private List<Reconciliation.Category> list(
            Map<String, int[]> byCategory, Map<String, Integer> dropped, List<Warning> warnings) {
        List<Reconciliation.Category> listed = new ArrayList<>();
        byCategory.forEach((name, counts) -> {
            listed.add(new Reconciliation.Category(
                    name, meaning(name), IntStream.of(counts).boxed().toList()));
            int total = IntStream.of(counts).sum();
            if (meaning(name) == Meaning.DROPPED || meaning(name) == Meaning.PENDING) {
                dropped.merge(
                        meaning(name) == Meaning.DROPPED ? "not evaluable" : "response pending", total, Integer::sum);
            } else if (name.equals(Categories.MISSING)) {
                warnings.add(Warning.of(
                        "missing_response",
                        table.source() + ": the response is missing for " + total
                                + " of the patients, who count as not evaluable.",
                        options.readout() == Readout.FINAL
                                ? Phrase.NONE
                                : Phrase.of(
                                        "If it is pending, give {interim}, or mark the basket open with {status}.")));
            }
        });
        return listed;
    }

    private String category(Patient patient) {
        return categoryOfCell.computeIfAbsent(patient.response(), Categories::name);
    }

    /** A missing response is pending while its basket is open, and a pending one is missing once the trial is over. */
    private String category(Patient patient, boolean open) {
        String name = category(patient);
        if (open && categories.isBlank(patient.response(), name)) {
            return Categories.PENDING;
        }
        return !open && meaning(name) == Meaning.PENDING && meaning(Categories.MISSING) != Meaning.PENDING
                ? Categories.MISSING
                : name;
    }

    private Meaning meaning(String category) {
        return categories.meaning(category).orElseThrow();
    }
}
