package dev.basketry.report.plot;

import dev.basketry.report.drawing.Axis;
import dev.basketry.report.drawing.Box;
import dev.basketry.report.drawing.Canvas;
import dev.basketry.report.drawing.Colours;
import dev.basketry.report.drawing.Hint;
import dev.basketry.report.drawing.Key;
import dev.basketry.report.drawing.Panel;
import dev.basketry.report.drawing.Pen;
import dev.basketry.report.drawing.Plot;
import dev.basketry.report.drawing.Rows;
import dev.basketry.report.drawing.Style;
import dev.basketry.report.drawing.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Rows of panels, each with a bar for each method's chance of calling a basket promising. */
public record RejectionsPlot(List<String> methods, Optional<Limit> alpha, int abreast, List<List<Bars>> rows)
        implements Plot {
    private static final double GAP = 22;

    /** The panel of the baskets that fare alike in a scenario, at their true rate. */
    public record Bars(String scenario, String baskets, String rate, boolean isNull, List<Rate> chances) {}

    @Override
    public int divisions() {
        return rows.size();
    }

    @Override
    public Plot part(int from, int to) {
        return new RejectionsPlot(methods, alpha, abreast, rows.subList(from, to));
    }

    @Override
    public double draw(Canvas canvas) {
        double left = Rows.margin(methods.stream()) - 12;
        double pitch = (Canvas.WIDTH - left) / Math.max(3, abreast);
        Key key = new Key(canvas)
                .box("Null basket: type I error", Style.OPEN_BAR)
                .box("Active basket: power", Style.SOLID_BAR);
        alpha.ifPresent(limit -> key.line(limit.label(), Pen.REFERENCE));
        double top = key.draw(left);
        for (List<Bars> row : rows) {
            top = row(canvas, row, left, scenarios(canvas, row, left, top, pitch), pitch) + 34;
        }
        canvas.text((left + Canvas.WIDTH) / 2, top + 2, "Chance of being called promising", Type.AXIS);
        return top + 14;
    }

    /** Names each run of panels of one scenario, and returns where the names end. */
    private static double scenarios(Canvas canvas, List<Bars> row, double left, double top, double pitch) {
        List<Integer> starts = IntStream.rangeClosed(0, row.size())
                .filter(k -> k == 0
                        || k == row.size()
                        || !row.get(k - 1).scenario().equals(row.get(k).scenario()))
                .boxed()
                .toList();
        List<Type.Lines> names = IntStream.range(1, starts.size())
                .mapToObj(run -> Type.BOLD
                        .above()
                        .wrap(
                                row.get(starts.get(run - 1)).scenario(),
                                (starts.get(run) - starts.get(run - 1)) * pitch - GAP))
                .toList();
        double bottom = top + Type.Lines.tallest(names);
        for (int run = 0; run < names.size(); run++) {
            double from = left + starts.get(run) * pitch;
            canvas.text(from, bottom, names.get(run));
            canvas.line(from, bottom + 2, left + starts.get(run + 1) * pitch - GAP, bottom + 2, Pen.of(Colours.INK, 1));
        }
        return bottom;
    }

    private double row(Canvas canvas, List<Bars> row, double left, double top, double pitch) {
        List<Type.Lines> titles = row.stream()
                .map(bars -> Type.PLAIN.below().wrap(bars.baskets(), pitch - 8))
                .toList();
        List<Type.Lines> truths = row.stream()
                .map(bars -> Type.PLAIN
                        .sized(11)
                        .coloured(Colours.GREY)
                        .above()
                        .wrap((bars.isNull() ? "null" : "active") + ", p = " + bars.rate(), pitch - 6))
                .toList();
        double from = top + Type.Lines.tallest(titles) + Type.Lines.tallest(truths) + 10;
        double to = from;
        List<Double> middles = new ArrayList<>();
        for (String method : methods) {
            Type.Lines label = Rows.label(method).in(Type.PLAIN.right());
            middles.add(to + label.height() / 2 + 1);
            canvas.text(left - 8, to + label.height() / 2 + 1, label);
            to += label.height() + 2;
        }
        for (int k = 0; k < row.size(); k++) {
            Box box = new Box(left + k * pitch, from, pitch - GAP, to + 2 - from);
            canvas.text(box.left(), top + 6, titles.get(k));
            canvas.text(box.left(), from - 3, truths.get(k));
            bars(Panel.across(canvas, box, Axis.of(0, 1, 0.5).withRules()), row.get(k), middles);
        }
        return to;
    }

    private void bars(Panel panel, Bars bars, List<Double> middles) {
        Canvas canvas = panel.canvas();
        double left = panel.box().left();
        double clear = panel.px(alpha.map(Limit::value).orElse(0.0));
        alpha.ifPresent(limit -> canvas.line(panel.upright(limit.value()), Pen.REFERENCE));
        for (int m = 0; m < methods.size(); m++) {
            Rate chance = bars.chances().get(m);
            double end = panel.px(chance.value());
            canvas.box(
                    new Box(left, middles.get(m) - 6, end - left, 12),
                    bars.isNull() ? Style.OPEN_BAR : Style.SOLID_BAR,
                    Hint.of(methods.get(m) + ": " + chance.text()));
            double after = Math.max(end, clear) + 3;
            boolean inside = end - clear > 34 || (after + 29 > panel.box().right() + GAP && end - left > 32);
            Type type = Type.PLAIN.sized(11).coloured(inside && !bars.isNull() ? Colours.WHITE : Colours.INK);
            canvas.text(inside ? end - 3 : after, middles.get(m), chance.text(), inside ? type.right() : type);
        }
    }
}
