package dev.basketry.engine.tally;

/** What evaluation tallies. Each has a weighted sum and a sum of squares, for each scenario and perhaps each basket. */
enum Statistic {
    FALSE_POSITIVES,
    TRUE_POSITIVES,
    TRUE_LESS_FALSE_POSITIVES,
    ANY_FALSE_POSITIVE,
    FALSE_SHARE,
    ANY_TRUE_POSITIVE,
    POOR_FIT,
    CLAIM,
    REJECTION,
    EARLY_STOP,
    TOXICITY_STOP,
    SIZE,
    ERROR,
    SQUARED_ERROR,
    COVERED,
    BORROWED,
    CONSIDER,
    NO_GO;

    static final int COUNT = values().length;

    /** The key of the sum; the next is that of the squares. A statistic of the whole trial stands under basket 0. */
    @SuppressWarnings("EnumOrdinal") // the ordinal is the layout of the tally
    int key(int scenario, int basket, int baskets) {
        return 2 * ((scenario * baskets + basket) * COUNT + ordinal());
    }
}
