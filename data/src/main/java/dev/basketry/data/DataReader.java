package dev.basketry.data;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.CountCell;
import dev.basketry.data.counts.CountReader;
import dev.basketry.data.files.Grid;
import dev.basketry.data.files.SasDataSet;
import dev.basketry.data.files.SasTransport;
import dev.basketry.data.files.Workbook;
import dev.basketry.data.input.InputFile;
import dev.basketry.data.listing.PatientReader;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Role;
import dev.basketry.data.result.TrialData;
import dev.basketry.data.table.BasketNames;
import dev.basketry.data.table.DataTable;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.analysis.Readout;
import dev.basketry.engine.analysis.StatedStatus;
import dev.basketry.engine.study.Study;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a data file. It gives the clean file's counts, or every cause that keeps it from being sure of them. */
public final class DataReader {
    /** The largest data file. */
    public static final int MAX_BYTES = 16 << 20;

    private DataReader() {}

    public static TrialData read(InputFile input, DataOptions given) {
        DataTable table = Grid.of(input, given).table(given);
        List<Warning> warnings = new ArrayList<>(unusedOptions(table, given));
        DataOptions options = withPlannedNames(table, given, warnings);
        if (!table.header().listsPatients() && options.dates().cutoff().isPresent()) {
            throw Place.option("data-cutoff")
                    .refusal(
                            table.source() + " holds counts, which have no dates",
                            "Give a listing with a row for each patient, or leave the option out.");
        }
        TrialData data = table.header().listsPatients()
                ? new PatientReader(table, options).read()
                : new CountReader(table, options).read();
        if (data.baskets().isEmpty() || data.baskets().size() > Study.MAX_BASKETS) {
            throw Place.file(data.source())
                    .refusal(Problem.of(
                            "it has " + data.baskets().size() + " baskets below the header in row "
                                    + table.header().row().number(),
                            Phrase.of(
                                    "Give from 1 to %s, or name another column with {basket-column}.",
                                    Study.MAX_BASKETS)));
        }
        BasketNames.checkApart(data, options);
        return withStatuses(data, options)
                .withWarnings(pending(data))
                .withWarnings(encoding(input, data, options))
                .withWarnings(warnings);
    }

    /** Where the baskets are named, the plural of a name is that basket. */
    private static DataOptions withPlannedNames(DataTable table, DataOptions options, List<Warning> warnings) {
        Map<String, String> renamed = new HashMap<>(options.renamed());
        table.rows().stream()
                .map(row -> CountCell.withoutSize(table.cell(row, Role.BASKET)))
                .distinct()
                .limit(2L * Study.MAX_BASKETS)
                .forEach(name -> BasketNames.plannedForm(name, options)
                        .filter(planned -> renamed.putIfAbsent(Observation.key(name), planned) == null)
                        .ifPresent(planned -> warnings.add(Warning.of(
                                "names_joined",
                                table.source() + ": '" + name + "' is read as the basket " + planned + "."))));
        return options.withRenamed(renamed);
    }

    private static List<Warning> pending(TrialData data) {
        List<String> waiting = data.baskets().stream()
                .filter(row -> row.enrolment().pending() > 0)
                .map(row -> row.enrolment().pending() + " in " + row.name())
                .toList();
        return waiting.isEmpty()
                ? List.of()
                : List.of(Warning.of(
                        "pending",
                        "Patients whose response is pending are left out of n, and keep their basket open unless it has stopped: "
                                + String.join(", ", waiting) + ".",
                        Phrase.of("Mark those who will never be assessed as NE, or give {final}.")));
    }

    /** No file says which legacy code page it is in. Only names can come out wrong. */
    private static List<Warning> encoding(InputFile input, TrialData data, DataOptions options) {
        if (options.file().encoding().isPresent() || Workbook.isOne(input) || SasDataSet.isOne(input)) {
            return List.of();
        }
        Charset encoding =
                SasTransport.isOne(input) ? InputFile.WESTERN : input.encoding().orElseThrow();
        String legacy = encoding.name().startsWith("UTF-") ? "" : new String(input.bytes(), encoding);
        return data.baskets().stream()
                .map(Observation::name)
                .filter(name -> name.chars().anyMatch(c -> c > '~') && legacy.contains(name))
                .limit(1)
                .map(name -> Warning.of(
                        "guessed_encoding",
                        input.name() + " is not in UTF-8, and its encoding is taken to be " + encoding.name() + ".",
                        Phrase.of("If '%s' is misspelt, name the right one with {encoding}.", name)))
                .toList();
    }

    /** A slip in one of these would leave the data as they were, without a word. */
    private static List<Warning> unusedOptions(DataTable table, DataOptions options) {
        List<Warning> warnings = new ArrayList<>();
        options.renamed().keySet().stream()
                .filter(key -> table.rows().stream()
                        .map(row -> table.cell(row, Role.BASKET))
                        .flatMap(cell -> Stream.of(cell, CountCell.withoutSize(cell)))
                        .noneMatch(cell -> Observation.key(cell).equals(key)))
                .forEach(key -> warnings.add(
                        Warning.of("unused_option", Phrase.of("{rename}: no basket is called '%s'.", key))));
        options.rows().skipped().stream()
                .filter(number -> number > table.header().row().number()
                        && table.rows().stream().noneMatch(row -> row.number() == number))
                .sorted()
                .forEach(number -> warnings.add(
                        Warning.of("unused_option", Phrase.of("{skip-row}: row %s holds no data.", number))));
        return warnings;
    }

    private static TrialData withStatuses(TrialData data, DataOptions options) {
        Map<String, Observation> baskets = new LinkedHashMap<>();
        data.baskets().forEach(basket -> baskets.put(Observation.key(basket.name()), basket));
        // A listing has no row for a basket with no patients yet.
        if (data.reconciliation().isPresent()
                && options.readout() != Readout.UNSTATED
                && options.plannedBaskets().stream()
                        .map(Observation::key)
                        .toList()
                        .containsAll(baskets.keySet())) {
            options.plannedBaskets()
                    .forEach(planned -> baskets.putIfAbsent(Observation.key(planned), Observation.of(planned, 0, 0)));
        }
        List<Problem> problems = new ArrayList<>();
        options.statuses().forEach((name, text) -> {
            String key = Observation.key(name);
            options.plannedBaskets().stream()
                    .filter(planned -> Observation.key(planned).equals(key))
                    .filter(planned -> data.reconciliation().isPresent())
                    .forEach(planned -> baskets.putIfAbsent(key, Observation.of(planned, 0, 0)));
            try {
                StatedStatus status = CellValues.status(text);
                if (baskets.computeIfPresent(key, (same, basket) -> basket.withStatus(status)) == null) {
                    problems.add(Problem.unknown(
                            "basket",
                            name,
                            data.baskets().stream().map(Observation::name).toList()));
                }
            } catch (InvalidInputException e) {
                problems.addAll(e.problems());
            }
        });
        InvalidInputException.throwIfAny(
                problems.stream().map(Place.option("status")::problem).toList());
        return new TrialData(
                data.source(),
                List.copyOf(baskets.values()),
                data.rows(),
                data.reading(),
                data.reconciliation(),
                data.warnings());
    }
}
