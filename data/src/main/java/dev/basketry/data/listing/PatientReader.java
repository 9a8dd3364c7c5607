package dev.basketry.data.listing;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.TotalNames;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Role;
import dev.basketry.data.result.TrialData;
import dev.basketry.data.table.BasketNames;
import dev.basketry.data.table.Categories;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Row;
import dev.basketry.data.table.RowMistakes;
import dev.basketry.data.table.RowSieve;
import dev.basketry.engine.analysis.Observation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a table with a row for each patient, such as CDISC ADaM ADRS, and accounts for every row and patient. */
public final class PatientReader {
    private static final int CATEGORIES_TOLD_APART = 4;

    private final DataTable table;
    private final DataOptions options;
    private final Categories categories;
    private final RowMistakes mistakes;
    private final List<Warning> warnings = new ArrayList<>();
    private final Map<String, String> categoryOfCell = new HashMap<>();

    public PatientReader(DataTable table, DataOptions options) {
        this.table = table;
        this.options = options;
        categories = new Categories(options.responses());
        mistakes = new RowMistakes(table);
    }

    public TrialData read() {
        RowSieve sieve = new RowSieve(table, options, mistakes);
        List<Row> rows = sieve.sift(new ListingNotes(table)::reason);
        warnings.addAll(sieve.warnings());
        if (!table.header().has(Role.SUBJECT) && !table.header().headings().isDeclined(Role.SUBJECT)) {
            warnings.add(Warning.of(
                    "no_ids", table.source() + ": there is no column of ids, so each row is taken for one patient."));
        }
        Selection selection = new Selection(table, options, rows, mistakes, warnings);
        Confirmation confirmation = new Confirmation(table, options);
        List<Patient> selected = selection.select();
        List<Patient> patients = confirmation.applied(selected, mistakes);
        checkIds(patients);
        checkResponses(selected);
        ToxicityColumn.of(table).ifPresent(column -> column.check(patients, mistakes));
        Map<String, List<Patient>> baskets = baskets(patients);
        PatientDates dates = new PatientDates(
                table, options, patients.stream().map(Patient::row).toList());
        dates.check(patients, mistakes, warnings);
        Set<String> seen = Set.copyOf(categoryOfCell.values());
        InvalidInputException.throwIfAny(Stream.concat(categories.problems(seen).stream(), mistakes.list().stream())
                .toList());
        Optional<DataCutoff> cutoff = DataCutoff.of(table, dates, options, patients);
        InvalidInputException.throwIfAny(Stream.concat(
                        confirmation
                                .unheeded(
                                        selected,
                                        cell -> cutoff.filter(day -> day.mayFollow(cell))
                                                .isPresent())
                                .stream(),
                        new ColumnsBesidePatients(table, selection.filters(), selected)
                                .problems(confirmation::responds))
                .toList());
        cutoff.ifPresent(
                day -> day.check(patients, ParameterColumn.of(table).isPresent() || confirmation.isRequired(selected)));
        warnings.addAll(categories.warnings(seen));
        Map<String, Integer> dropped = sieve.counts();
        dropped.putAll(selection.dropped());
        return new PatientTally(table, options, dates, cutoff).of(baskets, dropped, selection.patientsRead(), warnings);
    }

    private void checkIds(List<Patient> patients) {
        int column = table.header().column(Role.SUBJECT);
        for (Patient patient : column < 0 ? List.<Patient>of() : patients) {
            mistakes.attempt(patient.row(), column, "", () -> {
                CellValues.checkValue("the subject", patient.id());
                if (CellValues.isMissing(patient.id())) {
                    throw new InvalidInputException(Problem.of(
                            "the subject is missing",
                            Phrase.of("Give each patient's id, or leave the row out with {skip-row}.")));
                }
                return patient;
            });
        }
    }

    private String category(Patient patient) {
        return categoryOfCell.computeIfAbsent(patient.response(), Categories::name);
    }

    private void checkResponses(List<Patient> patients) {
        int column = table.header().column(Role.RESPONSE);
        List<Patient> unknown = patients.stream()
                .filter(patient -> categories.meaning(category(patient)).isEmpty())
                .toList();
        List<String> values = unknown.stream().map(this::category).distinct().toList();
        String all = CellValues.listed(unknown.stream()
                .map(patient -> "'" + CellValues.shortened(patient.response()) + "'")
                .distinct()
                .toList());
        Problem codes = Problem.of(
                        "the responses are codes whose meaning the file does not give, such as " + all,
                        Phrase.of(
                                "Say what each means, as in {responding 1,2} {not-responding 3,4} {not-evaluable 5}, or export the labels."))
                .coded("unknown_category");
        Phrase remedy = Phrase.of(
                "Correct it, or list it under {also-responding}, {not-responding}, {not-evaluable} or {pending}.");
        Problem many = Problem.of(
                        "unknown response categories " + all,
                        Phrase.of("%s {response-column} names another column.", remedy))
                .coded("unknown_category");
        boolean coded = values.stream().allMatch(value -> value.matches("\\d{1,2}"));
        for (Patient patient : unknown) {
            boolean valued = mistakes.attempt(patient.row(), column, patient.about(), () -> {
                        CellValues.checkValue("the response", patient.response());
                        return patient;
                    })
                    .isPresent();
            if (valued && (coded || values.size() > CATEGORIES_TOLD_APART)) {
                mistakes.add("categories", patient.row(), column, patient.about(), coded ? codes : many);
            } else if (valued) {
                String cause = "unknown response category '" + CellValues.shortened(patient.response()) + "'";
                mistakes.add(
                        category(patient),
                        patient.row(),
                        column,
                        patient.about(),
                        Problem.of(cause, remedy).coded("unknown_category"));
            }
        }
    }

    /** The patients of each basket, under the study's spelling of its name or else the commonest. */
    private Map<String, List<Patient>> baskets(List<Patient> patients) {
        Map<String, String> keys = new HashMap<>();
        Map<String, List<Patient>> byKey = new LinkedHashMap<>();
        for (Patient patient : patients) {
            mistakes.attempt(
                            patient.row(),
                            table.header().column(Role.BASKET),
                            patient.about(),
                            () -> keys.computeIfAbsent(patient.basket(), this::basketKey))
                    .ifPresent(key -> byKey.computeIfAbsent(key, first -> new ArrayList<>())
                            .add(patient));
        }
        Map<String, List<Patient>> byName = new LinkedHashMap<>();
        for (List<Patient> own : byKey.values()) {
            Map<String, String> spellings = new HashMap<>();
            Map<String, Integer> uses = new LinkedHashMap<>();
            own.forEach(patient -> uses.merge(
                    spellings.computeIfAbsent(Observation.key(patient.basket()), first -> patient.basket()),
                    1,
                    Integer::sum));
            String name = Collections.max(
                    uses.keySet(),
                    Comparator.comparing(options::vouchesFor).thenComparing(each -> uses.getOrDefault(each, 0)));
            if (uses.size() > 1) {
                warnings.add(Warning.of(
                        "names_joined",
                        table.source() + ": "
                                + CellValues.listed(uses.keySet().stream()
                                        .map(each -> "'" + each + "'")
                                        .toList())
                                + " are read as one basket.",
                        Phrase.of("To keep one apart, give it another name with {rename}.")));
            }
            byName.put(name, own);
        }
        return byName;
    }

    private String basketKey(String name) {
        if (TotalNames.isTotal(BasketNames.read(name, options)) && !options.vouchesFor(name)) {
            throw new InvalidInputException(Problem.of(
                    "'" + name + "' is a total, not a basket",
                    Phrase.of("Leave such rows out with {where}, or name it with {not-total} if it is a basket.")));
        }
        // Two of the study's baskets stay apart, however alike their names are.
        String key = BasketNames.key(name);
        long planned = options.plannedBaskets().stream()
                .filter(other -> BasketNames.key(other).equals(key))
                .count();
        return planned > 1 ? Observation.key(name) : key;
    }
}
