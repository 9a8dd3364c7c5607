package dev.basketry.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Labelled rows under the headings of their groups, laid out from the top down. */
public final class Rows {
    private static final double LABEL_WIDTH = 150;

    private final Canvas canvas;
    private final double step;
    private final List<Double> middles = new ArrayList<>();
    private double y;

    /** A row of one line is {@code step} high. */
    public Rows(Canvas canvas, double top, double step) {
        this.canvas = canvas;
        this.step = step;
        y = top;
    }

    public static Type.Lines label(String text) {
        return Type.PLAIN.wrap(text, LABEL_WIDTH);
    }

    /** Where a picture can start, to the right of these labels. */
    public static double margin(Stream<String> labels) {
        return labels.mapToDouble(text -> label(text).width()).max().orElse(0) + 26;
    }

    /** Starts a group, and returns where its rows start. */
    public double heading(String text) {
        y += middles.isEmpty() ? 0 : 6;
        canvas.line(0, y, Canvas.WIDTH, y, Pen.of(Colours.RULE, 0.7));
        if (!text.isEmpty()) {
            Type.Lines title = Type.BOLD.below().wrap(text, Canvas.WIDTH - 10);
            canvas.text(2, y + 5, title);
            y += title.height();
        }
        y += 6;
        return y;
    }

    /** Adds a row, with room for other text of this height. */
    public void add(String text, double room) {
        Type.Lines label = label(text);
        double height = Math.max(label.height(), room) + step - Type.LINE;
        canvas.text(14, y + height / 2, label);
        middles.add(y + height / 2);
        y += height;
    }

    /** Of a row, counted through all groups. */
    public double middle(int row) {
        return middles.get(row);
    }

    /** Of the group so far. */
    public double bottom() {
        return y + 6;
    }
}
