package dev.basketry.data.cells;

import java.util.Locale;

/** The order of the parts in a date that is all figures, such as 01/02/25. */
public enum DateOrder {
    DMY(2, 1, 0),
    MDY(2, 0, 1),
    YMD(0, 1, 2);

    // The place of each part.
    public final int year;
    public final int month;
    public final int day;

    DateOrder(int year, int month, int day) {
        this.year = year;
        this.month = month;
        this.day = day;
    }

    /** As the option takes it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
