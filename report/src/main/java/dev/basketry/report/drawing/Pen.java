package dev.basketry.report.drawing;

import java.util.List;

/**
 * How a line is drawn.
 *
 * @param dashes the lengths of its strokes and gaps in turn; empty for a solid line
 */
public record Pen(int colour, double width, List<Integer> dashes) {
    public static final Pen NONE = of(Colours.NONE, 0);

    /** For a limit, or a rate to compare with. */
    public static final Pen REFERENCE = of(Colours.INK, 1, 4, 3);

    private static final List<Pen> SERIES = List.of(
            of(Colours.BLUE, 2),
            of(Colours.RED, 2, 7, 3),
            of(Colours.GREEN, 2.2, 2, 2),
            of(Colours.INK, 1.4, 9, 3, 2, 3),
            of(Colours.PURPLE, 2, 12, 4),
            of(Colours.AMBER, 2, 4, 2, 1, 2),
            of(Colours.SKY, 2.4, 1, 4));

    public static Pen of(int colour, double width, Integer... dashes) {
        return new Pen(colour, width, List.of(dashes));
    }

    /** The pen of a series. Colour and dashes both tell the first seven apart, and later ones pair them anew. */
    public static Pen series(int index) {
        Pen pen = SERIES.get(index % SERIES.size());
        return new Pen(pen.colour, pen.width, SERIES.get((index + index / SERIES.size()) % SERIES.size()).dashes);
    }
}
