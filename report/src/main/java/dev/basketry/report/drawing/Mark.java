package dev.basketry.report.drawing;

import java.util.List;

/** One thing in a picture, at its final place. */
sealed interface Mark {
    /** Straight lines through some points, and back to the first if it is closed. */
    record Path(List<Point> points, boolean closed, Style style, Hint hint) implements Mark {}

    record Disc(Point centre, double radius, Style style, Hint hint) implements Mark {}

    /** One line of text. The point is on its baseline. */
    record Words(Point at, String text, Type type) implements Mark {}
}
