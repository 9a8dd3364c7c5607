package dev.basketry.tasks.figures;

import dev.basketry.engine.result.Estimate;
import dev.basketry.report.document.Json;
import dev.basketry.report.document.Sheet;
import dev.basketry.report.document.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of one kind of row. They make its table, its JSON and its CSV, so a column added here shows in all three.
 *
 * @param <R> a row
 */
public record Columns<R>(List<Column<R>> all) {
    @SafeVarargs
    @SuppressWarnings("varargs") // the array is only copied
    public static <R> Columns<R> of(Column<R>... columns) {
        return new Columns<>(List.of(columns));
    }

    public Columns<R> and(Columns<R> more) {
        return new Columns<>(Stream.concat(all.stream(), more.all.stream()).toList());
    }

    public Columns<R> and(Column<R> another) {
        return and(Columns.of(another));
    }

    /** These columns, and one that says "exact", or gives the largest standard error in the row. */
    public Columns<R> withPrecision() {
        return and(Column.words(
                "Precision", row -> Figures.precision(figures(row).allMatch(Column.Figure::exact), estimates(row))));
    }

    private Stream<Column.Figure> figures(R row) {
        return all.stream().flatMap(column -> column.figure(row).stream());
    }

    public Stream<Estimate> estimates(R row) {
        return figures(row).flatMap(figure -> figure.estimate().stream());
    }

    /** The columns that people see in a table of these rows. */
    public Columns<R> shownFor(List<R> rows) {
        return new Columns<>(all.stream().filter(column -> column.isShown(rows)).toList());
    }

    public List<String> headings() {
        return all.stream().map(Column::heading).toList();
    }

    public List<String> cells(R row) {
        return all.stream().map(column -> column.text(row)).toList();
    }

    public Table table(List<R> rows) {
        Columns<R> shown = shownFor(rows);
        return new Table(shown.headings(), rows.stream().map(shown::cells).toList());
    }

    /** Each heading that has a definition, with it. */
    public List<List<String>> terms() {
        return all.stream()
                .filter(column -> !column.definition().isEmpty())
                .map(column -> List.of(column.heading(), column.definition()))
                .toList();
    }

    /** Those as one paragraph. */
    public String legend() {
        return terms().stream()
                .map(term -> term.get(0) + ": " + term.get(1) + ".")
                .collect(Collectors.joining(" "));
    }

    public Json json(R row) {
        return json(row, false);
    }

    private Json json(R row, boolean everyError) {
        Json fields = new Json();
        all.forEach(column -> column.put(row, fields, everyError));
        return fields;
    }

    /** A list under each key, with a value for each row. */
    public Json byKey(List<R> rows) {
        Map<String, List<@Nullable Object>> lists = new LinkedHashMap<>();
        all.stream()
                .filter(column -> !column.key().isEmpty())
                .forEach(column -> lists.put(column.key(), new ArrayList<>()));
        rows.forEach(row -> json(row)
                .fields()
                .forEach((key, value) ->
                        lists.computeIfAbsent(key, first -> new ArrayList<>()).add(value)));
        return new Json().putAll(lists);
    }

    /**
     * A sheet with a column for each field that is not a list. The released columns come first, since programs may count
     * on their places.
     */
    public Sheet sheet(String name, List<String> released, List<R> rows) {
        List<Map<String, @Nullable Object>> fields =
                rows.stream().map(row -> json(row, true).fields()).toList();
        Set<String> keys = new LinkedHashSet<>(released);
        fields.forEach(row -> keys.addAll(row.keySet()));
        keys.removeIf(
                key -> fields.stream().anyMatch(row -> row.get(key) instanceof List || row.get(key) instanceof Map));
        Sheet sheet = new Sheet(name, keys.toArray(String[]::new));
        fields.forEach(row -> sheet.add(keys.stream().map(row::get).toArray()));
        return sheet;
    }

    /** Adds a line for each single number of a row, to a sheet that ends with the columns metric, value and se. */
    public void addMetrics(Sheet sheet, List<Object> head, R row) {
        Map<String, @Nullable Object> fields = json(row, true).fields();
        for (Column<R> column : all) {
            Object value = fields.get(column.key());
            if (value instanceof Number || column.figure(row).isPresent()) {
                sheet.addAfter(head, column.key(), value, fields.get(column.key() + "_se"));
            }
        }
    }
}
