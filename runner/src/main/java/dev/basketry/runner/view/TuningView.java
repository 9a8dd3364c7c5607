package dev.basketry.runner.view;

import dev.basketry.engine.result.TuningResult;
import dev.basketry.engine.result.TuningResult.Point;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Tuning;
import dev.basketry.runner.output.Json;
import dev.basketry.runner.output.Output;
import dev.basketry.runner.output.Section;
import dev.basketry.runner.output.Sheet;
import dev.basketry.runner.output.Table;
import dev.basketry.runner.study.StudyFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The result of {@code tune}: the choice, its near ties, the frontier, and then the whole grid. */
public final class TuningView {
    private static final int MOST_TIES_SHOWN = 10;

    private final TuningResult result;

    private TuningView(TuningResult result) {
        this.result = result;
    }

    public static Output of(StudyFile file, TuningResult result) {
        TuningView view = new TuningView(result);
        Json json = new Json()
                .put("study", file.echo())
                .put("bwer_max", Optional.of(result.cap()).filter(cap -> cap < 1))
                .put("best", result.best().map(TuningView::json))
                .put(
                        "near_ties",
                        result.nearTies().stream().map(TuningView::json).toList())
                .put(
                        "frontier",
                        result.frontier().stream().map(TuningView::json).toList())
                .put("points", result.points().stream().map(TuningView::json).toList());
        return new Output("tune", view.sections(), json, List.of(view.sheet()), result.warnings());
    }

    private static Json json(Point point) {
        return new Json()
                .put("parameters", point.parameters())
                .put("engine", ComparisonView.engine(point.exact()))
                .put("cutoffs", point.cutoffs().values())
                .put("summary", Metric.json(Metric.OVERALL, point.summary(), point.exact()))
                .put("meets_cap", point.meetsCap());
    }

    /** The heading of what is maximised. */
    public static String objective(Tuning tuning) {
        return tuning.maximize() == Tuning.Objective.TPR_AVG ? "TPR-avg" : "CCR-avg";
    }

    /** A point's parameters, as in {@code a = 0.9, delta = 0.4}. */
    public static String name(Point point) {
        return point.parameters().entrySet().stream()
                .map(value -> value.getKey() + " = " + Figures.typed(value.getValue()))
                .collect(Collectors.joining(", "));
    }

    /** The result in a sentence or two. */
    public static String answer(TuningResult result) {
        Tuning tuning = result.tuning();
        String cap = Figures.typed(result.cap())
                + (tuning.cap() instanceof Tuning.Matching matching
                        ? " (that of " + matching.method() + ", rounded up)"
                        : "");
        if (result.best().isEmpty()) {
            Point lowest = result.frontier().get(0);
            return "No setting of " + tuning.method() + " keeps the worst type I error (BWER-max) within " + cap
                    + ". The lowest is " + Figures.rate(lowest.bwerMax()) + ", at " + name(lowest) + ".";
        }
        Point best = result.best().get();
        int ties = result.nearTies().size();
        return tuning.method() + " does best at " + name(best) + ": its " + objectiveInWords(tuning) + " is "
                + Figures.rate(best.objective())
                + best.summary()
                        .bwerMax()
                        .map(error -> ", and its worst type I error (BWER-max) is " + Figures.rate(error)
                                + (result.cap() < 1 ? ", within the cap of " + cap : ""))
                        .orElse("")
                + "."
                + (ties == 0
                        ? ""
                        : " Another " + (ties == 1 ? "setting" : ties + " settings")
                                + (result.cap() < 1 ? " within the cap" : "")
                                + (ties == 1 ? " is" : " are") + " no more than " + Figures.rate(result.nearTieMargin())
                                + " behind.");
    }

    /** What is maximised, with its heading. */
    public static String objectiveInWords(Tuning tuning) {
        return (tuning.maximize() == Tuning.Objective.TPR_AVG ? "mean power" : "mean share of right verdicts") + " ("
                + objective(tuning) + ")";
    }

    private List<Section> sections() {
        Study study = result.study();
        List<String> counted = result.tuning().scenarios();
        List<String> lead = new ArrayList<>(StudyWords.brief(study));
        lead.add("Every point is " + (study.calibration().isPresent() ? "calibrated anew, and " : "") + "judged in "
                + (counted.isEmpty() ? "all scenarios." : String.join(", ", counted) + "."));
        List<Point> chosen = Stream.concat(
                        result.best().stream(), result.nearTies().stream().limit(MOST_TIES_SHOWN))
                .toList();
        return List.of(
                Section.text(study.title(), lead),
                new Section(
                        "Choice",
                        List.of(answer(result)),
                        Optional.of(chosen).filter(points -> !points.isEmpty()).map(this::table),
                        List.of(Metric.legend(Metric.OVERALL))),
                Section.table(
                        "Frontier",
                        table(result.frontier()),
                        "No other point has both a lower BWER-max and a higher " + objective(result.tuning())
                                + " than one of these."),
                Section.table("Whole grid", table(result.points())));
    }

    private Table table(List<Point> points) {
        return new Table(
                Table.row(
                        List.copyOf(result.tuning().grid().keySet()),
                        "Cutoff",
                        Metric.headings(Metric.OVERALL),
                        "Precision",
                        "Note"),
                points.stream()
                        .map(point -> Table.row(
                                point.parameters().values().stream()
                                        .map(Figures::typed)
                                        .toList(),
                                Figures.cutoffRange(result.study(), point.cutoffs()),
                                Metric.cells(Metric.OVERALL, point.summary()),
                                Figures.precision(point.exact(), Metric.estimates(Metric.OVERALL, point.summary())),
                                isBest(point) ? "chosen" : point.meetsCap() ? "" : "over the cap"))
                        .toList());
    }

    private boolean isBest(Point point) {
        return result.best().filter(point::equals).isPresent();
    }

    /** One row for each point and metric. */
    private Sheet sheet() {
        Sheet sheet = new Sheet(
                "points",
                Table.row(
                                List.copyOf(result.tuning().grid().keySet()),
                                "engine",
                                "meets_cap",
                                "chosen",
                                "on_frontier",
                                "basket",
                                "metric",
                                "value",
                                "se")
                        .toArray(String[]::new));
        Set<Point> frontier = Set.copyOf(result.frontier());
        for (Point point : result.points()) {
            List<Object> head = new ArrayList<>(point.parameters().values());
            head.addAll(List.of(
                    ComparisonView.engine(point.exact()), point.meetsCap(), isBest(point), frontier.contains(point)));
            for (int i = 0; i < result.study().baskets().size(); i++) {
                sheet.addAfter(
                        head,
                        result.study().baskets().get(i).name(),
                        "cutoff",
                        point.cutoffs().values().get(i),
                        null);
            }
            Metric.OVERALL.forEach(metric -> sheet.addAfter(
                    head,
                    null,
                    metric.key(),
                    metric.value(point.summary()),
                    metric.standardError(point.summary()).filter(error -> !point.exact())));
        }
        return sheet;
    }
}
