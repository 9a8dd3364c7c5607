package dev.basketry.tasks.size;

import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.SizeResult;
import dev.basketry.engine.result.SizeResult.Point;
import dev.basketry.engine.study.SizeSearch;
import dev.basketry.report.document.Chart;
import dev.basketry.report.document.Edit;
import dev.basketry.report.document.LineChart;
import dev.basketry.report.plot.Limit;
import dev.basketry.report.plot.SawtoothPlot;
import dev.basketry.tasks.figures.Charts;
import dev.basketry.tasks.figures.Figures;
import java.util.List;

/** The picture of a search of the size. */
final class SizeCharts {
    private SizeCharts() {}

    static Chart of(SizeResult result, boolean exact) {
        return result.search().hasOnePower() ? sawtooth(result, exact) : byBasket(result, exact);
    }

    private static Chart sawtooth(SizeResult result, boolean exact) {

        SizeSearch search = result.search();
        return new Chart(
                "power-by-size",
                "Power by sample size",
                "The lowest power among the active baskets of the scenario '" + search.scenario() + "', under "
                        + search.method()
                        + ". Responses come in whole numbers, so cutoffs and boundaries jump, and one more patient can lower it."
                        + Charts.precision(exact, result.points().stream().map(Point::power))
                        + (exact ? "" : " Whiskers reach two standard errors each way."),
                new SawtoothPlot(
                        axis(result),
                        new Limit(search.power(), "Power asked for, " + Figures.typed(search.power())),
                        result.points().stream()
                                .map(point -> new SawtoothPlot.Size(
                                        point.size(),
                                        Charts.rate(point.power()),
                                        point.passes(),
                                        Edit.json(SizeColumns.adoption(result, point))))
                                .toList(),
                        result.first().map(Point::size),
                        result.stable().map(Point::size)));
    }

    private static String axis(SizeResult result) {
        if (!result.search().fixed().isEmpty()) {
            return "Patients in the largest basket that is not fixed";
        }
        return SizeQuestion.isEqual(result) ? "Patients in each basket" : "Patients in the largest basket";
    }

    /** Where baskets have powers of their own, no one line can be held against them. */
    private static Chart byBasket(SizeResult result, boolean exact) {

        LineChart chart = new LineChart(
                        "Power by sample size",
                        "Each active basket's power in the scenario '"
                                + result.search().scenario() + "', under "
                                + result.search().method() + ", and the power that is asked of it."
                                + Charts.precision(
                                        exact, result.points().stream().map(Point::power)))
                .axes(axis(result), "Power");
        for (int basket = 0; basket < result.study().baskets().size(); basket++) {
            int i = basket;
            List<Double> powers = result.points().stream()
                    .flatMap(size -> size.powers().get(i).stream())
                    .map(Estimate::value)
                    .toList();
            if (!powers.isEmpty() && result.search().power(i) > 0) {
                chart.panel(result.study().baskets().get(i).name())
                        .series("", result.points().stream().map(Point::size).toList(), powers)
                        .horizontal(result.search().power(i), "Asked for");
            }
        }
        return chart.build("power-by-size");
    }
}
