package dev.basketry.report.plot;

import dev.basketry.report.drawing.Axis;
import dev.basketry.report.drawing.Canvas;
import dev.basketry.report.drawing.Colours;
import dev.basketry.report.drawing.Facets;
import dev.basketry.report.drawing.Hint;
import dev.basketry.report.drawing.Key;
import dev.basketry.report.drawing.Panel;
import dev.basketry.report.drawing.Pen;
import dev.basketry.report.drawing.Plot;
import dev.basketry.report.drawing.Point;
import dev.basketry.report.drawing.PointLabels;
import dev.basketry.report.drawing.ReferenceLabels;
import dev.basketry.report.drawing.Segment;
import dev.basketry.report.drawing.Style;
import dev.basketry.report.drawing.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * A small panel for each design, of its methods' power against their error.
 *
 * @param labels of all the methods, whose numbers stand by their points
 */
public record TradeOffsPlot(List<String> labels, List<Pane> panes) implements Plot {
    private static final Pen OWN_DATA = Pen.of(Colours.GREY, 1.4);

    /** One point. */
    public record Method(String label, Rate error, Rate power) {}

    /** One design, with pairs of error and power without borrowing. */
    public record Pane(String title, List<Method> methods, OptionalDouble cap, List<Point> withoutBorrowing) {}

    @Override
    public int divisions() {
        return panes.size();
    }

    @Override
    public Plot part(int from, int to) {
        return new TradeOffsPlot(labels, panes.subList(from, to));
    }

    @Override
    public double draw(Canvas canvas) {
        Key key = new Key(canvas);
        labels.forEach(label -> key.dot(number(label) + " " + label, style(label)));
        key.line("Without borrowing", OWN_DATA)
                .onlyIf(panes.stream().anyMatch(pane -> !pane.withoutBorrowing().isEmpty()));
        int abreast = Facets.abreast(panes.size());
        return Facets.draw(
                canvas,
                panes.stream().map(this::facet).toList(),
                key.draw(50),
                abreast,
                abreast == 1 ? 300 : abreast == 2 ? 200 : 160);
    }

    private String number(String label) {
        return String.valueOf(labels.indexOf(label) + 1);
    }

    private Style style(String label) {
        return Style.solid(Pen.series(labels.indexOf(label)).colour());
    }

    private Facets.Facet facet(Pane pane) {
        DoubleStream errors = DoubleStream.concat(
                pane.methods().stream().flatMapToDouble(method -> method.error().ends()), pane.cap().stream());
        // The axis takes in the line where it passes each method, so that the gap between the two can be read.
        DoubleStream powers = pane.methods().stream()
                .flatMapToDouble(method -> DoubleStream.concat(
                        method.power().ends(),
                        pane.withoutBorrowing().stream()
                                .filter(pair -> pair.x() >= method.error().value())
                                .limit(1)
                                .mapToDouble(Point::y)));
        return new Facets.Facet(
                pane.title(),
                Axis.spanning(errors, 4, 0, 0.01).named("BWER-max"),
                Axis.spanning(powers, 5, 0, 0.01).named("Mean power").withRules(),
                0,
                panel -> draw(panel, pane));
    }

    private void draw(Panel panel, Pane pane) {
        List<Segment> lines = new ArrayList<>(panel.curve(pane.withoutBorrowing(), OWN_DATA, Hint.NONE));
        pane.cap().stream().mapToObj(panel::upright).forEach(cap -> {
            lines.add(cap);
            new ReferenceLabels(panel, lines).draw(cap, "");
        });
        List<PointLabels.Label> numbers = pane.methods().stream()
                .map(method -> {
                    Point at =
                            panel.pixel(method.error().value(), method.power().value());
                    panel.canvas()
                            .dot(
                                    at,
                                    6,
                                    style(method.label()),
                                    Hint.of(method.label() + ": "
                                            + method.power().text() + " at "
                                            + method.error().text()));
                    return new PointLabels.Label(at, Type.PLAIN.wrap(number(method.label()), 40));
                })
                .toList();
        new PointLabels(panel, numbers.stream().map(PointLabels.Label::at).toList(), lines).draw(numbers);
    }
}
