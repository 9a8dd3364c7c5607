package dev.basketry.report.plot;

import dev.basketry.report.drawing.Axis;
import dev.basketry.report.drawing.Canvas;
import dev.basketry.report.drawing.Facets;
import dev.basketry.report.drawing.Hint;
import dev.basketry.report.drawing.Key;
import dev.basketry.report.drawing.Panel;
import dev.basketry.report.drawing.Pen;
import dev.basketry.report.drawing.Plot;
import dev.basketry.report.drawing.Point;
import dev.basketry.report.drawing.ReferenceLabels;
import dev.basketry.report.drawing.Segment;
import dev.basketry.report.drawing.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Panels of lines.
 *
 * @param names of all the series, in the order of their pens
 */
public record LinesPlot(List<String> names, int abreast, List<Pane> panes) implements Plot {
    private static final int MOST_DOTS = 15;

    /** A line. */
    public record Series(String name, List<Point> points) {}

    /** One panel. */
    public record Pane(String title, Axis x, Axis y, List<Series> series, List<Limit> levels, List<Limit> uprights) {}

    @Override
    public int divisions() {
        return panes.size();
    }

    @Override
    public Plot part(int from, int to) {
        return new LinesPlot(names, abreast, panes.subList(from, to));
    }

    @Override
    public double draw(Canvas canvas) {
        Key key = new Key(canvas);
        for (String name : names) {
            key.line(name, pen(name))
                    .onlyIf(!name.isEmpty()
                            && panes.stream()
                                    .flatMap(pane -> pane.series().stream())
                                    .anyMatch(series -> series.name().equals(name)));
        }
        List<Facets.Facet> facets = panes.stream()
                .map(pane -> new Facets.Facet(pane.title(), pane.x(), pane.y(), 0, panel -> draw(panel, pane)))
                .toList();
        return Facets.draw(canvas, facets, key.draw(50), abreast, abreast == 1 ? 280 : abreast == 2 ? 190 : 150);
    }

    private Pen pen(String name) {
        return Pen.series(names.indexOf(name));
    }

    private void draw(Panel panel, Pane pane) {
        List<Segment> lines = new ArrayList<>();
        for (Series series : pane.series()) {
            Pen pen = pen(series.name());

            lines.addAll(panel.curve(series.points(), pen, Hint.of(series.name())));
            for (Point value : series.points().size() <= MOST_DOTS ? series.points() : List.<Point>of()) {
                if (pane.x().holds(value.x()) && pane.y().holds(value.y())) {
                    String tip = (series.name().isEmpty() ? "" : series.name() + ": ") + brief(value.y()) + " at "
                            + brief(value.x());
                    panel.canvas().dot(panel.pixel(value.x(), value.y()), 4, Style.solid(pen.colour()), Hint.of(tip));
                }
            }
        }
        List<Limit> levels = pane.levels().stream()
                .filter(limit -> pane.y().holds(limit.value()))
                .toList();
        List<Limit> uprights = pane.uprights().stream()
                .filter(limit -> pane.x().holds(limit.value()))
                .toList();
        levels.forEach(limit -> lines.add(panel.level(limit.value())));
        uprights.forEach(limit -> lines.add(panel.upright(limit.value())));
        ReferenceLabels labels = new ReferenceLabels(panel, lines);
        levels.forEach(limit -> labels.draw(panel.level(limit.value()), limit.label()));
        uprights.forEach(limit -> labels.draw(panel.upright(limit.value()), limit.label()));
    }

    private static String brief(double value) {
        return String.format(Locale.ROOT, "%.3f", value).replaceFirst("\\.?0+$", "");
    }
}
