package dev.basketry.runner.cli;

import com.google.inject.Inject;
import dev.basketry.core.Basket;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.engine.Engine;
import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.Analyzer;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.Study;
import dev.basketry.runner.catalog.Catalog;
import dev.basketry.runner.data.DataReader;
import dev.basketry.runner.data.TrialData;
import dev.basketry.runner.input.InputFile;
import dev.basketry.runner.output.Output;
import dev.basketry.runner.report.AnalysisPage;
import dev.basketry.runner.study.MethodOptions;
import dev.basketry.runner.study.StudyEcho;
import dev.basketry.runner.study.StudyFile;
import dev.basketry.runner.study.StudyReader;
import dev.basketry.runner.view.AnalysisView;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyze",
        aliases = "analyse",
        header = "Analyse a real trial, at an interim or at its end.",
        description = "Prints each basket's posterior and verdict under each method. With the study that designed the"
                + " trial, it also monitors open baskets and gives the error at the sizes reached.",
        abbreviateSynopsis = true,
        footer = {
            "%nExamples:",
            "  basketry analyze examples/braf.csv --null-rate 0.15 --alpha 0.05 --sensitivity",
            "  basketry analyze examples/start-interim.csv --study examples/start.yaml"
        })
final class AnalyzeCommand extends ResultCommand {
    @Parameters(
            paramLabel = "DATA",
            description = "CSV or xlsx, with the columns basket, n and responses, or with a row for each patient;"
                    + " - for standard input.")
    Path path;

    @Option(
            names = "--study",
            order = 1,
            paramLabel = "STUDY",
            description = "The study file that designed the trial. It replaces the next six options.")
    @Nullable
    Path studyPath;

    @Option(
            names = "--sensitivity",
            order = 11,
            description = "Add each verdict with each other basket left out, and its tipping point.")
    boolean sensitivity;

    @Mixin
    AnalyzeStudyOptions studyOptions;

    @Mixin(name = Invocation.DATA_OPTIONS)
    AnalyzeDataOptions dataOptions;

    @Mixin
    OnlyOption only;

    @Mixin
    EngineOptions engineOptions;

    @Inject
    Catalog catalog;

    @Inject
    StudyReader reader;

    @Inject
    Engine engine;

    private final List<Problem> problems = new ArrayList<>();
    private @Nullable InputFile dataFile;

    @Override
    Output run() {
        engineOptions.check();
        return studyPath == null ? byOptions() : byStudy(studyPath);
    }

    private Output byStudy(Path study) {
        if (study.toString().equals("-") && study.equals(path)) {
            throw new InvalidInputException(
                    Problem.at("--study", "standard input is taken by the data", "Name a file for one of the two."));
        }
        problems.addAll(studyOptions.conflicts());
        Optional<StudyFile> read = attempt(() -> reader.read(
                InputFile.read(study, terminal.in(), StudyReader.MAX_BYTES),
                new StudyReader.Request(only.labels, engineOptions::override, StudyReader.Purpose.ANALYZE)));
        Optional<TrialData> data = data(read.stream()
                .flatMap(file -> file.study().baskets().stream())
                .map(Basket::name)
                .toList());
        InvalidInputException.throwIfAny(problems);
        StudyFile file = read.orElseThrow();
        return view(
                data.orElseThrow(),
                file.study(),
                Optional.of(file.input()),
                file.echo(),
                baskets -> analyzer().analyze(file.study(), baskets),
                problem -> file.locate(new InvalidInputException(problem))
                        .problems()
                        .get(0));
    }

    private Output byOptions() {
        problems.addAll(studyOptions.problems());
        Optional<TrialData> data = data(List.of()).map(read -> read.withWarnings(studyOptions.warnings(read)));
        OptionalInt count =
                data.stream().mapToInt(read -> read.baskets().size()).findFirst();
        Optional<List<Candidate>> methods = attempt(() -> studyOptions.candidates(catalog, count, only.labels));
        InvalidInputException.throwIfAny(problems);
        Study study = studyOptions.study(
                data.orElseThrow(), methods.orElseThrow(), catalog, engineOptions.override(EngineSettings.DEFAULT));
        return view(
                data.orElseThrow(),
                study,
                Optional.empty(),
                StudyEcho.of(study),
                baskets -> analyzer().analyzeUnplanned(study, baskets),
                MethodOptions::locate);
    }

    private Optional<TrialData> data(List<String> plannedBaskets) {
        return attempt(() -> {
            dataFile = InputFile.read(path, terminal.in(), DataReader.MAX_BYTES);
            return DataReader.read(dataFile, dataOptions.with(plannedBaskets));
        });
    }

    /** Whatever the engine refuses is traced to a row of the data, or to where the study was given. */
    private Output view(
            TrialData data,
            Study study,
            Optional<InputFile> studyFile,
            Map<String, @Nullable Object> echo,
            Function<List<Observation>, Analysis> analyze,
            UnaryOperator<Problem> locateInStudy) {
        try {
            Analysis analysis = analyze.apply(data.baskets());
            return AnalysisView.of(data, echo, analysis)
                    .withPage(() -> AnalysisPage.of(Objects.requireNonNull(dataFile), studyFile, data, analysis));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.problems().stream()
                    .map(problem -> problem.path().indexOf(Observation.DATA) == 0
                            ? data.locate(problem)
                            : locateInStudy.apply(catalog.withAlternatives(problem, study.baskets())))
                    .toList());
        }
    }

    private Analyzer analyzer() {
        return Analyzer.of(engineOptions.configure(engine)).withSensitivity(sensitivity);
    }

    private <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InvalidInputException e) {
            problems.addAll(e.problems());
            return Optional.empty();
        }
    }
}
