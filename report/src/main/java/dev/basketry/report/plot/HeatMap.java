package dev.basketry.report.plot;

import dev.basketry.report.drawing.Box;
import dev.basketry.report.drawing.Canvas;
import dev.basketry.report.drawing.Colours;
import dev.basketry.report.drawing.Hint;
import dev.basketry.report.drawing.Pen;
import dev.basketry.report.drawing.Style;
import dev.basketry.report.drawing.Type;

/** Shaded cells of one size. */
record HeatMap(Canvas canvas, double left, double top, double cellWidth, double cellHeight) {
    static final Style CHOSEN = Style.outlined(Pen.of(Colours.AMBER, 2.5));

    /** The colour scale, along the top. Returns where it ends. */
    static double scale(Canvas canvas, double left, String name, String low, String high) {
        double start = left + Type.BOLD.width(name) + Type.PLAIN.width(low) + 18;
        canvas.text(left, 12, name, Type.BOLD);
        canvas.text(start - 6, 12, low, Type.PLAIN.right());
        for (int k = 0; k < 40; k++) {
            canvas.box(
                    new Box(start + 4 * k, 6, k < 39 ? 4.5 : 4, 12), Style.filled(Colours.shade(k / 39.0)), Hint.NONE);
        }
        canvas.box(new Box(start, 6, 160, 12), Style.outlined(Pen.of(Colours.RULE, 1)), Hint.NONE);
        canvas.text(start + 166, 12, high, Type.PLAIN);
        return start + 190 + Type.PLAIN.width(high);
    }

    Box box(int row, int column) {
        return new Box(left + column * cellWidth, top + row * cellHeight, cellWidth, cellHeight);
    }

    /** Shades a cell. Returns whether its text fitted in it. */
    boolean cell(Box box, double share, String text, Hint hint) {
        canvas.box(box, Style.of(Colours.shade(share), cellWidth > 5 ? Pen.of(Colours.WHITE, 0.8) : Pen.NONE), hint);
        Type type = Type.PLAIN.sized(11).centred().coloured(Colours.inkOn(share));
        boolean fits = type.width(text) + 4 < cellWidth && cellHeight >= Type.LINE;
        canvas.text(box.centre().x(), box.centre().y(), fits ? text : "", type);
        return fits;
    }
}
