package dev.basketry.runner.view;

import dev.basketry.core.design.Look;
import dev.basketry.engine.result.SizeResult;
import dev.basketry.engine.result.SizeResult.Point;
import dev.basketry.engine.study.SizeSearch;
import dev.basketry.runner.output.Json;
import dev.basketry.runner.output.Output;
import dev.basketry.runner.output.Section;
import dev.basketry.runner.output.Sheet;
import dev.basketry.runner.output.Table;
import dev.basketry.runner.study.StudyFile;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The result of {@code size}. */
public final class SizeView {
    private SizeView() {}

    public static Output of(StudyFile file, SizeResult result) {
        Json json = new Json()
                .put("study", file.echo())
                .put("first", result.first().map(Point::size))
                .put("stable", result.stable().map(Point::size))
                .put("points", result.points().stream().map(SizeView::json).toList());
        Sheet sheet = new Sheet("points", "size", "total", "engine", "power", "power_se", "fpr", "fpr_se", "passes");
        result.points()
                .forEach(point -> sheet.add(
                        point.size(),
                        point.total(),
                        ComparisonView.engine(point.exact()),
                        point.power().value(),
                        point.exact() ? null : point.power().standardError(),
                        point.fpr().value(),
                        point.exact() ? null : point.fpr().standardError(),
                        point.passes()));
        return new Output("size", sections(result), json, List.of(sheet), result.warnings());
    }

    private static Json json(Point point) {
        return new Json()
                .put("size", point.size())
                .put("sizes", point.sizes())
                .put("looks", byLook(point, Look::patients))
                .put("stop_at_most", byLook(point, Look::stopAtMost))
                .put("stop_at_least", byLook(point, ProtocolView::efficacyBoundary))
                .put("engine", ComparisonView.engine(point.exact()))
                .put("cutoffs", point.cutoffs().values())
                .putAll(Metric.json("power", Optional.of(point.power()), point.exact()))
                .putAll(Metric.json("fpr", Optional.of(point.fpr()), point.exact()))
                .put("passes", point.passes());
    }

    private static <T> List<List<T>> byLook(Point point, Function<Look, T> value) {
        return point.schedules().stream()
                .map(schedule -> schedule.looks().stream().map(value).toList())
                .toList();
    }

    /** As in "1/12, 3/20", once if all baskets agree. */
    private static String futility(Point point) {
        List<String> each =
                byLook(point, look -> look.stopAtMost() < 0 ? "" : look.stopAtMost() + "/" + look.patients()).stream()
                        .map(looks ->
                                looks.stream().filter(look -> !look.isEmpty()).collect(Collectors.joining(", ")))
                        .map(looks -> looks.isEmpty() ? "never" : looks)
                        .toList();
        return Set.copyOf(each).size() == 1 ? each.get(0) : String.join("; ", each);
    }

    /** The result in a sentence or two. */
    public static String answer(SizeResult result) {
        SizeSearch search = result.search();
        String aim = "a power of " + Figures.typed(search.power()) + " in every active basket of the scenario '"
                + search.scenario() + "'";
        if (result.first().isEmpty()) {
            Point best = Collections.max(
                    result.points(),
                    Comparator.comparingDouble(point -> point.power().value()));
            return "No size from " + search.from() + " to " + search.to() + " gives " + search.method() + " " + aim
                    + ". The highest is " + Figures.rate(best.power()) + ", at " + best.size() + ".";
        }
        Point first = result.first().get();
        boolean lowest = first.size() == search.from() && search.from() > 1;
        return search.method() + (lowest ? " already reaches " : " first reaches ") + aim + " at " + first.size()
                + " patients "
                + (isEqual(result) ? "a basket" : "in the largest basket") + " (" + first.total() + " in all)"
                + (lowest ? ", the smallest size searched, so fewer may do. " : ". ")
                + result.stable()
                        .map(stable -> "Every size from " + stable.size() + " to " + search.to() + " reaches it.")
                        .orElse("The largest size searched, " + search.to() + ", falls short again.");
    }

    /** Whether all baskets have one size. */
    public static boolean isEqual(SizeResult result) {
        return Set.copyOf(result.study().plan().sizes()).size() == 1;
    }

    private static List<Section> sections(SizeResult result) {
        List<String> bySize = isEqual(result) ? List.of() : List.of("Baskets");
        boolean varies =
                result.points().stream().map(SizeView::futility).distinct().count() > 1;
        Table table = new Table(
                Table.row(
                        "Size",
                        bySize,
                        "Total",
                        varies ? List.of("Futile up to") : List.of(),
                        "Cutoff",
                        "FPR",
                        "Power",
                        "Precision",
                        "Passes"),
                result.points().stream()
                        .map(point -> Table.row(
                                point.size(),
                                bySize.stream()
                                        .map(column -> point.sizes().stream()
                                                .map(String::valueOf)
                                                .collect(Collectors.joining(", ")))
                                        .toList(),
                                point.total(),
                                varies ? List.of(futility(point)) : List.of(),
                                Figures.cutoffRange(result.study(), point.cutoffs()),
                                Figures.rate(point.fpr()),
                                Figures.rate(point.power()),
                                Figures.precision(point.exact(), Stream.of(point.power(), point.fpr())),
                                point.passes() ? "yes" : "no"))
                        .toList());
        return List.of(
                Section.text(result.study().title(), StudyWords.briefWithoutSizes(result.study())),
                new Section(
                        "Sample size",
                        List.of(answer(result)),
                        Optional.of(table),
                        List.of(
                                "Power: the lowest among the active baskets. FPR: mean type I error under the global null. Responses come in whole numbers, so the cutoff jumps, and one more patient can lower the power."
                                        + (varies
                                                ? " Futile up to: the most responses that stop a basket at each look, which the design sets anew for each size."
                                                : ""))));
    }
}
