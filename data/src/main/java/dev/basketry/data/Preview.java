package dev.basketry.data;

import dev.basketry.core.InvalidInputException;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.files.Grid;
import dev.basketry.data.input.InputFile;
import dev.basketry.data.listing.PatientDates;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Role;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Row;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The top of a data file and what each column is taken for. A file that cannot be read into counts has one too.
 *
 * @param rows the header, or else the first row, and the few below it
 * @param rowsBelow how many rows there are below that
 * @param roles the columns, from 0, by the options that would name them
 * @param categories the columns that count a category of response
 */
public record Preview(
        List<Line> rows, int rowsBelow, boolean listsPatients, Map<String, Integer> roles, Set<Integer> categories) {
    private static final int ROWS = 6;

    /** A row, by the number that messages give it. */
    public record Line(int number, List<String> cells) {}

    public static Preview of(InputFile input, DataOptions options) {
        Grid grid = Grid.of(input, options);
        return DataTable.find(grid.source(), grid.rows(), options)
                .map(table -> new Preview(
                        lines(Stream.concat(Stream.of(table.header().row()), table.rows().stream())),
                        table.rows().size(),
                        table.header().listsPatients(),
                        roles(table, options),
                        table.header().counts().categories().keySet()))
                .orElseGet(() -> new Preview(
                        lines(grid.rows().stream()), Math.max(0, grid.rows().size() - 1), false, Map.of(), Set.of()));
    }

    private static List<Line> lines(Stream<Row> rows) {
        return rows.limit(ROWS)
                .map(row -> new Line(
                        row.number(),
                        row.cells().stream().map(CellValues::shortened).toList()))
                .toList();
    }

    private static Map<String, Integer> roles(DataTable table, DataOptions options) {
        Map<Role, Integer> roles = new EnumMap<>(Role.class);
        try {
            roles.putAll(table.header().listsPatients() ? PatientDates.roles(table, options) : Map.of());
        } catch (InvalidInputException inDoubt) {
            // The reading itself will say why.
        }
        roles.putAll(table.header().roles());
        for (Role role : options.columns().keySet()) {
            table.header().headings().candidates(role).stream()
                    .findFirst()
                    .ifPresent(column -> roles.put(role, column));
        }
        Map<String, Integer> byOption = new LinkedHashMap<>();
        roles.forEach((role, column) -> byOption.put(role.optionName(), column));
        return byOption;
    }
}
