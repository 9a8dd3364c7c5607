package dev.basketry.runner.report;

import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.study.Study;
import dev.basketry.runner.data.TrialData;
import dev.basketry.runner.input.InputFile;
import dev.basketry.runner.output.CsvWriter;
import dev.basketry.runner.output.Page;
import dev.basketry.runner.output.Section;
import dev.basketry.runner.output.Sheet;
import dev.basketry.runner.output.Table;
import dev.basketry.runner.view.AnalysisTables;
import dev.basketry.runner.view.AnalysisWords;
import dev.basketry.runner.view.StudyWords;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The report of {@code analyze}. It holds the counts, and never a patient's row. */
public final class AnalysisPage {
    private static final List<List<String>> TERMS = List.of(
            List.of("p, p0", "a basket's true response rate, and its null rate"),
            List.of("Exact 95% CI", "Clopper-Pearson confidence interval, from the basket's own data"),
            List.of("Mean, 95% CrI", "posterior mean of p, and its equal-tailed credible interval"),
            List.of("P(p > p0)", "posterior probability that the true rate is above the null rate"),
            List.of("Type I error", "chance that a basket is called promising when every basket is at its null rate"),
            List.of("BWER", "basket-wise error rate: a basket's own type I error"),
            List.of("Weight", "share of another basket's data that a basket uses"));

    private AnalysisPage() {}

    public static Page of(InputFile dataFile, Optional<InputFile> studyFile, TrialData data, Analysis analysis) {
        Study study = analysis.study();
        String source = ReportWriter.withoutFolders(data.source(), dataFile);
        List<Section> tables = new AnalysisTables(
                        new TrialData(
                                source,
                                data.baskets(),
                                data.rows(),
                                data.reading(),
                                data.reconciliation(),
                                data.warnings()),
                        analysis)
                .sections();
        return new Page(
                analysis.provisional() ? "Interim analysis" : "Analysis of a trial",
                study.title().isEmpty() ? source : study.title(),
                List.of(AnalysisAnswer.of(analysis)),
                analysis.planned() ? tables.get(0).lead() : StudyWords.brief(study),
                new AnalysisCharts(analysis).all(),
                tables,
                Review.of(study, study.methods(), List.of(), TERMS, precision(analysis)),
                study.engine().seed(),
                Stream.concat(
                                Stream.of(new Page.Input("Data file", dataFile, counts(data))),
                                studyFile.map(Page.Input::study).stream())
                        .toList());
    }

    private static List<String> precision(Analysis analysis) {
        List<String> sampled = AnalysisCharts.sampled(analysis.methods());
        return List.of((sampled.isEmpty()
                        ? "No fit reports any sampling, so the posterior figures have no Monte Carlo error."
                        : "The fits of " + StudyWords.list(sampled)
                                + " were sampled, and their \"sampler\" tables give the Monte Carlo error. Other posterior figures have none.")
                + " Error rates and predictive chances are exact unless a standard error follows in brackets.");
    }

    /** The data as they were read, with a status and a null rate only where one was given. */
    private static InputFile counts(TrialData data) {
        boolean statuses = data.baskets().stream().anyMatch(row -> row.status().isPresent());
        boolean rates = data.baskets().stream().anyMatch(row -> row.nullRate().isPresent());
        Sheet sheet = new Sheet(
                "counts",
                Table.row(
                                "basket",
                                "n",
                                "responses",
                                statuses ? List.of("status") : List.of(),
                                rates ? List.of("null_rate") : List.of())
                        .toArray(String[]::new));
        for (Observation row : data.baskets()) {
            List<Object> cells = new ArrayList<>(List.of(row.name(), row.patients(), row.responses()));
            if (statuses) {
                cells.add(row.status().map(AnalysisWords::status));
            }
            if (rates) {
                cells.add(row.nullRate());
            }
            sheet.add(cells.toArray());
        }
        return new InputFile(ShellCommand.COUNTS, CsvWriter.text(sheet).getBytes(StandardCharsets.UTF_8));
    }
}
