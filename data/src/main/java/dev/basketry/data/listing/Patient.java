package dev.basketry.data.listing;

import dev.basketry.data.table.Row;
import java.util.List;
import java.util.stream.Stream;

/**
 * A patient of a listing, with the one row that speaks for them.
 *
 * @param id empty where the listing has none
 * @param response the cell; empty if the filters left them no row
 * @param forms the patient's rows, where each holds the fields of one form; else empty
 */
record Patient(Row row, String id, String basket, String response, List<Row> forms) {

    /** A field of the patient, on whichever form it stands. */
    String cell(int column) {
        return Stream.concat(Stream.of(row), forms.stream())
                .map(each -> each.cell(column))
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
    }

    Patient withResponse(String other) {
        return new Patient(row, id, basket, other, forms);
    }

    /** As a message names them. */
    String about() {
        return id.isEmpty() ? "" : "patient " + id;
    }
}
