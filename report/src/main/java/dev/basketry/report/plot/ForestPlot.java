package dev.basketry.report.plot;

import dev.basketry.report.drawing.Axis;
import dev.basketry.report.drawing.Box;
import dev.basketry.report.drawing.Canvas;
import dev.basketry.report.drawing.Colours;
import dev.basketry.report.drawing.Hint;
import dev.basketry.report.drawing.Panel;
import dev.basketry.report.drawing.Pen;
import dev.basketry.report.drawing.Plot;
import dev.basketry.report.drawing.Point;
import dev.basketry.report.drawing.Rows;
import dev.basketry.report.drawing.Style;
import dev.basketry.report.drawing.Type;
import java.util.List;
import java.util.stream.Stream;

/** Each basket's observed rate and each method's estimate of it, with their figures beside them. */
public record ForestPlot(List<Basket> baskets) implements Plot {
    private static final double GAP = 14;
    private static final double TOP = 24;
    private static final double VERDICT_WIDTH = 110;
    private static final String ESTIMATE = "Estimate (95% interval)";
    private static final String PROBABILITY = "P(p > p0)";

    /** A group of rows. Its null rate is NaN if it has no single one. */
    public record Basket(String label, double nullRate, List<Row> rows) {}

    /** An estimate and its interval, and the two as the tables print them. */
    public record Interval(double value, double lower, double upper, String text) {}

    /** The probability and the verdict may be empty. */
    public record Row(
            String label, Interval interval, boolean observed, String probability, String verdict, boolean promising) {}

    @Override
    public int divisions() {
        return baskets.size();
    }

    @Override
    public Plot part(int from, int to) {
        return new ForestPlot(baskets.subList(from, to));
    }

    @Override
    public boolean staysWhole() {
        return true;
    }

    @Override
    public double draw(Canvas canvas) {
        List<Row> all =
                baskets.stream().flatMap(basket -> basket.rows().stream()).toList();
        boolean judged = all.stream().anyMatch(row -> !row.verdict().isEmpty());
        double verdicts =
                Canvas.WIDTH - 2 - (judged ? width("Verdict", all.stream().map(ForestPlot::verdict)) : -GAP);
        double probabilities = verdicts - GAP;
        double estimates = probabilities
                - width(PROBABILITY, all.stream().map(row -> plain(row.probability())))
                - GAP
                - width(ESTIMATE, all.stream().map(row -> plain(row.interval().text())));
        canvas.text(estimates, TOP / 2, ESTIMATE, Type.BOLD);
        canvas.text(probabilities, TOP / 2, PROBABILITY, Type.BOLD.right());
        canvas.text(verdicts, TOP / 2, judged ? "Verdict" : "", Type.BOLD);

        double left = Rows.margin(all.stream().map(Row::label));
        double width = estimates - GAP - left;
        Rows rows = new Rows(canvas, TOP, 18);
        for (Basket basket : baskets) {
            double from = rows.heading(basket.label());
            basket.rows().forEach(row -> rows.add(row.label(), verdict(row).height()));
            double x = left + basket.nullRate() * width;
            if (!Double.isNaN(x)) {
                canvas.line(x, from, x, rows.bottom(), Pen.REFERENCE);
            }
        }
        Panel panel = Panel.across(
                canvas,
                new Box(left, TOP, width, rows.bottom() - TOP),
                Axis.of(0, 1, 0.2).named("Response rate"));
        for (int k = 0; k < all.size(); k++) {
            Row row = all.get(k);
            double y = rows.middle(k);
            mark(panel, row, y);
            canvas.text(estimates, y, row.interval().text(), Type.PLAIN);
            canvas.text(probabilities, y, row.probability(), Type.PLAIN.right());
            canvas.text(verdicts, y, verdict(row));
        }
        return panel.foot();
    }

    private static void mark(Panel panel, Row row, double y) {
        Canvas canvas = panel.canvas();
        Interval interval = row.interval();
        Pen pen = Pen.of(row.observed() ? Colours.INK : Colours.BLUE, 1.5);
        canvas.line(panel.px(interval.lower()), y, panel.px(interval.upper()), y, pen);
        Point at = new Point(panel.px(interval.value()), y);
        Hint hint = Hint.of(row.label() + ": " + interval.text());
        if (row.observed()) {
            canvas.square(at, 7, Style.solid(Colours.INK), hint);
        } else {
            canvas.dot(at, 8, row.promising() ? Style.SOLID : Style.hollow(Colours.BLUE), hint);
        }
    }

    private static Type.Lines verdict(Row row) {
        return Type.PLAIN.boldIf(row.promising()).wrap(row.verdict(), VERDICT_WIDTH);
    }

    private static Type.Lines plain(String text) {
        return new Type.Lines(List.of(text), Type.PLAIN);
    }

    /** A column is as wide as its header or its widest cell. */
    private static double width(String header, Stream<Type.Lines> cells) {
        return Math.max(
                Type.BOLD.width(header),
                cells.mapToDouble(Type.Lines::width).max().orElse(0));
    }
}
