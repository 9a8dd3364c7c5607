package dev.basketry.tasks.analyze;

import dev.basketry.core.Problem;
import dev.basketry.data.input.InputFile;
import dev.basketry.data.result.TrialData;
import dev.basketry.engine.Engine;
import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.Analyzer;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.analysis.Readout;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.work.Workload;
import dev.basketry.report.document.Document;
import dev.basketry.tasks.catalog.Catalog;
import dev.basketry.tasks.input.Sources;
import dev.basketry.tasks.study.MethodOptions;
import dev.basketry.tasks.study.StudyFile;
import dev.basketry.tasks.study.schema.Stated;
import dev.basketry.tasks.task.Question;
import dev.basketry.tasks.words.Review;
import dev.basketry.tasks.words.ScoreWords;
import dev.basketry.tasks.words.StudyWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The analysis of a trial, and its document. That holds the counts, and never a patient's row. */
record AnalyzeQuestion(
        Catalog catalog,
        Study study,
        Optional<StudyFile> studyFile,
        InputFile dataFile,
        TrialData data,
        List<Observation> asRead,
        Readout readout,
        boolean sensitivity,
        List<Double> thresholds)
        implements Question<Analysis> {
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
    public Analysis run(Engine engine) {
        return studyFile.isPresent()
                ? analyzer(engine).analyze(study, data.baskets())
                : analyzer(engine).analyzeUnplanned(study, data.baskets());
    }

    @Override
    public Workload workload(Engine engine) {
        return analyzer(engine).workload(study, data.baskets(), studyFile.isPresent());
    }

    private Analyzer analyzer(Engine engine) {
        return Analyzer.of(engine)
                .withPlannedCutoffs(studyFile.map(StudyFile::printedCutoffs).orElse(Map.of()))
                .withReadout(readout)
                .withSensitivity(sensitivity);
    }

    @Override
    public List<Problem> locate(List<Problem> problems) {
        return problems.stream().map(this::locate).toList();
    }

    private Problem locate(Problem problem) {
        if (problem.path().indexOf(Observation.DATA) == 0) {
            return data.locate(problem);
        }
        Problem ofStudy = catalog.withAlternatives(problem, study.baskets());
        return studyFile
                .map(file -> file.locate(List.of(ofStudy)).get(0))
                .orElseGet(() -> MethodOptions.locate(ofStudy));
    }

    @Override
    public void describe(Analysis analysis, Document.Builder document) {
        ReviewColumns further = new ReviewColumns(analysis, thresholds);
        String sheet = data.source().replace(dataFile.name(), "");
        ObservedColumns observed = new ObservedColumns(analysis);
        // The design in full is for the reviewer, further on.
        List<String> setting = new ArrayList<>(Stream.of(
                        (analysis.planned() ? "Planned: " : "")
                                + StudyWords.brief(study).get(0),
                        StudyWords.calibration(study),
                        StudyWords.borrowing(study))
                .filter(line -> !line.isEmpty())
                .toList());
        if (analysis.planned()
                && !analysis.provisional()
                && !analysis.sizesAsPlanned()
                && StudyWords.calibrates(study)) {
            setting.add(
                    "The sizes differ from the plan, so a calibrated cutoff is raised wherever the sizes reached need a higher one.");
        }
        data.cutoff().ifPresent(day -> setting.add("Data cut-off: " + day + "."));
        data.warnings().stream()
                .filter(warning -> warning.code().equals("counts_changed"))
                .forEach(warning -> document.answer(warning.toString()));
        document.kind(
                        analysis.provisional()
                                ? "Interim analysis"
                                : analysis.planned() ? "Final analysis" : "Analysis of a trial")
                .title(study.title())
                .setting(setting)
                .answer(AnalysisAnswer.of(analysis))
                .sections(new AnalysisTables(sheet, data, analysis, observed, further).sections())
                .review(Review.models(study, study.methods()))
                .review(Review.of(study, study.methods(), terms(), precision(analysis)))
                .field(
                        "study",
                        studyFile
                                .map(StudyFile::stated)
                                .orElse(Stated.of(study))
                                .echo())
                .field("provisional", analysis.provisional())
                .field("primary", study.primary().map(Candidate::label))
                .field("data", AnalysisFields.of(data))
                .field("all_patients", AnalysisFields.allPatients(analysis))
                .field(
                        "methods",
                        analysis.methods().stream()
                                .map(method -> AnalysisFields.of(observed, further, analysis, method))
                                .toList())
                .sheets(AnalysisSheets.of(data, analysis, observed, further))
                .warnings(data.warnings())
                .warnings(analysis.warnings())
                .seed(study.engine().seed())
                .input(Sources.input("Data file", dataFile, CountsCopy.of(analysis, asRead)));
        studyFile.ifPresent(file -> document.input(Sources.study(file.input())));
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
