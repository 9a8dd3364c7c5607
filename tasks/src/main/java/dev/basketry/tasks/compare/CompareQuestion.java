package dev.basketry.tasks.compare;

import dev.basketry.engine.Engine;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.work.Workload;
import dev.basketry.report.document.Document;
import dev.basketry.tasks.study.StudyFile;
import dev.basketry.tasks.task.StudyQuestion;
import dev.basketry.tasks.words.Review;
import dev.basketry.tasks.words.StudyWords;
import java.util.Optional;
import java.util.stream.IntStream;

/** The comparison of a study's methods, and its document. */
final class CompareQuestion extends StudyQuestion<Comparison> {
    private final boolean byScenario;

    CompareQuestion(StudyFile file, boolean byScenario) {
        super(file);
        this.byScenario = byScenario;
    }

    @Override
    public Comparison run(Engine engine) {
        return engine.compare(study);
    }

    @Override
    public Workload workload(Engine engine) {
        return engine.workloads().compare(study);
    }

    @Override
    public Optional<Comparison> partial(Comparison soFar) {
        return Optional.of(soFar);
    }

    @Override
    protected void describeResult(Comparison comparison, Document.Builder document) {

        boolean exact = comparison.methods().stream().allMatch(MethodResult::exact);
        document.kind("Comparison of methods")
                .setting(StudyWords.brief(study))
                .answer(ComparisonAnswer.of(comparison.methods()))
                .sections(new ComparisonTables(comparison).sections(byScenario))
                .charts(new ComparisonCharts(comparison)::charts)
                .review(Review.models(study, study.methods()))
                .review(Review.of(
                        study, study.methods(), ComparisonColumns.terms(study), Review.precision(study, exact)))
                .field(
                        "methods",
                        IntStream.range(0, comparison.methods().size())
                                .mapToObj(k -> ComparisonData.json(comparison, k))
                                .toList())
                .sheets(ComparisonData.sheets(comparison, "summary"))
                .warnings(comparison.warnings());
        new ReferenceColumns(comparison).conclusion().ifPresent(document::answer);
    }
}
