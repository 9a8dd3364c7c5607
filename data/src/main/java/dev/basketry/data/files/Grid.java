package dev.basketry.data.files;

import dev.basketry.core.Place;
import dev.basketry.data.input.InputFile;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Row;
import java.util.List;
import java.util.function.Consumer;

/**
 * The rows of a file, before a header has been found among them.
 *
 * @param source the file's name, with its sheet if it has one
 * @param check refuses the table that they make, for what only the file's format can show
 */
public record Grid(String source, List<Row> rows, Consumer<DataTable> check) {
    Grid(String source, List<Row> rows) {
        this(source, rows, table -> {});
    }

    /** The format is told from the contents. */
    public static Grid of(InputFile input, DataOptions options) {
        if (Workbook.isOne(input)) {
            return Workbook.grid(input, options);
        }
        if (SasTransport.isOne(input)) {
            return new SasTransport(input, options).grid();
        }
        if (options.file().sheet().isPresent()) {
            throw Place.option("sheet").refusal(input.name() + " is not a workbook", "Leave the option out.");
        }
        return SasDataSet.isOne(input) ? SasDataSet.grid(input, options) : new DelimitedText(input, options).grid();
    }

    public DataTable table(DataOptions options) {
        DataTable table = DataTable.of(source, rows, options);
        check.accept(table);
        return table;
    }
}
