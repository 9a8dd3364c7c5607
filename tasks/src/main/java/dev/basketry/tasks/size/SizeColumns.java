package dev.basketry.tasks.size;

import dev.basketry.core.design.Look;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.SizeResult;
import dev.basketry.engine.result.SizeResult.Point;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Edit;
import dev.basketry.tasks.figures.Charts;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.Boundaries;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a search says of each size, named once for tables, JSON and CSV. */
final class SizeColumns {
    static final List<String> RELEASED =
            List.of("size", "total", "engine", "power", "power_se", "fpr", "fpr_se", "passes");

    private SizeColumns() {}

    static Columns<Point> of(SizeResult result) {
        Study study = result.study();
        return Columns.<Point>of(
                        Column.of("size", "Size", Point::size),
                        Column.<Point>of(
                                        "sizes",
                                        "Baskets",
                                        Point::sizes,
                                        point -> point.sizes().stream()
                                                .map(String::valueOf)
                                                .collect(Collectors.joining(", ")))
                                .ifAny(point -> Set.copyOf(point.sizes()).size() > 1),
                        Column.of("total", "Total", Point::total),
                        Column.<Point>of(
                                        "looks", "Looks at", point -> byLook(point, Look::patients), SizeColumns::looks)
                                .shownIf(any -> result.search().moveLooks()),
                        Column.<Point>of(
                                        "stop_at_most",
                                        "Futility boundary",
                                        point -> byLook(point, look -> Boundaries.futility(look, study.plan())),
                                        SizeColumns::futility)
                                .shownIf(SizeColumns::boundariesVary),
                        Column.data("stop_at_least", point -> byLook(point, Boundaries::efficacy)),
                        Column.data("engine", point -> Figures.engine(point.exact())),
                        Column.of(
                                "cutoffs",
                                "Cutoff",
                                point -> point.cutoffs().values(),
                                point -> Figures.cutoffRange(study, point.cutoffs())),
                        Column.figure(
                                "fpr",
                                "FPR",
                                "mean type I error under the global null",
                                point -> Optional.of(point.fpr()),
                                Point::exact),
                        Column.figure(
                                "power",
                                "Power",
                                "the lowest among the active baskets",
                                point -> Optional.of(point.power()),
                                Point::exact))
                .and(Column.<Point>of(
                                "powers",
                                "By basket",
                                point -> point.powers().stream()
                                        .map(power -> power.map(Estimate::value))
                                        .toList(),
                                point -> point.powers().stream()
                                        .map(Figures::rate)
                                        .collect(Collectors.joining(", ")))
                        .shownIf(any -> !result.search().hasOnePower()))
                .and(Column.<Point>of(
                                "limiting",
                                "Limited by",
                                point -> point.limiting().get(0),
                                point -> Charts.baskets(study, point.limiting()))
                        .ifAny(point -> !point.isEven()))
                .withPrecision()
                .and(Column.of(
                        "passes",
                        "Passes",
                        Point::passes,
                        point -> point.passes() ? "yes" : point.clear() ? "no" : "unclear"))
                .and(Column.data("clear", Point::clear));
    }

    /** What puts a size into the study. */
    static List<Edit> adoption(SizeResult result, Point point) {
        return Stream.concat(
                        Stream.of(new Edit(
                                List.of("size"), Set.copyOf(point.sizes()).size() == 1 ? point.size() : point.sizes())),
                        point.moved().entrySet().stream()
                                .map(moved -> new Edit(List.of("design", moved.getKey()), moved.getValue())))
                .toList();
    }

    static boolean boundariesVary(List<Point> points) {
        return points.stream().map(SizeColumns::futility).distinct().count() > 1;
    }

    private static <T> List<List<T>> byLook(Point point, Function<Look, T> value) {
        return point.schedules().stream()
                .map(schedule -> schedule.looks().stream().map(value).toList())
                .toList();
    }

    private static String looks(Point point) {
        return onceIfAlike(byLook(point, look -> String.valueOf(look.patients())).stream()
                .map(looks -> looks.isEmpty() ? "none" : String.join(", ", looks))
                .toList());
    }

    private static String onceIfAlike(List<String> each) {
        return Set.copyOf(each).size() == 1 ? each.get(0) : String.join("; ", each);
    }

    /** As in "1/12, 3/20", once if all baskets agree. */
    private static String futility(Point point) {
        List<String> each =
                byLook(point, look -> look.stopAtMost() < 0 ? "" : look.stopAtMost() + "/" + look.patients()).stream()
                        .map(looks ->
                                looks.stream().filter(look -> !look.isEmpty()).collect(Collectors.joining(", ")))
                        .map(looks -> looks.isEmpty() ? "never" : looks)
                        .toList();
        return onceIfAlike(each);
    }
}
