package dev.basketry.data.cells;

import java.time.LocalDate;

/** The days that a date may mean: one, or all of a month or a year for a partial date. */
public record Days(LocalDate first, LocalDate last) {
    public static Days of(LocalDate day) {
        return new Days(day, day);
    }

    /** Whether all of them are on or before a day. */
    public boolean areBy(LocalDate day) {
        return !last.isAfter(day);
    }

    public boolean areAfter(LocalDate day) {
        return first.isAfter(day);
    }

    public boolean straddle(LocalDate day) {
        return !areBy(day) && !areAfter(day);
    }

    public Days plus(long days) {
        return new Days(first.plusDays(days), last.plusDays(days));
    }
}
