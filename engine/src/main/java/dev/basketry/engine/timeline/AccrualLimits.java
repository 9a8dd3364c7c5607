package dev.basketry.engine.timeline;

import dev.basketry.engine.study.Accrual;

/** The range of an accrual that the calendar can follow. */
public final class AccrualLimits {
    /** The highest rate of a basket, in patients a month. */
    public static final int MAX_PER_MONTH = 100_000;

    /** The longest time that can be given. */
    public static final int MAX_MONTHS = 1200;

    // A basket that is slower still would take ages to fill, and is treated as one that never does.
    private static final double SLOWEST = 1e-4;

    private AccrualLimits() {}

    /** Whether a basket's rate is 0, or so near it that only a cap can close the basket. */
    public static boolean neverFills(Accrual accrual, int basket) {
        return accrual.perMonth().get(basket) < SLOWEST;
    }
}
