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
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A panel for each basket, with each method's posterior density. */
public record DensitiesPlot(List<String> methods, List<Basket> baskets) implements Plot {
    private static final int SMOOTH = 100;

    /** Each curve is the heights of equal cells from 0 to 1, and is empty where a method has no fit. */
    public record Basket(String label, double nullRate, List<List<Double>> curves) {}

    @Override
    public int divisions() {
        return baskets.size();
    }

    @Override
    public Plot part(int from, int to) {
        return new DensitiesPlot(methods, baskets.subList(from, to));
    }

    @Override
    public double draw(Canvas canvas) {
        Key key = new Key(canvas);
        IntStream.range(0, methods.size()).forEach(m -> key.line(methods.get(m), Pen.series(m)));
        Axis rate = Axis.of(0, 1, 0.2).named("Response rate");
        List<Facets.Facet> facets = baskets.stream()
                .map(basket ->
                        new Facets.Facet(basket.label(), rate, density(basket), 0, panel -> curves(panel, basket)))
                .toList();
        return Facets.draw(canvas, facets, key.draw(50), Facets.abreast(baskets.size()), 130);
    }

    /** A spike would flatten every other curve, so it sets the height only where there is nothing else. */
    private static Axis density(Basket basket) {
        double bulk = basket.curves().stream()
                .flatMapToDouble(curve -> IntStream.range(0, curve.size())
                        .filter(k -> Math.abs((k + 0.5) / curve.size() - 0.5) < 0.48
                                && curve.get(k)
                                        <= 3
                                                * Math.max(
                                                        k == 0 ? 0 : at(curve, k - 1),
                                                        k + 1 == curve.size() ? 0 : at(curve, k + 1)))
                        .mapToDouble(curve::get))
                .max()
                .orElse(0);
        double peak = basket.curves().stream().flatMap(List::stream).reduce(0.0, Math::max);
        return Axis.spanning(DoubleStream.of(0, 1, bulk > 0 ? bulk : peak), 4, 0, 0.02)
                .named("Density");
    }

    private void curves(Panel panel, Basket basket) {
        for (int m = 0; m < methods.size(); m++) {
            panel.curve(smooth(basket.curves().get(m)), Pen.series(m), Hint.of(methods.get(m)));
        }
        panel.canvas().line(panel.upright(basket.nullRate()), Pen.REFERENCE);
    }

    /** Few cells would show their corners, so a Catmull-Rom spline passes through their middles. */
    private static List<Point> smooth(List<Double> curve) {
        int steps = 1 + SMOOTH / Math.max(1, curve.size());
        return IntStream.rangeClosed(0, (curve.size() - 1) * steps)
                .mapToObj(step -> {
                    int k = step / steps;
                    double t = (double) (step % steps) / steps;
                    double rise = at(curve, k + 1) - at(curve, k);
                    double leaving = (at(curve, k + 1) - at(curve, k - 1)) / 2;
                    double arriving = (at(curve, k + 2) - at(curve, k)) / 2;
                    double bend = (1 - t) * (leaving - rise) - t * (arriving - rise);
                    return new Point(
                            (k + t + 0.5) / curve.size(), Math.max(0, at(curve, k) + t * rise + t * (1 - t) * bend));
                })
                .toList();
    }

    private static double at(List<Double> curve, int cell) {
        return curve.get(Math.max(0, Math.min(curve.size() - 1, cell)));
    }
}
