package dev.basketry.data.cells;

import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Pattern;

/** The programs that keep a date as a number, each with its day zero. */
public enum DayNumbers {
    SAS(LocalDate.of(1960, 1, 1)),
    R(LocalDate.EPOCH),
    SPREADSHEET(LocalDate.of(1899, 12, 30));

    public static final double SECONDS_IN_A_DAY = 86_400;
    private static final Pattern NUMBER = Pattern.compile("(\\d{5}|\\d{9,10})([.,]\\d+)?");
    /** From 2009 to 2050. To SAS and R, these days are still far off. */
    private static final Pattern OF_A_SPREADSHEET = Pattern.compile("(4\\d|5[0-4])\\d{3}([.,]\\d+)?");

    private final LocalDate zero;

    DayNumbers(LocalDate zero) {
        this.zero = zero;
    }

    /** Whether a cell could be a number of days, or of seconds for a date with a time. */
    public static boolean isOne(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    /** The day of such a number, if the user has said whose it is or it can only be a spreadsheet's. */
    public static Optional<LocalDate> read(String cell, Optional<DayNumbers> given) {
        Optional<DayNumbers> whose =
                OF_A_SPREADSHEET.matcher(cell).matches() ? Optional.of(SPREADSHEET) : given.filter(any -> isOne(cell));
        return whose.map(program -> {
            String whole = cell.replaceFirst("[.,].*", "");
            return program.day(Long.parseLong(whole) / (whole.length() > 5 ? SECONDS_IN_A_DAY : 1));
        });
    }

    public LocalDate day(double number) {
        return zero.plusDays((long) Math.floor(number));
    }
}
