package dev.basketry.tasks.analyze;

import dev.basketry.core.Problem;
import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.analysis.TrialReview;
import dev.basketry.engine.observed.TrialAnalysis;
import dev.basketry.engine.run.Computation;
import dev.basketry.engine.study.Study;
import dev.basketry.tasks.Mistake;
import dev.basketry.tasks.catalog.Catalog;
import dev.basketry.tasks.data.TrialData;
import dev.basketry.tasks.document.Document;
import dev.basketry.tasks.document.Input;
import dev.basketry.tasks.document.ShellCommand;
import dev.basketry.tasks.input.InputFile;
import dev.basketry.tasks.study.MethodOptions;
import dev.basketry.tasks.study.StudyFile;
import dev.basketry.tasks.study.schema.Stated;
import dev.basketry.tasks.task.Question;
import dev.basketry.tasks.words.Review;
import dev.basketry.tasks.words.ScoreWords;
import dev.basketry.tasks.words.StudyWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The analysis of a trial, and its document. That holds the counts, and never a patient's row. */
record AnalyzeQuestion(
        Catalog catalog,
        Study study,
        Optional<StudyFile> studyFile,
        InputFile dataFile,
        TrialData data,
        boolean sensitivity,
        List<Double> thresholds)
        implements Question<TrialReview> {
    private static final List<List<String>> TERMS = List.of(
            List.of("p, p0", "a basket's true response rate, and its null rate"),
            List.of(
                    "Exact or plain 95% CI",
                    "Clopper-Pearson confidence interval, from the basket's own data. It ignores any looks"),
            List.of(
                    "Adjusted rate, CI",
                    "unbiased estimate and stage-wise 95% confidence interval, which allow for the basket's looks"),
            List.of("Type I error", "chance that a basket is called promising when every basket is at its null rate"),
            List.of("BWER", "basket-wise error rate: a basket's own type I error"));

    @Override
    public Computation<TrialReview> computation() {
        return new TrialAnalysis(study, data.baskets(), data.enrolments(), studyFile.isPresent(), sensitivity);
    }

    @Override
    public List<Object> results(TrialReview review) {
        return List.of(review.analysis(), review);
    }

    @Override
    public List<Mistake> locate(List<Problem> problems) {
        return problems.stream().map(this::locate).toList();
    }

    private Mistake locate(Problem problem) {
        if (problem.path().indexOf(Observation.DATA) == 0) {
            return data.locate(problem);
        }
        Problem ofStudy = catalog.withAlternatives(problem, study.baskets());
        return studyFile
                .map(file -> file.locate(List.of(ofStudy)).get(0))
                .orElseGet(() -> MethodOptions.locate(ofStudy));
    }

    @Override
    public void describe(TrialReview review, Document.Builder document) {
        Analysis analysis = review.analysis();
        ReviewColumns further = new ReviewColumns(review, thresholds);
        String source = data.source().replace(dataFile.name(), ShellCommand.fileName(dataFile.name()));
        ObservedColumns observed = new ObservedColumns(data, analysis);
        List<String> setting = new ArrayList<>(StudyWords.brief(study));
        setting.set(0, (analysis.planned() ? "Planned: " : "") + setting.get(0));
        data.cutoff().ifPresent(day -> setting.add("Data cut-off: " + day + "."));
        document.kind(analysis.provisional() ? "Interim analysis" : "Analysis of a trial")
                .title(study.title())
                .setting(setting)
                .answer(AnalysisAnswer.of(review))
                .sections(new AnalysisTables(source, data, analysis, observed, further).sections())
                .charts(new AnalysisCharts(analysis)::all)
                .review(Review.models(study, study.methods()))
                .review(Review.of(study, study.methods(), terms(), precision(analysis)))
                .field(
                        "study",
                        studyFile
                                .map(StudyFile::stated)
                                .orElse(Stated.of(study))
                                .echo())
                .field("provisional", analysis.provisional())
                .field("data", AnalysisFields.of(data))
                .field(
                        "methods",
                        analysis.methods().stream()
                                .map(method -> AnalysisFields.of(observed, further, analysis, method))
                                .toList())
                .sheets(AnalysisSheets.of(data, analysis, observed, further))
                .warnings(data.warnings())
                .warnings(analysis.warnings())
                .seed(study.engine().seed())
                .input(new Input("Data file", dataFile, CountsCopy.of(data, analysis)));
        studyFile.ifPresent(file -> document.input(Input.study(file.input())));
    }

    private List<List<String>> terms() {
        List<List<String>> terms = new ArrayList<>(TERMS);
        terms.addAll(ScoreWords.terms(study.methods()));
        if (ScoreWords.anyPosterior(study.methods())) {
            terms.add(List.of("Weight", "share of another basket's data that a basket uses"));
            terms.add(List.of("Mean, 95% CrI", "posterior mean of p, and its equal-tailed credible interval"));
        }
        return terms;
    }

    private static List<String> precision(Analysis analysis) {
        List<String> sampled = AnalysisCharts.sampled(analysis.methods());
        return List.of((sampled.isEmpty()
                        ? "No fit reports any sampling, so the methods' figures have no Monte Carlo error."
                        : "The fits of " + StudyWords.list(sampled)
                                + " were sampled, and their \"sampler\" tables give the Monte Carlo error. Other fits have none.")
                + " Error rates and predictive chances are exact unless a standard error follows in brackets.");
    }
}
