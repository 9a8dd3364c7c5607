package dev.basketry.tasks.sweep;

import dev.basketry.engine.Engine;
import dev.basketry.engine.result.SweepResult;
import dev.basketry.engine.work.Workload;
import dev.basketry.report.document.Document;
import dev.basketry.report.document.Section;
import dev.basketry.tasks.study.StudyFile;
import dev.basketry.tasks.study.Swept;
import dev.basketry.tasks.task.StudyQuestion;
import dev.basketry.tasks.words.Review;
import dev.basketry.tasks.words.StudyWords;
import java.util.List;
import java.util.stream.Stream;

/** A comparison study, and its document. */
final class SweepQuestion extends StudyQuestion<SweepResult> {
    private final Swept swept;

    SweepQuestion(StudyFile file) {
        super(file);
        swept = file.swept().orElseThrow();
    }

    @Override
    public SweepResult run(Engine engine) {
        return engine.sweep(swept.sweep());
    }

    @Override
    public Workload workload(Engine engine) {
        return engine.workloads().sweep(swept.sweep());
    }

    @Override
    protected void describeResult(SweepResult result, Document.Builder document) {
        SweepColumns columns = new SweepColumns(result);
        SweepWords words = new SweepWords(result);
        boolean exact = columns.cells().stream().allMatch(cell -> cell.result().exact());
        document.kind("Comparison study")
                .setting(Stream.concat(Stream.of("Each design changes this study:"), StudyWords.brief(study).stream())
                        .toList())
                .setting(List.of(words.search()))
                .sections(new SweepTables(result, swept, columns).sections())
                .charts(new SweepCharts(result, swept, exact)::all)
                .review(Review.models(study, study.methods()))
                .review(
                        List.of(
                                Section.text(
                                        "The sweep",
                                        List.of(
                                                "The design and the settings above are those of the study file. Each design of the sweep changes some of them. A tuned method takes the setting that the table of every method gives."))))
                .review(Review.of(
                        study,
                        study.methods(),
                        Review.terms(study.methods(), columns.figures().terms(), List.of()),
                        Review.precision(study, exact)))
                .field("designs", result.designs().stream().map(columns::json).toList())
                .field(
                        "ranking",
                        result.ranking().stream().map(columns.ranking()::json).toList())
                .field("smallest", result.reaching().stream().findFirst().map(columns::chosen))
                .sheets(columns.sheets(swept))
                .warnings(result.warnings());
        words.answer().forEach(document::answer);
    }
}
