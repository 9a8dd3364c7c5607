package dev.basketry.tasks.task;

import dev.basketry.tasks.study.StudyFile;
import dev.basketry.tasks.study.StudyReader;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A task that reads one study file, and asks one question of it. */
public abstract class StudyTask implements Task {
    private final Usage usage;
    private final StudyReader reader;
    private final StudyReader.Purpose purpose;
    private final BiFunction<StudyFile, Inputs, Question<?>> question;

    protected StudyTask(
            Usage usage, StudyReader reader, StudyReader.Purpose purpose, Function<StudyFile, Question<?>> question) {
        this(usage, reader, purpose, (file, inputs) -> question.apply(file));
    }

    /** For a question that reads options of its own. */
    protected StudyTask(
            Usage usage,
            StudyReader reader,
            StudyReader.Purpose purpose,
            BiFunction<StudyFile, Inputs, Question<?>> question) {
        this.usage = usage;
        this.reader = reader;
        this.purpose = purpose;
        this.question = question;
    }

    @Override
    public final Usage usage() {
        return usage;
    }

    @Override
    public final Question<?> read(Inputs inputs) {
        Optional<StudyFile> file = inputs.get(CommonOptions.STUDY)
                .flatMap(source -> inputs.attempt(() -> reader.read(source, CommonOptions.request(inputs, purpose))));
        inputs.refuseIfAny();
        return question.apply(file.orElseThrow(), inputs);
    }
}
