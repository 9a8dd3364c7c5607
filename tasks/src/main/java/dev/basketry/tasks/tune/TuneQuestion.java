package dev.basketry.tasks.tune;

import dev.basketry.engine.Engine;
import dev.basketry.engine.result.TuningResult;
import dev.basketry.engine.result.TuningResult.Point;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Tuning;
import dev.basketry.engine.work.Workload;
import dev.basketry.report.document.Document;
import dev.basketry.report.document.Section;
import dev.basketry.tasks.figures.Charts;
import dev.basketry.tasks.study.StudyFile;
import dev.basketry.tasks.task.StudyQuestion;
import dev.basketry.tasks.words.Review;
import dev.basketry.tasks.words.StudyWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The search of a method's parameters, and its document: the choice, its near ties, the frontier, then the whole grid. */
final class TuneQuestion extends StudyQuestion<TuningResult> {
    private static final int MOST_TIES_SHOWN = 10;

    TuneQuestion(StudyFile file) {
        super(file);
    }

    @Override
    public TuningResult run(Engine engine) {
        return engine.tune(study, file.stated().tuning().orElseThrow());
    }

    @Override
    public Workload workload(Engine engine) {
        return engine.workloads().tune(study, file.stated().tuning().orElseThrow());
    }

    @Override
    protected void describeResult(TuningResult result, Document.Builder document) {
        Tuning tuning = result.tuning();
        TuningColumns columns = new TuningColumns(result);
        boolean exact = result.points().stream().allMatch(Point::exact);
        Point shown = result.best().orElseGet(() -> result.frontier().get(0));
        List<Candidate> methods = study.methods().stream()
                .filter(method -> method.label().equals(tuning.method())
                        || tuning.cap().equals(new Tuning.Matching(method.label())))
                .toList();
        document.kind("Tuning of " + tuning.method())
                .setting(StudyWords.brief(StudyWords.searching(study, tuning.method())))
                .setting(List.of("Every point is " + (study.calibration().isPresent() ? "calibrated anew, and " : "")
                        + "judged in "
                        + (tuning.scenarios().isEmpty() ? "all scenarios" : String.join(", ", tuning.scenarios())) + "."
                        + TuningWords.weights(tuning.weights())))
                .answer(TuningWords.answer(result)
                        + Charts.simulation(
                                exact, Stream.concat(Stream.of(shown.objective()), shown.summary().bwerMax().stream())))
                .sections(sections(result, columns))
                .charts(new TuningCharts(result)::all)
                .review(Review.models(study, methods))
                .review(List.of(search(result)))
                .review(Review.of(
                        study,
                        methods,
                        Review.terms(methods, TuningColumns.SUMMARY.terms(), List.of()),
                        Review.precision(study, exact)))
                .field("bwer_max", Optional.of(result.cap()).filter(cap -> cap < 1))
                .field("best", result.best().map(columns::json))
                .field("clear", result.clear())
                .field(
                        "near_ties",
                        result.nearTies().stream().map(columns::json).toList())
                .field("frontier", result.frontier().stream().map(columns::json).toList())
                .field("points", result.points().stream().map(columns::json).toList())
                .sheets(List.of(columns.sheet()))
                .warnings(result.warnings());
    }

    private static List<Section> sections(TuningResult result, TuningColumns columns) {
        List<Point> chosen = Stream.concat(
                        result.best().stream(), result.nearTies().stream().limit(MOST_TIES_SHOWN))
                .toList();
        List<Section> sections = new ArrayList<>();
        if (!chosen.isEmpty()) {
            sections.add(columns.section("Choice", chosen));
        }
        sections.add(columns.section(
                "Frontier",
                result.frontier(),
                "No other point has both a lower BWER-max and a higher "
                        + TuningWords.objective(result.tuning().maximize()) + " than one of these.",
                TuningColumns.SUMMARY.legend()));
        sections.add(columns.section(
                "Whole grid",
                result.points(),
                result.points().stream()
                        .filter(Point::screenedOut)
                        .limit(1)
                        .map(
                                any ->
                                        "The grid is costly, so every point was first tried on a few trials, and only the best were worked out in full. The cutoffs and figures of the others are rough.")
                        .toArray(String[]::new)));
        return sections;
    }

    private static Section search(TuningResult result) {
        Tuning tuning = result.tuning();
        return Section.text(
                "The search",
                List.of("Each point of the grid replaces "
                        + StudyWords.list(List.copyOf(tuning.grid().keySet()))
                        + " in the settings of " + tuning.method() + ". The point chosen has the highest "
                        + TuningWords.objective(tuning.maximize())
                        + (result.cap() < 1 ? " among those whose BWER-max is within the cap." : ".")));
    }
}
