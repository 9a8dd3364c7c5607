package dev.basketry.tasks.task;

import dev.basketry.core.Problem;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Document;
import dev.basketry.tasks.input.Sources;
import dev.basketry.tasks.study.StudyFile;
import java.util.List;
import java.util.Optional;

/**
 * A question about a study file. Its document begins with the study, and what the engine refuses is traced to a line.
 *
 * @param <R> the result
 */
public abstract class StudyQuestion<R> implements Question<R> {
    protected final StudyFile file;
    protected final Study study;

    protected StudyQuestion(StudyFile file) {
        this.file = file;
        study = file.study();
    }

    protected abstract void describeResult(R result, Document.Builder document);

    @Override
    public final void describe(R result, Document.Builder document) {
        describeResult(
                result,
                document.title(study.title())
                        .seed(study.engine().seed())
                        .input(Sources.study(file.input()))
                        .field("study", file.echo()));
    }

    @Override
    public final List<Problem> locate(List<Problem> problems) {
        return file.locate(problems);
    }

    @Override
    public final Optional<StudyFile> studyFile() {
        return Optional.of(file);
    }
}
