package dev.basketry.report.plot;

import dev.basketry.report.drawing.Axis;
import dev.basketry.report.drawing.Canvas;
import dev.basketry.report.drawing.Colours;
import dev.basketry.report.drawing.Hint;
import dev.basketry.report.drawing.Key;
import dev.basketry.report.drawing.Panel;
import dev.basketry.report.drawing.Pen;
import dev.basketry.report.drawing.Plot;
import dev.basketry.report.drawing.Point;
import dev.basketry.report.drawing.PointLabels;
import dev.basketry.report.drawing.Segment;
import dev.basketry.report.drawing.Style;
import dev.basketry.report.drawing.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Power by sample size.
 *
 * @param axis what the sizes count
 * @param first the smallest size that reaches the aim
 * @param stable the size from which all reach it
 */
public record SawtoothPlot(String axis, Limit aim, List<Size> sizes, Optional<Integer> first, Optional<Integer> stable)
        implements Plot {
    /** One point, with the edits to the study that would adopt it. */
    public record Size(int patients, Rate power, boolean passes, List<?> adoption) {}

    @Override
    public double draw(Canvas canvas) {
        double top = new Key(canvas)
                .dot("Reaches the power", Style.SOLID)
                .dot("Falls short", Style.HOLLOW)
                .line(aim.label(), Pen.REFERENCE)
                .draw(ErrorPanel.LEFT);
        DoubleStream powers =
                sizes.stream().flatMapToDouble(size -> size.power().ends());
        Panel panel = Panel.framed(
                canvas,
                ErrorPanel.below(top - 18, 340),
                Axis.spanning(sizes.stream().mapToDouble(Size::patients), 20, 1, 0.01)
                        .named(axis),
                Axis.rates(DoubleStream.concat(powers, DoubleStream.of(aim.value())))
                        .named("Lowest power of an active basket"));
        canvas.line(panel.level(aim.value()), Pen.REFERENCE);
        List<Point> values = sizes.stream()
                .map(size -> new Point(size.patients(), size.power().value()))
                .toList();
        List<Segment> lines = new ArrayList<>(panel.curve(values, Pen.of(Colours.GREY, 1.2), Hint.NONE));
        lines.add(panel.level(aim.value()));
        List<Point> points = new ArrayList<>();
        List<PointLabels.Label> labels = new ArrayList<>();
        for (Size size : sizes) {
            Rate power = size.power();
            Point at = panel.pixel(size.patients(), power.value());
            if (power.standardError() > 0) {
                canvas.line(
                        at.x(), panel.py(power.low()), at.x(), panel.py(power.high()), Pen.of(Colours.PALE_BLUE, 1));
            }
            Hint hint = new Hint(size.patients() + " patients: " + power.text(), size.adoption());
            canvas.dot(at, sizes.size() > 80 ? 4 : 8, size.passes() ? Style.SOLID : Style.HOLLOW, hint);
            points.add(at);
            name(size.patients()).ifPresent(name -> labels.add(new PointLabels.Label(at, Type.BOLD.wrap(name, 200))));
        }
        new PointLabels(panel, points, lines).draw(labels);
        return panel.foot();
    }

    private Optional<String> name(int patients) {
        String reached = patients == sizes.get(0).patients() ? "Already reached at " : "First reached at ";
        return first.filter(size -> size == patients)
                .map(size -> reached + size)
                .or(() -> stable.filter(size -> size == patients).map(size -> "Holds from " + size));
    }
}
