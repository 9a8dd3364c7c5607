package dev.basketry.data.table;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.data.cells.CellValues;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Gathers the mistakes in a table's rows, and gives one message for each cause. */
public final class RowMistakes {
    private static final Pattern PARTICULARS = Pattern.compile("'.*'|\\d+");

    private record Entry(Row row, int column, String about, Problem problem) {}

    private final DataTable table;
    private final Map<String, List<Entry>> byCause = new LinkedHashMap<>();

    public RowMistakes(DataTable table) {
        this.table = table;
    }

    /** Mistakes have one cause if they differ only in their values. The column is -1 for a whole row. */
    public void add(Row row, int column, String about, Problem problem) {
        add(column + PARTICULARS.matcher(problem.cause()).replaceAll(""), row, column, about, problem);
    }

    public void add(String cause, Row row, int column, String about, Problem problem) {
        byCause.computeIfAbsent(cause, first -> new ArrayList<>()).add(new Entry(row, column, about, problem));
    }

    /** Reads a cell, and notes its refusal. */
    public <T> Optional<T> attempt(Row row, int column, String about, Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (InvalidInputException e) {
            e.problems().forEach(problem -> add(row, column, about, problem));
            return Optional.empty();
        }
    }

    public List<Problem> list() {
        return byCause.values().stream()
                .sorted(Comparator.comparingInt(entries -> entries.get(0).row().number()))
                .map(this::mistake)
                .toList();
    }

    private Problem mistake(List<Entry> entries) {
        Entry first = entries.get(0);
        List<String> others = entries.stream()
                .filter(entry -> entry.row().number() != first.row().number())
                .map(entry -> entry.row().number()
                        + (entry.about().isEmpty() ? "" : " (" + CellValues.shortened(entry.about()) + ")"))
                .distinct()
                .toList();
        String likewise = others.isEmpty() ? "" : "; likewise in " + CellValues.rows(others);
        return table.at(
                first.row(),
                first.column(),
                first.about(),
                first.problem()
                        .worded(
                                Phrase.of("%s%s", first.problem().what(), likewise),
                                first.problem().fix()));
    }
}
