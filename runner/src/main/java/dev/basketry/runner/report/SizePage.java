package dev.basketry.runner.report;

import dev.basketry.engine.result.SizeResult;
import dev.basketry.engine.result.SizeResult.Point;
import dev.basketry.engine.study.SizeSearch;
import dev.basketry.engine.study.Study;
import dev.basketry.runner.input.InputFile;
import dev.basketry.runner.output.Json;
import dev.basketry.runner.output.Page;
import dev.basketry.runner.output.Section;
import dev.basketry.runner.view.Metric;
import dev.basketry.runner.view.SizeView;
import dev.basketry.runner.view.StudyWords;
import java.util.List;

/** The report of {@code size}. */
public final class SizePage {
    private SizePage() {}

    public static Page of(InputFile file, SizeResult result, List<Section> tables) {
        Study study = result.study();
        SizeSearch search = result.search();
        boolean exact = result.points().stream().allMatch(Point::exact);
        Page.Chart sawtooth = new Page.Chart(
                "sawtooth",
                "Power by sample size",
                "The lowest power among the active baskets of the scenario '" + search.scenario() + "', under "
                        + search.method()
                        + ". Responses come in whole numbers, so cutoffs and boundaries jump, and one more patient can lower it."
                        + Charts.precision(exact, result.points().stream().map(Point::power))
                        + (exact ? "" : " Whiskers reach two standard errors each way."),
                new Json()
                        .put("aim", search.power())
                        .put("equal", SizeView.isEqual(result))
                        .put("first", result.first().map(Point::size))
                        .put("stable", result.stable().map(Point::size))
                        .put(
                                "items",
                                result.points().stream()
                                        .map(point -> Charts.figure(point.power())
                                                .put("size", point.size())
                                                .put("passes", point.passes()))
                                        .toList()));
        String words =
                "The sizes and boundaries above are those of the study file. The search replaces the largest with each size from "
                        + search.from() + " to " + search.to()
                        + ", keeps the others in proportion, and works out the design and any calibrated cutoffs anew.";
        return new Page(
                "Sample size",
                study.title(),
                List.of(SizeView.answer(result)
                        + Charts.simulation(exact, result.points().stream().map(Point::power))),
                StudyWords.briefWithoutSizes(study),
                List.of(sawtooth),
                tables.stream()
                        .map(section -> section.without(SizeView.answer(result)))
                        .toList(),
                Review.of(
                        study,
                        study.methods().stream()
                                .filter(method -> method.label().equals(search.method()))
                                .toList(),
                        List.of(words),
                        Review.terms(Metric.OVERALL.subList(0, 1), List.of()),
                        Review.precision(study, exact)),
                study.engine().seed(),
                List.of(Page.Input.study(file)));
    }
}
