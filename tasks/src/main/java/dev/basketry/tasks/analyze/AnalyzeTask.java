package dev.basketry.tasks.analyze;

import dev.basketry.core.Basket;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.data.DataReader;
import dev.basketry.data.input.InputFile;
import dev.basketry.data.result.TrialData;
import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Json;
import dev.basketry.tasks.Source;
import dev.basketry.tasks.catalog.Catalog;
import dev.basketry.tasks.input.Sources;
import dev.basketry.tasks.study.StudyFile;
import dev.basketry.tasks.study.StudyReader;
import dev.basketry.tasks.task.CommonOptions;
import dev.basketry.tasks.task.Inputs;
import dev.basketry.tasks.task.Option;
import dev.basketry.tasks.task.Question;
import dev.basketry.tasks.task.Task;
import dev.basketry.tasks.task.Usage;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Analyses a real trial, by the study that designed it or by options that stand in for one. */
public final class AnalyzeTask implements Task {
    private static final Option<Source> DATA = Option.file(
                    "data",
                    "DATA",
                    "CSV, xlsx, xpt or sas7bdat, with the columns basket, n and responses, or with a row for each patient.")
            .with(Option.Trait.POSITIONAL, Option.Trait.REQUIRED);
    private static final Option<Source> STUDY =
            Option.file("study", "STUDY", "The study file that designed the trial. It replaces the next six options.");
    private static final Option<Boolean> SENSITIVITY = Option.flag(
            "sensitivity",
            "Add each verdict with each other basket left out, and the responses and assumptions that flip it.");
    private static final Option<List<Double>> THRESHOLD = Option.of(
            "threshold",
            "R",
            "Add P(p > R) for each of these rates.",
            Parameter.numbers("threshold", "").atLeast(0).atMost(1));
    private static final Usage USAGE = new Usage(
            "analyze",
            List.of("analyse"),
            "Analyse a real trial, at an interim or at its end.",
            "Gives each basket's posterior and verdict under each method. With the study that designed the trial, it also monitors open baskets, and raises a cutoff if the sizes reached need that.",
            List.of(
                    "analyze examples/braf.csv --null-rate 0.15 --alpha 0.05 --sensitivity",
                    "analyze examples/start-interim.csv --study examples/start.yaml",
                    "analyze examples/timeline-patients.csv --study examples/timeline.yaml --data-cutoff 2026-01-31"),
            CommonOptions.after(Stream.of(
                            List.<Option<?>>of(DATA, STUDY),
                            StudyOptions.ALL,
                            List.<Option<?>>of(CommonOptions.ONLY, SENSITIVITY, THRESHOLD),
                            DataFileOptions.ALL)
                    .flatMap(List::stream)
                    .toList()),
            false);

    private final StudyReader reader;
    private final Provider<Catalog> catalog;

    @Inject
    public AnalyzeTask(StudyReader reader, Provider<Catalog> catalog) {
        this.reader = reader;
        this.catalog = catalog;
    }

    @Override
    public Usage usage() {
        return USAGE;
    }

    @Override
    public Question<Analysis> read(Inputs inputs) {
        StudyOptions options = new StudyOptions(inputs, catalog.get());
        Optional<StudyFile> file = study(inputs);
        DataFileOptions how = new DataFileOptions(inputs, file);
        Optional<InputFile> dataFile = data(inputs);
        // The study may say how the data are read, so they wait until it is sound.
        Optional<TrialData> asRead = how.read(dataFile.filter(any -> file.isPresent() || !inputs.isGiven(STUDY)));
        Optional<TrialData> data = asRead.flatMap(how::changed);
        Study study;
        if (inputs.isGiven(STUDY)) {
            options.noteConflicts();
            inputs.refuseIfAny();
            study = file.orElseThrow().study();

        } else {
            List<Basket> baskets = data.map(options::baskets).orElse(List.of());
            Optional<List<String>> names = data.map(
                    found -> found.baskets().stream().map(Observation::name).toList());
            Optional<List<Candidate>> methods = inputs.attempt(() -> options.candidates(names));
            inputs.refuseIfAny();
            study = options.study(data.orElseThrow(), baskets, methods.orElseThrow());
            data = data.map(found -> found.withWarnings(options.warnings(found)));
        }
        return new AnalyzeQuestion(
                catalog.get(),
                study,
                file,
                dataFile.orElseThrow(),
                data.orElseThrow(),
                asRead.orElseThrow().baskets(),
                how.readout(),
                inputs.isSet(SENSITIVITY),
                inputs.get(THRESHOLD).orElse(List.of()).stream().distinct().toList());
    }

    @Override
    public Optional<Json> preview(Inputs inputs) {
        return data(inputs).flatMap(new DataFileOptions(inputs, study(inputs))::preview);
    }

    private Optional<StudyFile> study(Inputs inputs) {
        return inputs.get(STUDY)
                .flatMap(source -> inputs.attempt(
                        () -> reader.read(source, CommonOptions.request(inputs, StudyReader.Purpose.ANALYZE))));
    }

    private static Optional<InputFile> data(Inputs inputs) {
        return inputs.get(DATA).flatMap(source -> inputs.attempt(() -> Sources.read(source, DataReader.MAX_BYTES)));
    }
}
