package dev.basketry.tasks.data;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.design.Status;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.study.Study;
import dev.basketry.tasks.data.cells.CellValues;
import dev.basketry.tasks.data.cells.CountCell;
import dev.basketry.tasks.data.counts.CountReader;
import dev.basketry.tasks.data.files.DelimitedText;
import dev.basketry.tasks.data.files.SasDataSet;
import dev.basketry.tasks.data.files.SasTransport;
import dev.basketry.tasks.data.files.Workbook;
import dev.basketry.tasks.data.listing.PatientReader;
import dev.basketry.tasks.data.table.DataTable;
import dev.basketry.tasks.input.InputFile;
import dev.basketry.tasks.input.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a data file. It gives the clean file's counts, or every cause that keeps it from being sure of them. */
public final class DataReader {
    /** The largest data file. */
    public static final int MAX_BYTES = 16 << 20;

    private DataReader() {}

    public static TrialData read(InputFile input, DataOptions options) {
        DataTable table = table(input, options);
        if (!table.header().listsPatients() && options.dates().cutoff().isPresent()) {
            throw new InvalidInputException(Problem.at(
                    "--data-cutoff",
                    table.source() + " holds counts, which have no dates",
                    "Give a listing with a row for each patient, or leave the option out."));
        }
        TrialData data = table.header().listsPatients()
                ? new PatientReader(table, options).read()
                : new CountReader(table, options).read();
        if (data.baskets().isEmpty() || data.baskets().size() > Study.MAX_BASKETS) {
            throw Place.file(data.source())
                    .refusal(Problem.of(
                            "it has " + data.baskets().size() + " baskets below the header in row "
                                    + table.header().row().number(),
                            "Give from 1 to " + Study.MAX_BASKETS + ", or name another column with --basket-column."));
        }
        return withStatuses(data, options)
                .withWarnings(pending(data))
                .withWarnings(encoding(input, data, options))
                .withWarnings(unusedOptions(table, options));
    }

    private static DataTable table(InputFile input, DataOptions options) {
        if (Workbook.isOne(input)) {
            return new Workbook(input, options).table();
        }
        if (SasTransport.isOne(input)) {
            return new SasTransport(input, options).table();
        }
        if (options.file().sheet().isPresent()) {
            throw new InvalidInputException(
                    Problem.at("--sheet", input.name() + " is not a workbook", "Leave the option out."));
        }
        return SasDataSet.isOne(input) ? SasDataSet.table(input, options) : new DelimitedText(input, options).table();
    }

    private static List<String> pending(TrialData data) {
        List<String> waiting = data.baskets().stream()
                .map(Observation::name)
                .filter(name -> data.enrolment(name).pending() > 0)
                .map(name -> data.enrolment(name).pending() + " in " + name)
                .toList();
        return waiting.isEmpty()
                ? List.of()
                : List.of("Patients whose response is pending are left out of n, and their basket is open: "
                        + String.join(", ", waiting) + ". Mark those who will never be assessed as NE.");
    }

    /** No file says which legacy code page it is in. Only names can come out wrong. */
    private static List<String> encoding(InputFile input, TrialData data, DataOptions options) {
        if (options.file().encoding().isPresent() || Workbook.isOne(input) || SasDataSet.isOne(input)) {
            return List.of();
        }
        String western =
                SasTransport.isOne(input) || input.isLegacyText() ? new String(input.bytes(), InputFile.WESTERN) : "";
        return data.baskets().stream()
                .map(Observation::name)
                .filter(name -> name.chars().anyMatch(c -> c > '~') && western.contains(name))
                .limit(1)
                .map(name -> input.name() + " is not in UTF-8, so its encoding is taken to be Windows-1252. If '" + name
                        + "' is misspelt, name the right one, as in --encoding windows-1251.")
                .toList();
    }

    /** A slip in one of these would leave the data as they were, without a word. */
    private static List<String> unusedOptions(DataTable table, DataOptions options) {
        List<String> warnings = new ArrayList<>();
        options.renamed().keySet().stream()
                .filter(key -> table.rows().stream()
                        .map(row -> table.cell(row, Role.BASKET))
                        .flatMap(cell -> Stream.of(cell, CountCell.withoutSize(cell)))
                        .noneMatch(cell -> Observation.key(cell).equals(key)))
                .forEach(key -> warnings.add("--rename: no basket is called '" + key + "'."));
        options.rows().skipped().stream()
                .filter(number -> !table.transposed()
                        && number > table.header().row().number()
                        && table.rows().stream().noneMatch(row -> row.number() == number))
                .sorted()
                .forEach(number -> warnings.add("--skip-row: row " + number + " holds no data."));
        return warnings;
    }

    private static TrialData withStatuses(TrialData data, DataOptions options) {
        Map<String, Observation> baskets = new LinkedHashMap<>();
        data.baskets().forEach(basket -> baskets.put(Observation.key(basket.name()), basket));
        List<Problem> problems = new ArrayList<>();
        options.statuses().forEach((name, text) -> {
            String key = Observation.key(name);
            options.plannedBaskets().stream()
                    .filter(planned -> Observation.key(planned).equals(key))
                    .filter(planned -> data.reconciliation().isPresent())
                    .forEach(planned -> baskets.putIfAbsent(key, Observation.of(planned, 0, 0)));
            try {
                Status status = CellValues.status(text);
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
                problems.stream().map(problem -> problem.under("--status")).toList());
        return new TrialData(
                data.source(),
                List.copyOf(baskets.values()),
                data.enrolments(),
                data.rows(),
                data.reading(),
                data.reconciliation(),
                data.warnings());
    }
}
