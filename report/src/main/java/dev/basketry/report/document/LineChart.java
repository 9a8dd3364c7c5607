package dev.basketry.report.document;

import dev.basketry.report.drawing.Axis;
import dev.basketry.report.drawing.Facets;
import dev.basketry.report.drawing.Point;
import dev.basketry.report.plot.Limit;
import dev.basketry.report.plot.LinesPlot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Makes a chart of panels of lines, such as power curves.
 *
 * <pre>{@code
 * LineChart chart = new LineChart("Power curves", caption).axes("True rate", "Chance").x(0, 1).y(0, 1);
 * chart.panel("Lung").series("Others null", rates, power).horizontal(0.1, "alpha").vertical(0.15, "null");
 * Chart made = chart.build();
 * }</pre>
 *
 * A name has one colour and dash in every panel, and stands in the key unless it is empty. A short series has a dot at
 * each point, and NaN leaves a gap. Panels share their scales.
 */
public final class LineChart {
    private final String title;
    private final String caption;
    private final List<Pane> panes = new ArrayList<>();
    private String xName = "";
    private String yName = "";
    private List<Double> xRange = List.of();
    private List<Double> yRange = List.of();

    /** One panel. */
    public static final class Pane {
        private final String heading;
        private final List<LinesPlot.Series> series = new ArrayList<>();
        private final List<Limit> levels = new ArrayList<>();
        private final List<Limit> uprights = new ArrayList<>();

        private Pane(String heading) {
            this.heading = heading;
        }

        public Pane series(String name, List<? extends Number> x, List<? extends Number> y) {
            series.add(new LinesPlot.Series(name, pairs(x, y)));
            return this;
        }

        /** A dashed line across the panel. Its label may be empty. */
        public Pane horizontal(double y, String label) {
            levels.add(new Limit(y, label));
            return this;
        }

        public Pane vertical(double x, String label) {
            uprights.add(new Limit(x, label));
            return this;
        }

        private DoubleStream values(boolean upright) {
            return DoubleStream.concat(
                    series.stream().flatMap(line -> line.points().stream()).mapToDouble(upright ? Point::y : Point::x),
                    (upright ? levels : uprights).stream().mapToDouble(Limit::value));
        }
    }

    public LineChart(String title, String caption) {
        this.title = title;
        this.caption = caption;
    }

    public LineChart axes(String x, String y) {
        xName = x;
        yName = y;
        return this;
    }

    /** Fixes the ends of the lower axis. Otherwise it spans the values. */
    public LineChart x(double from, double to) {
        xRange = List.of(from, to);
        return this;
    }

    public LineChart y(double from, double to) {
        yRange = List.of(from, to);
        return this;
    }

    /** Adds a panel. Its title may be empty. */
    public Pane panel(String heading) {
        Pane pane = new Pane(heading);
        panes.add(pane);
        return pane;
    }

    /** Its files are named after its title. */
    public Chart build() {
        return build(title);
    }

    /** For a title that holds users' text, or is too long for a file's name. */
    public Chart build(String name) {
        List<String> names = panes.stream()
                .flatMap(pane -> pane.series.stream())
                .map(LinesPlot.Series::name)
                .distinct()
                .toList();
        Axis x = axis(false).named(xName);
        Axis y = axis(true).named(yName).withRules();
        List<LinesPlot.Pane> made = panes.stream()
                .map(pane -> new LinesPlot.Pane(
                        pane.heading,
                        x,
                        y,
                        List.copyOf(pane.series),
                        List.copyOf(pane.levels),
                        List.copyOf(pane.uprights)))
                .toList();
        return new Chart(name, title, caption, new LinesPlot(names, Facets.abreast(made.size()), made));
    }

    private Axis axis(boolean upright) {
        List<Double> range = upright ? yRange : xRange;
        double[] values = range.isEmpty()
                ? panes.stream().flatMapToDouble(pane -> pane.values(upright)).toArray()
                : new double[] {range.get(0), range.get(1)};
        boolean counts = range.isEmpty() && Arrays.stream(values).allMatch(value -> value == Math.rint(value));
        Axis axis = Axis.spanning(Arrays.stream(values), upright || panes.size() > 1 ? 6 : 10, counts ? 1 : 0, 0);
        boolean fixed = !range.isEmpty() && range.get(1) > range.get(0);
        return fixed ? Axis.of(range.get(0), range.get(1), axis.step()) : axis;
    }

    private static List<Point> pairs(List<? extends Number> x, List<? extends Number> y) {
        if (x.size() != y.size()) {
            throw new IllegalArgumentException(y.size() + " values do not fit " + x.size() + " places");
        }
        return IntStream.range(0, x.size())
                .mapToObj(k -> new Point(x.get(k).doubleValue(), y.get(k).doubleValue()))
                .toList();
    }
}
