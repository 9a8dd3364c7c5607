package dev.basketry.report.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tidy table for programs: one observation in each row, and numbers at full precision. */
public final class Sheet {
    private final String name;
    private final List<String> columns;
    private final List<List<@Nullable Object>> rows = new ArrayList<>();

    /** The name is that of the file, without {@code .csv}. */
    public Sheet(String name, String... columns) {
        this.name = name;
        this.columns = List.of(columns);
    }

    /** Adds a row of values, which are read as {@link Json} reads them. */
    public void add(@Nullable Object... values) {
        if (values.length != columns.size()) {
            throw new IllegalArgumentException(values.length + " values do not fit the columns " + columns);
        }
        rows.add(Arrays.stream(values).map(Json::plain).toList());
    }

    /** Adds a row whose first values it shares with others. */
    public void addAfter(List<Object> head, @Nullable Object... rest) {
        add(Stream.concat(head.stream(), Arrays.stream(rest)).toArray());
    }

    public String name() {
        return name;
    }

    public List<String> columns() {
        return columns;
    }

    public List<List<@Nullable Object>> rows() {
        return rows;
    }
}
