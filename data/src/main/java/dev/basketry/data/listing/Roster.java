package dev.basketry.data.listing;

import com.google.common.collect.Sets;
import dev.basketry.core.Phrase;
import dev.basketry.core.Warning;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Role;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Row;
import dev.basketry.engine.analysis.Observation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;

/** Finds who the patients of a listing are: which rows are whose, and which basket each is in. */
final class Roster {
    private final DataTable table;
    private final DataOptions options;
    private final List<Warning> warnings;

    Roster(DataTable table, DataOptions options, List<Warning> warnings) {
        this.table = table;
        this.options = options;
        this.warnings = warnings;
    }

    /** The rows of each patient, in the file's order. A row with no id stands alone. */
    Collection<List<Row>> patients(List<Row> given) {
        List<Row> rows = filledDown(given);
        boolean restart = options.rows().idsRestart();
        if (!restart && idsRestart(rows)) {
            restart = true;
            warnings.add(Warning.of(
                    "ids_restart",
                    table.source()
                            + ": the ids begin afresh in each basket, so the same id in two baskets is taken for two patients.",
                    Phrase.of("{ids-restart} confirms that.")));
        }
        Map<List<String>, List<Row>> byPatient = new LinkedHashMap<>();
        for (Row row : rows) {
            List<String> key = CellValues.isMissing(table.cell(row, Role.SUBJECT))
                    ? List.of(String.valueOf(row.number()))
                    : List.of(id(row), restart ? basketKey(row) : "");
            byPatient.computeIfAbsent(key, first -> new ArrayList<>(1)).add(row);
        }
        return byPatient.values();
    }

    private String id(Row row) {
        return table.cell(row, Role.SUBJECT).toLowerCase(Locale.ROOT);
    }

    private String basketKey(Row row) {
        return Observation.key(options.basketName(table.cell(row, Role.BASKET)));
    }

    /** One patient in two baskets is a mistake. Numbers that restart show as one lowest id in every basket. */
    private boolean idsRestart(List<Row> rows) {
        Comparator<String> natural = Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
        Map<String, String> lowest = new HashMap<>();
        Map<String, Set<String>> baskets = new HashMap<>();
        for (Row row : rows) {
            if (!id(row).isEmpty() && !table.cell(row, Role.BASKET).isEmpty()) {
                String basket = basketKey(row);
                lowest.merge(basket, id(row), BinaryOperator.minBy(natural));
                baskets.merge(
                        id(row),
                        Set.of(basket),
                        (a, b) -> a.containsAll(b) || a.size() > 1
                                ? a
                                : Sets.union(a, b).immutableCopy());
            }
        }
        long shared = baskets.values().stream().filter(in -> in.size() > 1).count();
        // A single id in two baskets may as well be one patient entered twice.
        return lowest.size() > 1 && Set.copyOf(lowest.values()).size() == 1 && (shared > 1 || lowest.size() > 2);
    }

    /** Merged cells, once saved as text, name each basket on its first row alone. */
    private List<Row> filledDown(List<Row> rows) {
        List<String> named = rows.stream()
                .map(row -> table.cell(row, Role.BASKET))
                .filter(name -> !name.isEmpty())
                .toList();
        boolean grouped = !named.isEmpty()
                && !table.cell(rows.get(0), Role.BASKET).isEmpty()
                && rows.size() >= 2 * named.size()
                && Set.copyOf(named).size() == named.size()
                && table.header().headings().matching("redcap.*").isEmpty();
        if (!grouped) {
            return rows;
        }
        warnings.add(Warning.of(
                "filled_down",
                table.source() + ": each basket is named once, so the rows below its name are taken to be its own."));
        List<Row> filled = new ArrayList<>();
        String name = "";
        for (Row row : rows) {
            name = table.cell(row, Role.BASKET).isEmpty() ? name : table.cell(row, Role.BASKET);
            filled.add(row.with(table.header().column(Role.BASKET), name));
        }
        return filled;
    }

    /** The basket of a row, or else the one that the patient's other rows agree on. */
    String basket(Row row, List<Row> own) {
        String name = table.cell(row, Role.BASKET);
        if (name.isEmpty()) {
            List<String> others = own.stream()
                    .map(other -> table.cell(other, Role.BASKET))
                    .filter(other -> !other.isEmpty())
                    .distinct()
                    .toList();
            name = others.size() == 1 ? others.get(0) : name;
        }
        return options.basketName(name);
    }
}
