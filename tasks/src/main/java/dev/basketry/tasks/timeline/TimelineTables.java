package dev.basketry.tasks.timeline;

import dev.basketry.engine.result.BasketResult;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.result.Timeline;
import dev.basketry.engine.study.Scenario;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Table;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.StudyWords;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A timeline as a statistician reads it: duration, then error and power, then each scenario. */
record TimelineTables(Timeline timeline) {
    private static final int MOST_LOOKS_SHOWN = 6;

    List<Section> sections() {
        List<Section> sections = new ArrayList<>(List.of(durations()));
        sections.addAll(errors());
        sections.add(Section.text("By scenario", List.of(courseLegend(), verdictLegend())));
        for (int s = 0; s < timeline.methods().get(0).scenarios().size(); s++) {
            sections.add(course(s));
            sections.add(verdicts(s));
        }
        return sections;
    }

    /** Error and power over all scenarios, and then the cutoffs where baskets differ in them. */
    private List<Section> errors() {
        List<AtCutoffs> rows = AtCutoffs.shown(timeline);
        List<Section> sections = new ArrayList<>(List.of(overall(rows)));
        if (rows.stream().anyMatch(row -> Set.copyOf(row.cutoffs().values()).size() > 1)) {
            sections.add(Section.table(
                    "Cutoffs by basket",
                    new Table(
                            Table.row("Method", "Cutoffs", names()),
                            rows.stream()
                                    .map(row -> Table.row(
                                            row.label(),
                                            row.kind(),
                                            byBasket(i -> Figures.cutoff(timeline.study(), row.cutoffs(), i))))
                                    .toList())));
        }
        return sections;
    }

    private Columns<Timeline.OfBasket> courseColumns() {
        return TimelineColumns.COURSE.shownFor(Run.all(timeline).stream()
                .flatMap(run -> run.result().baskets().stream())
                .toList());
    }

    Section durations() {
        Columns<Run> months =
                TimelineColumns.spread("", run -> Optional.of(run.result().duration()));
        Columns<Run> columns = Columns.<Run>of(
                        Column.words("Scenario", Run::scenario),
                        Column.words("Method", Run::label).shownIf(rows -> Run.differByMethod(timeline)))
                .and(months)
                .and(Column.words(
                        "Mean patients",
                        run -> Figures.fixed(run.result().patients().mean().value(), 1)))
                .and(Column.words(
                        "Median patients (10% to 90%)",
                        run -> TimelineColumns.range(run.result().patients(), 0)));
        List<Run> runs = Run.courses(timeline);
        return Section.table(
                "Duration in months, and patients in all",
                columns.table(runs),
                "A trial ends at the later of its last assessment and the close of its last basket. One in ten ends by"
                        + " the month under 10%, and nine in ten by that under 90%. The months have a standard error of"
                        + " at most " + roundedUp(runs.stream().flatMap(months::estimates)) + ", from "
                        + Figures.count(timeline.study().engine().trials(), "simulated trial")
                        + " for each scenario (seed "
                        + timeline.study().engine().seed() + ").");
    }

    private static String roundedUp(Stream<Estimate> estimates) {
        double largest = estimates.mapToDouble(Estimate::standardError).max().orElse(0);
        return Figures.fixed(Math.max(1, Math.ceil(largest * 100)) / 100, 2);
    }

    Section overall(List<AtCutoffs> rows) {
        Columns<AtCutoffs> columns = Columns.<AtCutoffs>of(
                        Column.words("Method", AtCutoffs::label),
                        Column.words("Cutoffs", AtCutoffs::kind),
                        Column.words("Values", row -> Figures.cutoffRange(timeline.study(), row.cutoffs())))
                .and(TimelineColumns.overall(AtCutoffs::overall))
                .withPrecision();
        return Section.table(
                "Error and power in calendar time",
                columns.table(rows),
                columns.shownFor(rows).legend(),
                (rows.stream().anyMatch(AtCutoffs::recalibrated)
                                ? "Recalibrated cutoffs are the protocol's, each raised if this accrual takes its error more than 3 standard errors above alpha. "
                                : "")
                        + "Each row uses the cutoffs that it names in every trial, whereas an analysis raises a cutoff at the sizes of its own trial. "
                        + "SE: the largest Monte Carlo standard error in the row.");
    }

    String courseLegend() {
        int looks = timeline.study().plan().looks();
        return courseColumns().legend() + " Months are medians, with the range of the middle 80% of trials."
                + (looks == 0 ? "" : " Those of a look are over the trials that hold it.")
                + (looks > MOST_LOOKS_SHOWN ? " The timeline's CSV files have every look." : "");
    }

    private static String verdictLegend() {
        return "Verdicts give the chance that each basket is called promising. A * marks a null basket, where that is a"
                + " type I error; elsewhere it is power. "
                + TimelineColumns.<ScenarioResult>family("", Optional::of).legend();
    }

    Section course(int s) {
        Columns<Timeline.OfBasket> columns = courseColumns();
        boolean byMethod = Run.differByMethod(timeline);
        List<List<String>> rows = new ArrayList<>();
        for (Timeline.OfMethod method :
                byMethod ? timeline.methods() : timeline.methods().subList(0, 1)) {
            List<Timeline.OfBasket> baskets = method.scenarios().get(s).baskets();
            List<String> label = byMethod ? List.of(method.candidate().label()) : List.of();
            BiConsumer<String, Function<Timeline.OfBasket, String>> add = (heading, text) -> rows.add(
                    Table.row(label, heading, baskets.stream().map(text).toList()));
            columns.all().forEach(column -> add.accept(column.heading(), column::text));
            int looks = timeline.study().plan().looks();
            IntStream.range(0, looks)
                    .filter(k -> k < MOST_LOOKS_SHOWN - 1 || k == looks - 1)
                    .forEach(k -> {
                        String name = looks == 1 ? "Look" : "Look " + (k + 1);
                        add.accept(name + " is held", basket -> atLook(basket, k, TimelineTables::held));
                        add.accept(name + " in month", basket -> atLook(basket, k, TimelineTables::month));
                    });
            add.accept("Closes in month", basket -> TimelineColumns.range(basket.closes(), 1));
        }
        return Section.table(
                "Scenario " + scenario(s).name() + ": course",
                new Table(Table.row(byMethod ? List.of("Method") : List.of(), "Figure", names()), rows));
    }

    private static String atLook(Timeline.OfBasket basket, int look, Function<Timeline.AtLook, String> text) {
        return look < basket.looks().size() ? text.apply(basket.looks().get(look)) : "-";
    }

    private static String held(Timeline.AtLook look) {
        return Figures.rate(look.held());
    }

    private static String month(Timeline.AtLook look) {
        return look.month().map(month -> TimelineColumns.range(month, 1)).orElse("-");
    }

    private Section verdicts(int s) {
        Scenario scenario = scenario(s);
        Columns<ScenarioResult> family = TimelineColumns.family("", Optional::of);
        List<List<String>> rows = new ArrayList<>();
        rows.add(Table.row(
                "(true rate)",
                "",
                byBasket(i -> Figures.typed(scenario.rates().get(i))
                        + (scenario.isNull(i, timeline.study().baskets()) ? "*" : "")),
                Collections.nCopies(family.all().size() + 1, "")));
        for (AtCutoffs row : AtCutoffs.shown(timeline)) {
            ScenarioResult found = row.in(row.method().scenarios().get(s));
            rows.add(Table.row(
                    row.label(),
                    row.kind(),
                    byBasket(i -> Figures.rate(found.baskets().get(i).rejection())),
                    family.cells(found),
                    Figures.precision(
                            false,
                            Stream.concat(
                                    found.baskets().stream().map(BasketResult::rejection), family.estimates(found)))));
        }
        return Section.table(
                "Scenario " + scenario.name() + ": verdicts",
                new Table(Table.row("Method", "Cutoffs", names(), family.headings(), "Precision"), rows));
    }

    Scenario scenario(int s) {
        return timeline.methods().get(0).scenarios().get(s).scenario();
    }

    private List<String> byBasket(IntFunction<String> text) {
        return IntStream.range(0, names().size()).mapToObj(text).toList();
    }

    private List<String> names() {
        return StudyWords.names(timeline.study());
    }
}
