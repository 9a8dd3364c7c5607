package dev.basketry.tasks.size;

import dev.basketry.engine.Engine;
import dev.basketry.engine.result.SizeResult;
import dev.basketry.engine.result.SizeResult.Point;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.SizeSearch;
import dev.basketry.engine.work.Workload;
import dev.basketry.report.document.Document;
import dev.basketry.report.document.Section;
import dev.basketry.tasks.figures.Charts;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.study.StudyFile;
import dev.basketry.tasks.task.StudyQuestion;
import dev.basketry.tasks.words.Review;
import dev.basketry.tasks.words.StudyWords;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The search of the sample size, and its document. */
final class SizeQuestion extends StudyQuestion<SizeResult> {

    SizeQuestion(StudyFile file) {
        super(file);
    }

    @Override
    public SizeResult run(Engine engine) {
        return engine.size(study, file.stated().sizing().orElseThrow());
    }

    @Override
    public Workload workload(Engine engine) {
        return engine.workloads().size(study, file.stated().sizing().orElseThrow());
    }

    @Override
    protected void describeResult(SizeResult result, Document.Builder document) {

        SizeSearch search = result.search();
        Columns<Point> columns = SizeColumns.of(result);
        boolean exact = result.points().stream().allMatch(Point::exact);
        List<Candidate> methods = study.methods().stream()
                .filter(method -> method.label().equals(search.method()))
                .toList();
        String words = "The sizes and boundaries above are those of the study file. The search replaces the largest"
                + (result.search().fixed().isEmpty() ? "" : " that is not fixed") + " with each size from "
                + search.from() + " to " + search.to()
                + ", keeps the others in proportion, and works out the design and any calibrated cutoffs anew."
                + (result.search().fixed().isEmpty()
                        ? ""
                        : " The size is fixed in "
                                + StudyWords.list(result.search().fixed()) + ".")
                + (result.search().moveLooks()
                        ? " Each look keeps its share of the basket's size, and a typed boundary stops at no other response rate than before."
                        : "");
        String note = columns.legend()
                + " Responses come in whole numbers, so the cutoff jumps, and one more patient can lower the power."
                + (SizeColumns.boundariesVary(result.points())
                        ? " The design sets the boundary for futility anew for each size."
                        : "");
        document.kind("Sample size")
                .setting(StudyWords.briefWithoutSizes(StudyWords.searching(study, search.method())))
                .answer(answer(result)
                        + Charts.simulation(exact, result.points().stream().map(Point::power)))
                .sections(List.of(Section.table("Sample size", columns.table(result.points()), note)
                        .adopting(result.points().stream()
                                .map(point -> SizeColumns.adoption(result, point))
                                .toList())))
                .charts(() -> List.of(SizeCharts.of(result, exact)))
                .review(Review.models(study, methods))
                .review(List.of(Section.text("The search", List.of(words))))
                .review(Review.of(
                        study,
                        methods,
                        Review.terms(methods, columns.terms().subList(0, 1), List.of()),
                        Review.precision(study, exact)))
                .field("first", result.first().map(Point::size))
                .field("stable", result.stable().map(Point::size))
                .field(
                        "limiting",
                        result.first()
                                .or(() -> Optional.of(
                                        result.points().get(result.points().size() - 1)))
                                .map(point -> point.limiting().get(0)))
                .field("points", result.points().stream().map(columns::json).toList())
                .sheets(List.of(columns.sheet("points", SizeColumns.RELEASED, result.points())))
                .warnings(result.warnings());
    }

    /** The result in a sentence or two. */
    private static String answer(SizeResult result) {

        SizeSearch search = result.search();
        String aim = (result.search().hasOnePower() ? "a power of " + Figures.typed(search.power()) : "the power asked")
                + " in every active basket of the scenario '" + search.scenario() + "'";
        if (result.first().isEmpty()) {
            Point best = result.search().hasOnePower()
                    ? Collections.max(
                            result.points(),
                            Comparator.comparingDouble(point -> point.power().value()))
                    : result.points().get(result.points().size() - 1);
            return "No size from " + search.from() + " to " + search.to() + " gives " + search.method() + " " + aim
                    + "."
                    + (result.search().hasOnePower()
                            ? " The highest is " + Figures.rate(best.power()) + ", at " + best.size() + "."
                            : "")
                    + limit(best);
        }
        Point first = result.first().get();
        boolean lowest = first.size() == search.from() && search.from() > 1;
        return search.method() + (lowest ? " already reaches " : " first reaches ") + aim + " at " + first.size()
                + " patients "
                + (isEqual(result) && result.search().fixed().isEmpty()
                        ? "a basket"
                        : "in the largest basket" + (result.search().fixed().isEmpty() ? "" : " that is not fixed"))
                + " (" + first.total() + " in all)"
                + (lowest ? ", the smallest size searched, so fewer may do. " : ". ")
                + result.stable()
                        .map(stable -> "Every size from " + stable.size() + " to " + search.to() + " reaches it.")
                        .orElse("The largest size searched, " + search.to() + ", falls short again.")
                + limit(first);
    }

    /** The basket that limits the design, unless all do alike. */
    private static String limit(Point point) {
        List<String> limiting = point.limiting();
        return point.isEven()
                ? ""
                : " At " + point.size() + ", the design is limited by " + StudyWords.list(limiting) + ".";
    }

    /** Whether all baskets have one size. */
    static boolean isEqual(SizeResult result) {
        return Set.copyOf(result.study().plan().sizes()).size() == 1;
    }
}
