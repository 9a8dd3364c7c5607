package dev.basketry.data.files;

import dev.basketry.data.table.Row;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** An open workbook of either kind. */
interface Book extends Closeable {
    /** Reads a sheet's first rows that hold anything. */
    interface Contents {
        List<Row> rows(int most) throws IOException;
    }

    /** One sheet. */
    record Tab(String name, boolean visible, Contents contents) {}

    List<Tab> tabs() throws IOException;
}
