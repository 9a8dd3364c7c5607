package dev.basketry.tasks.timeline;

import dev.basketry.engine.result.BasketResult;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.Timeline;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Chart;
import dev.basketry.report.document.IntervalChart;
import dev.basketry.report.document.LineChart;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.StudyWords;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The pictures of a timeline. */
record TimelineCharts(Timeline timeline) {
    private static final int MOST_SCENARIOS = 12;
    private static final int MOST_LOOKS = 3;
    private static final int BASKETS_IN_A_PANEL = 7;

    List<Chart> all() {
        return List.of(enrolment(), durations(), milestones(), verdicts());
    }

    /** The first method's runs in the scenarios that are drawn, which are spread over all where they are many. */
    private List<Run> drawn(int most) {
        Timeline.OfMethod first = timeline.methods().get(0);
        return Run.spread(timeline, most).stream()
                .map(s -> new Run(first, first.scenarios().get(s)))
                .toList();
    }

    private String scope(List<Run> runs) {
        int all = timeline.methods().get(0).scenarios().size();
        return (runs.size() < all ? " It shows " + runs.size() + " of the " + all + " scenarios." : "")
                + (Run.differByMethod(timeline)
                        ? " The looks are decided under " + runs.get(0).label() + "."
                        : "");
    }

    private Chart enrolment() {
        boolean byScenario = names().size() <= BASKETS_IN_A_PANEL;
        List<Run> runs = drawn(byScenario ? MOST_SCENARIOS : 2);
        LineChart chart = new LineChart(
                        "Enrolment",
                        "The mean number of patients in each basket. A curve levels off as the basket fills, stops or is"
                                + " closed." + scope(runs))
                .axes("Months from the start", "Mean number enrolled");
        if (byScenario) {
            for (Run run : runs) {
                LineChart.Pane pane = withCap(chart.panel(run.scenario()));
                baskets().forEach(i -> pane.series(names().get(i), timeline.months(), enrolled(run, i)));
            }
        } else {
            baskets().forEach(i -> {
                LineChart.Pane pane = withCap(chart.panel(names().get(i)));
                runs.forEach(run -> pane.series(run.scenario(), timeline.months(), enrolled(run, i)));
            });
        }
        return chart.build();
    }

    private static List<Double> enrolled(Run run, int basket) {
        return run.result().baskets().get(basket).enrolledBy();
    }

    private LineChart.Pane withCap(LineChart.Pane pane) {
        cap().ifPresent(month -> pane.vertical(month, "closes"));
        return pane;
    }

    private OptionalDouble cap() {
        double last = timeline.months().get(timeline.months().size() - 1);
        return timeline.study().accrual().orElseThrow().maxMonths().stream()
                .filter(month -> month <= last)
                .findFirst();
    }

    private Chart durations() {
        List<Run> runs = drawn(BASKETS_IN_A_PANEL);
        LineChart chart = new LineChart(
                        "Duration",
                        "The chance that the trial's last patient is assessed, and its last basket closed,"
                                + " by each month." + scope(runs))
                .axes("Months from the start", "Chance that it has ended")
                .y(0, 1);
        LineChart.Pane pane = withCap(chart.panel(""));
        runs.forEach(run ->
                pane.series(run.scenario(), timeline.months(), run.result().endedBy()));
        return chart.build();
    }

    Chart milestones() {
        List<Run> runs = drawn(2);
        int looks = timeline.study().plan().looks();
        IntervalChart chart = new IntervalChart(
                        looks == 0 ? "When each basket closes" : "When each basket looks and closes",
                        "Medians, with the range of the middle 80% of trials."
                                + (looks == 0 ? "" : " Those of a look are over the trials that hold it.")
                                + (looks > MOST_LOOKS ? " Only the first " + MOST_LOOKS + " looks are drawn." : "")
                                + scope(runs),
                        "Months from the start")
                .texts("Median (10% to 90%)");
        cap().ifPresent(month -> chart.reference(month, "enrolment closes"));
        for (Run run : runs) {
            chart.group(run.scenario());
            baskets().forEach(i -> {
                Timeline.OfBasket basket = run.result().baskets().get(i);
                basket.looks().stream()
                        .limit(MOST_LOOKS)
                        .forEach(look -> look.month()
                                .ifPresent(
                                        month -> row(chart, names().get(i) + ": look at " + look.patients(), month)));
                row(chart, names().get(i) + ": closes", basket.closes());
            });
            row(chart, "Trial ends", run.result().duration());
        }
        return chart.build("milestones");
    }

    private static void row(IntervalChart chart, String label, Timeline.Spread months) {
        chart.row(
                label,
                months.median().value(),
                months.p10().value(),
                months.p90().value(),
                TimelineColumns.range(months, 1));
    }

    private Chart verdicts() {
        Study study = timeline.study();
        IntervalChart chart = new IntervalChart(
                        "Type I error in calendar time",
                        "Each basket's chance of being called promising under the global null. Whiskers reach two"
                                + " standard errors each way.",
                        "Type I error")
                .texts("Error");
        study.calibration()
                .filter(calibration -> calibration.error() == ErrorRate.BWER
                        && baskets().allMatch(i -> study.alpha(i) == calibration.alpha()))
                .ifPresent(calibration ->
                        chart.reference(calibration.alpha(), "alpha = " + Figures.typed(calibration.alpha())));
        for (AtCutoffs row : AtCutoffs.shown(timeline)) {
            chart.group(row.label() + ", " + row.kind() + " cutoffs");
            List<Estimate> errors = row.in(row.method().globalNull()).baskets().stream()
                    .map(BasketResult::rejection)
                    .toList();
            baskets().forEach(i -> {
                Estimate error = errors.get(i);
                double reach = 2 * error.standardError();
                chart.row(
                        names().get(i),
                        error.value(),
                        Math.max(0, error.value() - reach),
                        Math.min(1, error.value() + reach),
                        Figures.rate(error));
            });
        }
        return chart.build("errors");
    }

    private IntStream baskets() {
        return IntStream.range(0, names().size());
    }

    private List<String> names() {
        return StudyWords.names(timeline.study());
    }
}
