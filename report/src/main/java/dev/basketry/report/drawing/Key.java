package dev.basketry.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The key along the top of a picture. */
public final class Key {
    private record Entry(String label, double width, Consumer<Point> sample) {}

    private final Canvas canvas;
    private final List<Entry> entries = new ArrayList<>();

    public Key(Canvas canvas) {
        this.canvas = canvas;
    }

    public Key box(String label, Style style) {
        return add(label, 18, at -> canvas.box(new Box(at.x(), at.y() - 6, 12, 12), style, Hint.NONE));
    }

    public Key dot(String label, Style style) {
        return add(label, 18, at -> canvas.dot(new Point(at.x() + 7, at.y()), 9, style, Hint.NONE));
    }

    public Key line(String label, Pen pen) {
        return add(label, 34, at -> canvas.line(at.x(), at.y(), at.x() + 28, at.y(), pen));
    }

    public Key slash(String label) {
        return add(label, 18, at -> canvas.line(at.x(), at.y() + 6, at.x() + 12, at.y() - 6, Pen.of(Colours.INK, 1.5)));
    }

    /** Takes back the last entry, unless the picture has what it explains. */
    public Key onlyIf(boolean shown) {
        if (!shown) {
            entries.remove(entries.size() - 1);
        }
        return this;
    }

    private Key add(String label, double width, Consumer<Point> sample) {
        entries.add(new Entry(label, width, sample));
        return this;
    }

    /** Returns where the picture may start below it. */
    public double draw(double left) {
        double x = left;
        double top = 5;
        double bottom = -2;
        for (Entry entry : entries) {
            Type.Lines label = Type.PLAIN.below().wrap(entry.label(), Canvas.WIDTH - left - 40);
            double width = entry.width() + label.width();
            if (x > left && x + width > Canvas.WIDTH - 2) {
                x = left;
                top = bottom + 3;
            }
            entry.sample().accept(new Point(x, top + Type.LINE / 2));
            canvas.text(x + entry.width(), top, label);
            bottom = Math.max(bottom, top + label.height());
            x += width + 22;
        }
        return bottom + 14;
    }
}
