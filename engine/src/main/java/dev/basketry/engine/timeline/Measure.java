package dev.basketry.engine.timeline;

import dev.basketry.engine.work.Tally;

/**
 * What is recorded of each trial, and where its sums lie in a tally. A key is the scenario, the measure, the basket,
 * an index such as that of a look, and a field: a count, a sum, a sum of squares, or a bin of a histogram.
 */
enum Measure {
    DURATION(10_000),
    PATIENTS(10_000),
    CLOSES(1000),
    LOOK_MONTH(1000),
    LOOK_OVERRUN(0),

    OVERRUN(0),

    CUT_SHORT(0),
    EMPTY(0),

    // By the step of the calendar.
    ARRIVED(0),
    ENDED(0);

    /** Where the sums of the verdicts lie in the same tally, at each set of cutoffs. */
    static long firstKeyOfVerdicts(int set) {
        return (1L + set) << 60;
    }

    static final int SUM = 0;
    static final int SQUARES = 1;
    static final int FIRST_BIN = 2;
    static final int FIELDS = 1 << 22;

    private static final int BITS_OF_DIGITS = 14;
    private static final double HUNDREDTHS = 100;

    private final int binsPerDecade; // 0 where only the mean is wanted

    Measure(int binsPerDecade) {
        this.binsPerDecade = binsPerDecade;
    }

    /** The key of its first field. */
    @SuppressWarnings("EnumOrdinal") // a tally is only read by the version that wrote it
    long key(int scenario, int basket, int index) {
        return ((((long) scenario << 5 | ordinal()) << 6 | basket) << 17 | index) * FIELDS;
    }

    void add(Tally tally, int scenario, int basket, int index, double value) {
        long key = key(scenario, basket, index);
        if (value != 0) {
            tally.add(key + SUM, value);
            tally.add(key + SQUARES, value * value);
        }
        if (binsPerDecade > 0) {
            tally.add(key + FIRST_BIN + bin(value), 1);
        }
    }

    /** Rounding to a few digits keeps a histogram small for any number of trials, and a round month exact. */
    private int bin(double value) {
        int decades = 0;
        double digits = value * HUNDREDTHS;
        for (; digits >= binsPerDecade; decades++) {
            digits /= 10;
        }
        return decades << BITS_OF_DIGITS | (int) Math.round(digits);
    }

    static double valueOf(int bin) {
        return (bin & (1 << BITS_OF_DIGITS) - 1) * Math.pow(10, bin >> BITS_OF_DIGITS) / HUNDREDTHS;
    }
}
