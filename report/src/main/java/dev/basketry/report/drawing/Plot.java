package dev.basketry.report.drawing;

import java.util.List;

/** What a chart shows, and the one way to draw it. */
public interface Plot {
    /** A named point that a later result can be shown beside. */
    record Pin(String label, double x, double y) {}

    /** Returns the height that it used. */
    double draw(Canvas canvas);

    /** How many groups or panels it has, between which it can be cut to fit a sheet of paper. Zero if it is empty. */
    default int divisions() {
        return 1;
    }

    /** A plot of only some of those. */
    default Plot part(int from, int to) {
        return this;
    }

    /** Whether it is cut only on paper, and stays whole on a screen and in a file of its own. */
    default boolean staysWhole() {
        return false;
    }

    default List<Pin> pins() {
        return List.of();
    }

    /** This plot, with those pins of an earlier one that have moved since. */
    default Plot beside(List<Pin> earlier) {
        return this;
    }
}
