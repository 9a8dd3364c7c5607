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
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Each method's power against its worst error.
 *
 * @param withoutBorrowing pairs of error and power, in rising order; may be empty
 */
public record TradeOffPlot(List<Method> methods, Optional<Limit> alpha, List<Point> withoutBorrowing) implements Plot {
    private static final Pen OWN_DATA = Pen.of(Colours.GREY, 1.6);
    private static final Pen CEILING = Pen.of(Colours.AMBER, 2.5);
    private static final double TIE = 1e-9;

    /** One point. */
    public record Method(String label, Rate error, Rate power, OptionalDouble ceiling) {}

    @Override
    public List<Plot.Pin> pins() {
        return methods.stream()
                .map(method -> new Plot.Pin(
                        method.label(), method.error().value(), method.power().value()))
                .toList();
    }

    @Override
    public Plot beside(List<Plot.Pin> earlier) {
        List<Plot.Pin> now = pins();
        Stream<Method> moved = earlier.stream()
                .filter(pin -> !now.contains(pin))
                .map(pin -> new Method(
                        pin.label() + " (pinned)", pinned(pin.x()), pinned(pin.y()), OptionalDouble.empty()));
        return new TradeOffPlot(Stream.concat(methods.stream(), moved).toList(), alpha, withoutBorrowing);
    }

    private static Rate pinned(double value) {
        return new Rate(value, 0, String.format(Locale.ROOT, "%.3f", value));
    }

    @Override
    public double draw(Canvas canvas) {
        boolean ranked = methods.stream().anyMatch(this::isBeaten);
        double top = new Key(canvas)
                .dot("Best trade-offs", Style.SOLID)
                .onlyIf(ranked)
                .dot("Another method is better on one, and no worse on the other", Style.HOLLOW)
                .onlyIf(ranked)
                .line("Without borrowing", OWN_DATA)
                .onlyIf(!withoutBorrowing.isEmpty())
                .line("Ceiling", CEILING)
                .onlyIf(methods.stream().anyMatch(method -> method.ceiling().isPresent()))
                .draw(ErrorPanel.LEFT);
        // Many long labels cannot all stand by their points, so the points are numbered, and named below.
        boolean numbered =
                methods.size() > 6 && methods.stream().anyMatch(method -> Type.PLAIN.width(method.label()) > 130);
        List<Type.Lines> texts = IntStream.range(0, methods.size())
                .mapToObj(k -> Type.PLAIN.wrap(
                        numbered ? String.valueOf(k + 1) : methods.get(k).label(), 190))
                .toList();
        double height = Math.max(
                methods.size() > 6 ? 420 : 300,
                texts.stream().mapToDouble(text -> text.width() * text.height()).sum() / 130);
        List<Segment> lines = new ArrayList<>();
        Panel panel = ErrorPanel.draw(
                canvas,
                ErrorPanel.below(top, height),
                methods.stream().flatMapToDouble(method -> method.error().ends()),
                Axis.rates(methods.stream().flatMapToDouble(this::powers)).named("Mean power (TPR-avg)"),
                alpha,
                lines);
        lines.addAll(panel.curve(withoutBorrowing, OWN_DATA, Hint.NONE));
        List<Point> points =
                methods.stream().map(method -> mark(panel, method, lines)).toList();
        new PointLabels(panel, points, lines)
                .draw(IntStream.range(0, methods.size())
                        .mapToObj(k -> new PointLabels.Label(points.get(k), texts.get(k)))
                        .toList());
        return numbered ? names(canvas, panel.foot()) : panel.foot();
    }

    /** The axis takes in the line where it passes each method, so that the gap between the two can be read. */
    private DoubleStream powers(Method method) {
        DoubleStream beside = withoutBorrowing.stream()
                .filter(pair -> pair.x() >= method.error().value())
                .limit(1)
                .mapToDouble(Point::y);
        return DoubleStream.concat(method.power().ends(), DoubleStream.concat(beside, method.ceiling().stream()));
    }

    private Point mark(Panel panel, Method method, List<Segment> lines) {
        Canvas canvas = panel.canvas();
        Rate error = method.error();
        Rate power = method.power();
        Point at = panel.pixel(error.value(), power.value());
        method.ceiling().ifPresent(ceiling -> {
            Segment stem = new Segment(at, panel.pixel(error.value(), ceiling));
            Segment bar =
                    Segment.of(at.x() - 7, stem.to().y(), at.x() + 7, stem.to().y());
            canvas.line(stem, Pen.of(Colours.AMBER, 1, 2, 2));
            canvas.line(bar, CEILING);
            lines.addAll(List.of(stem, bar));
        });
        if (error.standardError() + power.standardError() > 0) {
            List<Segment> whiskers = List.of(
                    Segment.of(panel.px(error.low()), at.y(), panel.px(error.high()), at.y()),
                    Segment.of(at.x(), panel.py(power.low()), at.x(), panel.py(power.high())));
            whiskers.forEach(whisker -> canvas.line(whisker, Pen.of(Colours.PALE_BLUE, 1)));
            lines.addAll(whiskers);
        }
        Hint hint = Hint.of(method.label() + ": " + power.text() + " at " + error.text());
        canvas.dot(at, 8, isBeaten(method) ? Style.HOLLOW : Style.SOLID, hint);
        return at;
    }

    private boolean isBeaten(Method method) {
        return methods.stream().anyMatch(other -> {
            double safer = method.error().value() - other.error().value();
            double stronger = other.power().value() - method.power().value();
            return Math.min(safer, stronger) >= -TIE && Math.max(safer, stronger) > TIE;
        });
    }

    private double names(Canvas canvas, double top) {
        double y = top + 4;
        for (int k = 0; k < methods.size(); k++) {
            Type.Lines name = Type.PLAIN.below().wrap(methods.get(k).label(), Canvas.WIDTH - 120);
            canvas.text(84, y, String.valueOf(k + 1), Type.BOLD.right().below());
            canvas.text(94, y, name);
            y += name.height() + 4;
        }
        return y;
    }
}
