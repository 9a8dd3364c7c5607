package dev.basketry.report.plot;

import dev.basketry.report.drawing.Axis;
import dev.basketry.report.drawing.Box;
import dev.basketry.report.drawing.Canvas;
import dev.basketry.report.drawing.Colours;
import dev.basketry.report.drawing.Hint;
import dev.basketry.report.drawing.Key;
import dev.basketry.report.drawing.Panel;
import dev.basketry.report.drawing.Plot;
import dev.basketry.report.drawing.Rows;
import dev.basketry.report.drawing.Style;
import dev.basketry.report.drawing.Type;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What each number of responses means, for each method, in the baskets that share a table. */
public record DecisionsPlot(List<Baskets> groups) implements Plot {
    /** Baskets of one size. */
    public record Baskets(String label, int size, List<Row> rows) {}

    /** The numbers of responses, in rising order, that give each verdict. */
    public record Row(String label, List<Integer> never, List<Integer> depends, List<Integer> always) {}

    private enum Verdict {
        NEVER("−", "never promising", Colours.PALE, Colours.INK),
        DEPENDS("?", "depends on the other baskets", Colours.AMBER, Colours.INK),
        ALWAYS("+", "always promising", Colours.BLUE, Colours.WHITE);

        private final String sign;
        private final String words;
        private final int fill;
        private final int ink;

        Verdict(String sign, String words, int fill, int ink) {
            this.sign = sign;
            this.words = words;
            this.fill = fill;
            this.ink = ink;
        }
    }

    @Override
    public int divisions() {
        return groups.size();
    }

    @Override
    public Plot part(int from, int to) {
        return new DecisionsPlot(groups.subList(from, to));
    }

    @Override
    public double draw(Canvas canvas) {
        List<Row> all = groups.stream().flatMap(group -> group.rows().stream()).toList();
        double left = Rows.margin(all.stream().map(Row::label));
        Key key = new Key(canvas);
        for (Verdict verdict : Verdict.values()) {
            key.box("(" + verdict.sign + ") " + verdict.words, Style.filled(verdict.fill));
        }
        double top = key.draw(left);
        Rows rows = new Rows(canvas, top, 23);
        for (Baskets group : groups) {
            rows.heading(group.label() + " (n = " + group.size() + ")");
            group.rows().forEach(row -> rows.add(row.label(), 0));
        }
        int most = groups.stream().mapToInt(Baskets::size).max().orElse(1);
        Panel panel = Panel.across(
                canvas,
                new Box(left, top, Canvas.WIDTH - left - 12, rows.bottom() - top),
                Axis.of(-0.5, most + 0.5, 1).named("Responses in the basket"));
        for (int k = 0; k < all.size(); k++) {
            runs(panel, rows.middle(k), Verdict.NEVER, all.get(k).never());
            runs(panel, rows.middle(k), Verdict.DEPENDS, all.get(k).depends());
            runs(panel, rows.middle(k), Verdict.ALWAYS, all.get(k).always());
        }
        return panel.foot();
    }

    private static void runs(Panel panel, double y, Verdict verdict, List<Integer> counts) {
        int start = 0;
        for (int k = 0; k < counts.size(); k++) {
            if (k + 1 == counts.size() || counts.get(k + 1) != counts.get(k) + 1) {
                run(panel, y, verdict, counts.get(start), counts.get(k));
                start = k + 1;
            }
        }
    }

    private static void run(Panel panel, double y, Verdict verdict, int from, int to) {
        String range = from == to ? String.valueOf(from) : from + " to " + to;
        double left = panel.px(from - 0.5);
        Box box = new Box(left, y - 9.5, Math.max(0.5, panel.px(to + 0.5) - left - 1), 19);
        panel.canvas().box(box, Style.filled(verdict.fill), Hint.of(range + ": " + verdict.words));
        Type type = Type.PLAIN.centred().coloured(verdict.ink);
        // A bare sign before the counts would read as part of the first.
        Stream.of(
                        verdict.name().toLowerCase(Locale.ROOT) + ": " + range,
                        "(" + verdict.sign + ") " + range,
                        range,
                        range.replace(" to ", "–"),
                        verdict.sign)
                .filter(words -> type.width(words) < box.width() - 3)
                .findFirst()
                .ifPresent(words -> panel.canvas().text(box.centre().x(), y, words, type));
    }
}
