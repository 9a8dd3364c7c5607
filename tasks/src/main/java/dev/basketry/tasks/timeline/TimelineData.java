package dev.basketry.tasks.timeline;

import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.Timeline;
import dev.basketry.report.document.Json;
import dev.basketry.report.document.Sheet;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A timeline as programs read it: where its columns go in the JSON and in the sheets. */
record TimelineData(Timeline timeline) {
    private static final String RECALIBRATED = "recalibrated_";
    private static final Columns<Timeline.Spread> SPREAD = TimelineColumns.spread("", Optional::of);
    private static final Columns<Timeline.Overall> OVERALL = TimelineColumns.overall(row -> row);
    private static final Columns<Run> FAMILY = TimelineColumns.<Run>family(
                    "", run -> Optional.of(run.result().protocol()))
            .and(TimelineColumns.family(RECALIBRATED, run -> run.result().recalibrated()));
    private static final Columns<Run> WHOLE = TimelineColumns.<Run>spread(
                    "duration_", run -> Optional.of(run.result().duration()))
            .and(TimelineColumns.spread(
                    "patients_", run -> Optional.of(run.result().patients())))
            .and(FAMILY);

    List<Json> json() {
        return timeline.methods().stream()
                .map(method -> new Json()
                        .put("label", method.candidate().label())
                        .put("id", method.candidate().method().id())
                        .put(
                                "score_is",
                                method.candidate()
                                        .method()
                                        .plugin()
                                        .descriptor()
                                        .score())
                        .put("calibrated", method.cutoffs().calibrated())
                        .put("cutoffs", method.cutoffs().values())
                        .put("recalibrated_cutoffs", method.recalibrated().map(Cutoffs::values))
                        .put("timing_matters", method.timingMatters())
                        .put("summary", OVERALL.json(method.overall()))
                        .put(
                                "recalibrated_summary",
                                method.recalibratedOverall().map(OVERALL::json))
                        .put("global_null", json(new Run(method, method.globalNull())))
                        .put(
                                "scenarios",
                                method.scenarios().stream()
                                        .map(result -> json(new Run(method, result)))
                                        .toList()))
                .toList();
    }

    private Json json(Run run) {
        Timeline.OfScenario result = run.result();
        return new Json()
                .put("name", run.scenario())
                .put("rates", result.scenario().rates())
                .put("duration", SPREAD.json(result.duration()))
                .put("patients", SPREAD.json(result.patients()))
                .putAll(TimelineColumns.COURSE.byKey(result.baskets()).fields())
                .putAll(rejections(result).byKey(indices()).fields())
                .putAll(FAMILY.json(run).fields())
                .put("closes", each(result, basket -> SPREAD.json(basket.closes())))
                .put(
                        "looks",
                        each(
                                result,
                                basket -> basket.looks().stream()
                                        .map(look -> TimelineColumns.LOOK
                                                .json(look)
                                                .put("month", look.month().map(SPREAD::json)))
                                        .toList()))
                .put("enrolled_by_month", each(result, Timeline.OfBasket::enrolledBy))
                .put("ended_by_month", result.endedBy());
    }

    private static List<Object> each(Timeline.OfScenario result, Function<Timeline.OfBasket, Object> value) {
        return result.baskets().stream().map(value).toList();
    }

    private static Columns<Integer> rejections(Timeline.OfScenario result) {
        return Columns.of(
                TimelineColumns.rejection("", Optional.of(result.protocol())),
                TimelineColumns.rejection(RECALIBRATED, result.recalibrated()));
    }

    List<Sheet> sheets() {
        Columns<Run> summary = Columns.<Run>of(
                        Column.data("method", Run::label), Column.data("scenario", Run::scenario))
                .and(WHOLE);
        Columns<AtCutoffs> overall = Columns.<AtCutoffs>of(
                        Column.data("method", AtCutoffs::label), Column.data("cutoffs", AtCutoffs::kind))
                .and(TimelineColumns.overall(AtCutoffs::overall));
        return List.of(
                results(),
                summary.sheet("summary", List.of(), Run.all(timeline)),
                overall.sheet("overall", List.of(), AtCutoffs.all(timeline)),
                looks(),
                enrolment(),
                durations());
    }

    /** Every figure of a basket or a scenario, one to a row. */
    private Sheet results() {
        Sheet sheet = new Sheet("results", "method", "scenario", "basket", "true_rate", "metric", "value", "se");
        Optional<?> none = Optional.empty();
        for (AtCutoffs row : AtCutoffs.all(timeline)) {
            for (int i : indices()) {
                String metric = (row.recalibrated() ? RECALIBRATED : "") + "cutoff";
                sheet.add(
                        row.label(),
                        none,
                        name(i),
                        none,
                        metric,
                        row.cutoffs().values().get(i),
                        none);
            }
        }
        Columns<Timeline.OfBasket> course =
                TimelineColumns.COURSE.and(TimelineColumns.spread("closes_", basket -> Optional.of(basket.closes())));
        for (Run run : Run.all(timeline)) {
            WHOLE.addMetrics(sheet, List.of(run.label(), run.scenario(), none, none), run);
            for (int i : indices()) {
                List<Object> head = List.of(
                        run.label(),
                        run.scenario(),
                        name(i),
                        run.result().scenario().rates().get(i));
                course.addMetrics(sheet, head, run.result().baskets().get(i));
                rejections(run.result()).addMetrics(sheet, head, i);
            }
        }
        return sheet;
    }

    private Sheet looks() {
        Sheet sheet = new Sheet("looks", "method", "scenario", "basket", "look", "metric", "value", "se");
        Columns<Timeline.AtLook> columns =
                TimelineColumns.LOOK.and(TimelineColumns.spread("month_", Timeline.AtLook::month));
        for (Run run : Run.all(timeline)) {
            for (int i : indices()) {
                List<Timeline.AtLook> looks = run.result().baskets().get(i).looks();
                for (int k = 0; k < looks.size(); k++) {
                    columns.addMetrics(sheet, List.of(run.label(), run.scenario(), name(i), k + 1), looks.get(k));
                }
            }
        }
        return sheet;
    }

    private Sheet enrolment() {
        Sheet sheet = new Sheet("enrolment", "method", "scenario", "basket", "month", "enrolled");
        for (Run run : Run.all(timeline)) {
            for (int i : indices()) {
                addCurve(
                        sheet,
                        List.of(run.label(), run.scenario(), name(i)),
                        run.result().baskets().get(i).enrolledBy());
            }
        }
        return sheet;
    }

    private Sheet durations() {
        Sheet sheet = new Sheet("duration", "method", "scenario", "month", "ended");
        Run.all(timeline)
                .forEach(run -> addCurve(
                        sheet,
                        List.of(run.label(), run.scenario()),
                        run.result().endedBy()));
        return sheet;
    }

    private void addCurve(Sheet sheet, List<Object> head, List<Double> values) {
        for (int step = 0; step < values.size(); step++) {
            sheet.addAfter(head, timeline.months().get(step), values.get(step));
        }
    }

    private String name(int basket) {
        return timeline.study().baskets().get(basket).name();
    }

    private List<Integer> indices() {
        return IntStream.range(0, timeline.study().baskets().size()).boxed().toList();
    }
}
