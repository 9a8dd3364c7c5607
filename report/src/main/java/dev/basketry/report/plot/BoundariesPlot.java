package dev.basketry.report.plot;

import dev.basketry.report.drawing.Axis;
import dev.basketry.report.drawing.Box;
import dev.basketry.report.drawing.Canvas;
import dev.basketry.report.drawing.Colours;
import dev.basketry.report.drawing.Facets;
import dev.basketry.report.drawing.Hint;
import dev.basketry.report.drawing.Key;
import dev.basketry.report.drawing.Panel;
import dev.basketry.report.drawing.Pen;
import dev.basketry.report.drawing.Plot;
import dev.basketry.report.drawing.Point;
import dev.basketry.report.drawing.Style;
import dev.basketry.report.drawing.Type;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The responses that stop a basket at each look.
 *
 * @param rule whether a rule decides what the boundaries leave open
 */
public record BoundariesPlot(List<Schedule> schedules, boolean rule) implements Plot {
    private static final Style GOES_ON = Style.of(Colours.PALE, Pen.of(Colours.RULE, 1));
    private static final Style FUTILE = Style.filled(Colours.RED);

    /** The panel of the baskets that share their looks. */
    public record Schedule(String label, int size, List<Look> looks) {}

    /** A basket stops with at most so many responses, or at least so many. */
    public record Look(int patients, int atMost, int atLeast) {}

    @Override
    public int divisions() {
        return schedules.size();
    }

    @Override
    public Plot part(int from, int to) {
        return new BoundariesPlot(schedules.subList(from, to), rule);
    }

    @Override
    public double draw(Canvas canvas) {
        List<Look> looks = schedules.stream()
                .flatMap(schedule -> schedule.looks().stream())
                .toList();
        double top = new Key(canvas)
                .box("Stop for futility (≤)", FUTILE)
                .onlyIf(looks.stream().anyMatch(look -> look.atMost() >= 0))
                .box(rule ? "The rule decides" : "Continue", GOES_ON)
                .box("Stop for efficacy (≥)", Style.SOLID_BAR)
                .onlyIf(looks.stream().anyMatch(look -> look.atLeast() <= look.patients()))
                .line("Final analysis", Pen.REFERENCE)
                .draw(50);
        int size = schedules.stream().mapToInt(Schedule::size).max().orElse(0);
        int most = looks.stream().mapToInt(Look::patients).max().orElse(0);
        boolean busy = schedules.stream().anyMatch(schedule -> schedule.looks().size() > 3);
        int abreast = Math.min(Facets.abreast(schedules.size()), busy ? 2 : 3);
        Axis patients = Axis.spanning(DoubleStream.of(0, size + 1), 18.0 / abreast, 1, 0)
                .named("Patients");
        Axis responses = Axis.spanning(DoubleStream.of(0, most + 2), 6, 1, 0)
                .named("Responses")
                .withRules();
        List<Facets.Facet> facets = schedules.stream()
                .map(schedule -> new Facets.Facet(
                        schedule.label(), patients, responses, 8, panel -> columns(panel, schedule, abreast)))
                .toList();
        return Facets.draw(canvas, facets, top, abreast, 190);
    }

    private void columns(Panel panel, Schedule schedule, int abreast) {
        List<Look> looks = schedule.looks();
        double room = IntStream.range(0, looks.size())
                .mapToDouble(
                        k -> panel.px(k + 1 < looks.size() ? looks.get(k + 1).patients() : schedule.size())
                                - panel.px(looks.get(k).patients()))
                .min()
                .orElse(0);
        double width = Math.max(2, Math.min(abreast == 1 ? 26 : 14, room - 2));
        for (Look look : looks) {
            Column column = new Column(panel, look.patients(), width, room - width - 6);
            String of = " of " + look.patients();
            String futile = look.atMost() == 0 ? "0" : "≤ " + look.atMost();
            String effective = "≥ " + look.atLeast();
            int from = look.atMost() + 1;
            int to = Math.min(look.patients(), look.atLeast() - 1);
            boolean tall = panel.py(from) - panel.py(to + 1) > 2 * Type.LINE;
            column.span(from, to, GOES_ON, rule || !tall ? List.of() : List.of("continue if " + from + " to " + to));
            column.span(0, look.atMost(), FUTILE, List.of("stop if " + futile + of, "stop if " + futile, futile));
            column.span(
                    look.atLeast(),
                    look.patients(),
                    Style.SOLID_BAR,
                    List.of("stop if " + effective + of, "stop if " + effective, effective));
            if (room > 46) {
                Point above = panel.pixel(look.patients(), look.patients() + 0.5);
                Type quiet = Type.PLAIN.centred().coloured(Colours.GREY);
                panel.canvas().text(above.x(), above.y() - 12, "n = " + look.patients(), quiet);
            }
        }
        panel.canvas().line(panel.upright(schedule.size()), Pen.REFERENCE);
    }

    /** A look's column, with some room for words on its right. */
    private record Column(Panel panel, int patients, double width, double room) {
        /** It is labelled with the first of the words that fit. */
        void span(int from, int to, Style style, List<String> words) {
            if (from > to) {
                return;
            }
            double high = panel.py(to + 0.5);
            Box box = new Box(panel.px(patients) - width / 2, high, width, panel.py(Math.max(0, from - 0.5)) - high);
            panel.canvas().box(box, style, Hint.of(from + " to " + to + " of " + patients));
            double y = Math.min(box.centre().y(), panel.py(0) - 8);
            words.stream()
                    .filter(text -> Type.PLAIN.width(text) < room)
                    .findFirst()
                    .ifPresent(text -> panel.canvas().text(box.right() + 4, y, text, Type.PLAIN));
        }
    }
}
