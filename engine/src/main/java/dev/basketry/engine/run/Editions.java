package dev.basketry.engine.run;

/** The editions of the rules by which the engine auto chooses. A stored study that names one keeps its figures. */
public final class Editions {
    /** A method is calibrated exactly only if it can be evaluated exactly, and independent baskets are listed like any others. */
    public static final int FIRST = 1;

    /** The edition of a study that names none. */
    public static final int NEWEST = 2;

    private Editions() {}
}
