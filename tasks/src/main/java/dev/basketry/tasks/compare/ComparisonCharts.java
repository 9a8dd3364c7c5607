package dev.basketry.tasks.compare;

import com.google.common.collect.Lists;
import dev.basketry.engine.result.BasketResult;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.Summary;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Chart;
import dev.basketry.report.drawing.Point;
import dev.basketry.report.plot.Limit;
import dev.basketry.report.plot.RejectionsPlot;
import dev.basketry.report.plot.TradeOffPlot;
import dev.basketry.tasks.figures.Charts;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.StudyWords;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The pictures of a comparison. */
public final class ComparisonCharts {
    private static final int PANELS_IN_A_ROW = 6;

    private final Study study;
    private final List<MethodResult> methods;

    private final Comparison comparison;

    public ComparisonCharts(Comparison comparison) {
        this.comparison = comparison;

        study = comparison.study();
        methods = comparison.methods();
    }

    public List<Chart> charts() {
        return Stream.concat(tradeOff().stream(), rejections().stream()).toList();
    }

    public boolean isExact() {
        return methods.stream().allMatch(MethodResult::exact);
    }

    private Optional<Chart> tradeOff() {
        Summary any = methods.get(0).summary();
        if (any.bwerMax().isEmpty() || any.tprAvg().isEmpty()) {
            return Optional.empty();
        }
        DoubleSummaryStatistics errors = methods.stream()
                .mapToDouble(method -> method.summary().bwerMax().orElseThrow().value())
                .summaryStatistics();
        alpha().ifPresent(limit -> errors.accept(limit.value()));
        List<Point> line = new ReferenceColumns(comparison)
                .line(errors.getMin(), errors.getMax()).stream()
                        .map(pair -> new Point(pair.get(0), pair.get(1)))
                        .toList();
        List<TradeOffPlot.Method> points = methods.stream()
                .map(method -> new TradeOffPlot.Method(
                        method.label(),
                        Charts.rate(method.summary().bwerMax().orElseThrow()),
                        Charts.rate(method.summary().tprAvg().orElseThrow()),
                        comparison.references().get(methods.indexOf(method)).ceiling()))
                .toList();
        return Optional.of(new Chart(
                "power-against-error",
                "Power against the maximum type I error in the scenarios",
                "Each point is a method, judged in the study's scenarios. Better is up and to the left, and the axes span only the results."
                        + (line.isEmpty()
                                ? ""
                                : " The grey line is the best test without borrowing at each error, which it has under the global null too.")
                        + (study.ceiling() && !line.isEmpty()
                                ? " The bar above a point is its ceiling, which no rule with its errors can pass."
                                : "")
                        + alphaInWords()
                        + Charts.precision(
                                isExact(),
                                methods.stream()
                                        .flatMap(method -> Stream.of(
                                                method.summary().bwerMax(),
                                                method.summary().tprAvg()))
                                        .flatMap(Optional::stream))
                        + (isExact() ? "" : " Whiskers reach two standard errors each way."),
                new TradeOffPlot(points, alpha(), line)));
    }

    /** A limit on the FWER or the FDR is not one on a basket's own error, so it is not drawn beside that. Nor are unequal limits. */
    private Optional<Calibration> drawnLimit() {
        return study.calibration()
                .filter(any -> StudyWords.groups(study, study::alpha).size() == 1)
                .filter(calibration -> calibration.error() == ErrorRate.BWER || calibration.error() == ErrorRate.FPR);
    }

    private Optional<Limit> alpha() {
        return drawnLimit().map(calibration -> Charts.limit("alpha", calibration.alpha()));
    }

    private String alphaInWords() {
        return drawnLimit()
                .map(calibration ->
                        " The dashed line is alpha, the limit on the " + calibration.error() + " in calibration.")
                .orElse("");
    }

    public List<Chart> rejections() {
        // A scenario starts a new row unless all its panels fit on the present one.
        List<List<RejectionsPlot.Bars>> rows = new ArrayList<>();
        for (int s = 0; s < study.scenarios().size(); s++) {
            for (List<RejectionsPlot.Bars> panels : Lists.partition(panels(s), PANELS_IN_A_ROW)) {
                if (rows.isEmpty() || rows.get(rows.size() - 1).size() + panels.size() > PANELS_IN_A_ROW) {
                    rows.add(new ArrayList<>());
                }
                rows.get(rows.size() - 1).addAll(panels);
            }
        }
        List<String> labels = methods.stream().map(MethodResult::label).toList();
        return List.of(new Chart(
                "rejection-rates",
                "Chance of being called promising, by scenario and basket",
                "In a null basket (open bars) this is a type I error; in an active one (solid bars) it is power. Baskets with the same figures share a panel."
                        + alphaInWords()
                        + Charts.precision(
                                isExact(),
                                methods.stream()
                                        .flatMap(method -> method.scenarios().stream())
                                        .flatMap(scenario -> scenario.baskets().stream())
                                        .map(BasketResult::rejection)),
                new RejectionsPlot(
                        labels,
                        alpha(),
                        rows.stream().mapToInt(List::size).max().orElse(1),
                        rows)));
    }

    private List<RejectionsPlot.Bars> panels(int s) {
        Scenario scenario = study.scenarios().get(s);
        List<String> names = StudyWords.names(study);
        return StudyWords.groups(
                        study,
                        i -> List.of(
                                scenario.rates().get(i),
                                scenario.isNull(i, study.baskets()),
                                rejections(s, i).map(Figures::rate).toList()))
                .values()
                .stream()
                .map(group -> {
                    int i = names.indexOf(group.get(0));
                    return new RejectionsPlot.Bars(
                            scenario.name(),
                            Charts.baskets(study, group),
                            Figures.typed(scenario.rates().get(i)),
                            scenario.isNull(i, study.baskets()),
                            rejections(s, i).map(Charts::rate).toList());
                })
                .toList();
    }

    private Stream<Estimate> rejections(int scenario, int basket) {
        return methods.stream()
                .map(method ->
                        method.scenarios().get(scenario).baskets().get(basket).rejection());
    }
}
