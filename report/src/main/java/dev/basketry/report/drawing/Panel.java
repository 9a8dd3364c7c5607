package dev.basketry.report.drawing;

import java.util.ArrayList;
import java.util.List;

/** A part of a canvas with two scales. */
public record Panel(Canvas canvas, Box box, Axis x, Axis y) {
    private static final Pen FRAME = Pen.of(Colours.GREY, 1);
    private static final double TICK = 5;

    /** One with both its axes drawn. */
    public static Panel framed(Canvas canvas, Box box, Axis x, Axis y) {
        Panel panel = new Panel(canvas, box, x, y);
        panel.drawX();
        panel.drawY();
        return panel;
    }

    /** One for rows, which has only the axis along its foot. */
    public static Panel across(Canvas canvas, Box box, Axis x) {
        Panel panel = new Panel(canvas, box, x, Axis.of(0, 1, 1));
        panel.drawX();
        return panel;
    }

    /** Where the ticks and the name of the lower axis end. */
    public double foot() {
        return box.bottom() + 32 + (x.name().isEmpty() ? 0 : xName().height());
    }

    private Type.Lines xName() {
        return Type.AXIS.below().wrap(x.name(), box.width() + 20);
    }

    private void drawX() {
        canvas.line(box.left(), box.bottom(), box.right(), box.bottom(), FRAME);
        Axis fitted = x.within(box.width());
        for (double tick : fitted.ticks()) {
            canvas.line(px(tick), box.bottom(), px(tick), box.bottom() + TICK, FRAME);
            canvas.text(px(tick), box.bottom() + 15, fitted.label(tick), Type.PLAIN.centred());
            if (x.ruled()) {
                canvas.gridLine(Segment.of(px(tick), box.top(), px(tick), box.bottom()));
            }
        }
        canvas.text(box.centre().x(), box.bottom() + 26, xName());
    }

    private void drawY() {
        canvas.line(box.left(), box.top(), box.left(), box.bottom(), FRAME);
        for (double tick : y.ticks()) {
            canvas.line(box.left() - TICK, py(tick), box.left(), py(tick), FRAME);
            canvas.text(box.left() - 8, py(tick), y.label(tick), Type.PLAIN.right());
            if (y.ruled()) {
                canvas.gridLine(level(tick));
            }
        }
        canvas.text(box.left() - y.labelWidth() - 14, box.centre().y(), yName(y, box.height()));
    }

    private static Type.Lines yName(Axis y, double height) {
        return Type.AXIS.upwards().above().wrap(y.name(), height + 20);
    }

    /** The room that an upright axis of this height takes on the left. */
    public static double margin(Axis y, double height) {
        return y.labelWidth() + 17 + (y.name().isEmpty() ? 0 : yName(y, height).height());
    }

    public double px(double value) {
        return box.left() + box.width() * x.share(value);
    }

    public double py(double value) {
        return box.bottom() - box.height() * y.share(value);
    }

    public Point pixel(double atX, double atY) {
        return new Point(px(atX), py(atY));
    }

    public Segment upright(double value) {
        return Segment.of(px(value), box.top(), px(value), box.bottom());
    }

    public Segment level(double value) {
        return Segment.of(box.left(), py(value), box.right(), py(value));
    }

    /** Joins pairs of values, as far as they lie in the panel. A missing value leaves a gap. Returns what it drew. */
    public List<Segment> curve(List<Point> values, Pen pen, Hint hint) {
        List<Segment> drawn =
                Segment.joining(values.stream()
                                .map(value -> pixel(value.x(), value.y()))
                                .toList())
                        .stream()
                        .flatMap(segment -> segment.within(box.grown(0.01, 0.01)).stream())
                        .toList();
        List<Point> run = new ArrayList<>();
        for (int k = 0; k < drawn.size(); k++) {
            if (run.isEmpty()) {
                run.add(drawn.get(k).from());
            }
            run.add(drawn.get(k).to());
            if (k + 1 == drawn.size()
                    || !drawn.get(k + 1).from().equals(drawn.get(k).to())) {
                canvas.path(run, pen, hint);
                run.clear();
            }
        }
        return drawn;
    }
}
