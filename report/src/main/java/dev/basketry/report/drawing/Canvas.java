package dev.basketry.report.drawing;

import dev.basketry.report.text.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A picture under construction. Areas lie under lines, lines under points, and points under text. */
public final class Canvas {
    /** Of every picture. At the width of a page of text, 12 pixels are over 7 points. */
    public static final int WIDTH = 760;

    private final List<Mark> grid = new ArrayList<>();
    private final List<Mark> areas = new ArrayList<>();
    private final List<Mark> lines = new ArrayList<>();
    private final List<Mark> points = new ArrayList<>();
    private final List<Mark> texts = new ArrayList<>();

    Canvas() {}

    List<Mark> marks() {
        return Stream.of(grid, areas, lines, points, texts)
                .flatMap(List::stream)
                .toList();
    }

    public void text(double x, double y, String text, Type type) {
        text(x, y, new Type.Lines(List.of(UserText.label(text)), type));
    }

    public void text(double x, double y, Type.Lines text) {
        Type type = text.type();
        double baseline = Type.LINE / 2 + 0.35 * type.size() - type.down() * text.height();
        for (String line : text.lines()) {
            if (!line.isBlank()) {
                texts.add(new Mark.Words(
                        type.turned() ? new Point(x + baseline, y) : new Point(x, y + baseline), line, type));
            }
            baseline += Type.LINE;
        }
    }

    /** A faint line behind everything. */
    public void gridLine(Segment line) {
        Style faint = Style.outlined(Pen.of(Colours.PALE, 1));
        grid.add(new Mark.Path(List.of(line.from(), line.to()), false, faint, Hint.NONE));
    }

    public void line(double x1, double y1, double x2, double y2, Pen pen) {
        line(Segment.of(x1, y1, x2, y2), pen);
    }

    public void line(Segment line, Pen pen) {
        path(List.of(line.from(), line.to()), pen, Hint.NONE);
    }

    void path(List<Point> through, Pen pen, Hint hint) {
        lines.add(new Mark.Path(List.copyOf(through), false, Style.outlined(pen), hint));
    }

    public void box(Box box, Style style, Hint hint) {
        (style.fill() == Colours.NONE ? lines : areas).add(new Mark.Path(box.corners(), true, style, hint));
    }

    public void dot(Point centre, double size, Style style, Hint hint) {
        points.add(new Mark.Disc(centre, size / 2, style, hint));
    }

    public void square(Point centre, double size, Style style, Hint hint) {
        points.add(new Mark.Path(Box.around(centre, size).corners(), true, style, hint));
    }

    /** Marks a choice. */
    public void star(Point centre, double size, Hint hint) {
        List<Point> outline = IntStream.range(0, 10)
                .mapToObj(k -> {
                    double reach = size * (k % 2 == 0 ? 0.55 : 0.22);
                    return new Point(
                            centre.x() + reach * StrictMath.sin(k * Math.PI / 5),
                            centre.y() - reach * StrictMath.cos(k * Math.PI / 5));
                })
                .toList();
        points.add(new Mark.Path(outline, true, Style.of(Colours.AMBER, Pen.of(Colours.INK, 1)), hint));
    }
}
