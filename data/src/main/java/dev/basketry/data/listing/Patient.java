package dev.basketry.data.listing;

import dev.basketry.data.table.Row;

/**
 * A patient of a listing, with the one row that speaks for them.
 *
 * @param id empty where the listing has none
 * @param response the cell; empty if the filters left them no row
 */
record Patient(Row row, String id, String basket, String response) {
    Patient withResponse(String other) {
        return new Patient(row, id, basket, other);
    }

    /** As a message names them. */
    String about() {
        return id.isEmpty() ? "" : "patient " + id;
    }
}
