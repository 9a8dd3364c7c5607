package dev.basketry.report.plot;

import dev.basketry.report.drawing.Axis;
import dev.basketry.report.drawing.Box;
import dev.basketry.report.drawing.Canvas;
import dev.basketry.report.drawing.Hint;
import dev.basketry.report.drawing.Key;
import dev.basketry.report.drawing.Panel;
import dev.basketry.report.drawing.Plot;
import dev.basketry.report.drawing.Rows;
import dev.basketry.report.drawing.Style;
import dev.basketry.report.drawing.Type;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** How many responses must change to flip each verdict. Its parts share a scale, which reaches the most of any. */
public record TippingPlot(List<Group<Row>> baskets, int most) implements Plot {
    private static final double WIDTH = 250;

    /**
     * One verdict.
     *
     * @param responses empty if no change was found
     * @param change one way to make them
     */
    public record Row(String label, boolean promising, Optional<Integer> responses, String text, String change) {}

    public TippingPlot(List<Group<Row>> baskets) {
        this(
                baskets,
                Group.rows(baskets).stream()
                        .mapToInt(row -> row.responses().orElse(0))
                        .max()
                        .orElse(0));
    }

    @Override
    public int divisions() {
        return baskets.size();
    }

    @Override
    public Plot part(int from, int to) {
        return new TippingPlot(baskets.subList(from, to), most);
    }

    @Override
    public double draw(Canvas canvas) {
        List<Row> all = Group.rows(baskets);
        double left = Rows.margin(all.stream().map(Row::label));
        double notes = left + WIDTH + 64;
        Function<Row, Type.Lines> note = row -> Type.PLAIN.wrap(row.change(), Canvas.WIDTH - notes - 4);
        double top = new Key(canvas)
                .box("Promising now", Style.SOLID_BAR)
                .box("Not promising now", Style.OPEN_BAR)
                .draw(left);
        Rows rows = new Rows(canvas, top, 18);
        for (Group<Row> basket : baskets) {
            rows.heading(basket.label());
            basket.rows().forEach(row -> rows.add(row.label(), note.apply(row).height()));
        }
        Panel panel = Panel.across(
                canvas,
                new Box(left, top, WIDTH, rows.bottom() - top),
                Axis.spanning(DoubleStream.of(0, 4, most), 6, 1, 0).named("Responses changed"));
        for (int k = 0; k < all.size(); k++) {
            Row row = all.get(k);
            double y = rows.middle(k);
            double end = panel.px(row.responses().orElse(0));
            if (row.responses().isPresent()) {
                Style style = row.promising() ? Style.SOLID_BAR : Style.OPEN_BAR;
                canvas.box(new Box(left, y - 6, end - left, 12), style, Hint.of(row.change()));
            }
            canvas.text(end + 5, y, row.text(), Type.PLAIN);
            canvas.text(notes, y, note.apply(row));
        }
        return panel.foot();
    }
}
