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

/** Each setting's objective against its worst error. */
public record FrontierPlot(String objective, Optional<Limit> cap, List<Tried> all, List<Tried> frontier)
        implements Plot {
    private static final Pen FRONTIER = Pen.of(Colours.INK, 1.2);

    /** One point. */
    public record Tried(Setting setting, Rate error, Rate objective) {
        private Point values() {
            return new Point(error.value(), objective.value());
        }
    }

    @Override
    public double draw(Canvas canvas) {
        double top = new Key(canvas)
                .dot(cap.isEmpty() ? "A setting" : "Within the cap", Style.SOLID)
                .onlyIf(all.stream().anyMatch(tried -> !tried.setting().over()))
                .dot("Over the cap", Style.HOLLOW)
                .onlyIf(all.stream().anyMatch(tried -> tried.setting().over()))
                .line("Frontier", FRONTIER)
                .draw(ErrorPanel.LEFT);
        List<Segment> lines = new ArrayList<>();
        Panel panel = ErrorPanel.draw(
                canvas,
                ErrorPanel.below(top, 360),
                all.stream().flatMapToDouble(tried -> tried.error().ends()),
                Axis.rates(all.stream()
                                .flatMapToDouble(tried -> tried.objective().ends()))
                        .named(objective.substring(0, 1).toUpperCase(Locale.ROOT) + objective.substring(1)),
                cap,
                lines);
        lines.addAll(panel.curve(frontier.stream().map(Tried::values).toList(), FRONTIER, Hint.NONE));
        List<Point> points = all.stream()
                .map(tried ->
                        panel.pixel(tried.error().value(), tried.objective().value()))
                .toList();
        for (int k = 0; k < all.size(); k++) {
            Style style = all.get(k).setting().over() ? Style.HOLLOW : Style.SOLID;
            canvas.dot(points.get(k), all.size() > 100 ? 4.5 : 6, style, hint(all.get(k)));
        }
        List<PointLabels.Label> labels = new ArrayList<>();
        for (int k = 0; k < all.size(); k++) {
            Setting setting = all.get(k).setting();
            if (setting.chosen()) {
                canvas.star(points.get(k), 17, hint(all.get(k)));
                labels.add(new PointLabels.Label(points.get(k), Type.BOLD.wrap("Chosen: " + setting.label(), 200)));
            }
        }
        new PointLabels(panel, points, lines).draw(labels);
        return panel.foot();
    }

    private static Hint hint(Tried tried) {
        return tried.setting()
                .hint(tried.objective().text() + " at " + tried.error().text());
    }
}
