package dev.basketry.tasks.task;

import dev.basketry.core.Problem;
import dev.basketry.engine.Engine;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.work.Workload;
import dev.basketry.report.document.Document;
import dev.basketry.tasks.study.StudyFile;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A request that has been read: what to compute, and how to describe the result.
 *
 * @param <R> the result
 */
public interface Question<R> {
    R run(Engine engine);

    /** What {@link #run} would take. It refuses what that would refuse at its start. */
    Workload workload(Engine engine);

    void describe(R result, Document.Builder document);

    /** Traces what the engine refuses to where it was given. */
    default List<Problem> locate(List<Problem> problems) {
        return problems;
    }

    /** The study, where a file gave one. */
    default Optional<StudyFile> studyFile() {
        return Optional.empty();
    }

    /** The result of the methods that have finished, where that means anything. */
    default Optional<R> partial(Comparison soFar) {
        return Optional.empty();
    }

    /** A question whose answer needs no engine. */
    static <R> Question<R> answered(R answer, Consumer<Document.Builder> description) {
        return new Question<>() {
            @Override
            public R run(Engine engine) {
                return answer;
            }

            @Override
            public Workload workload(Engine engine) {
                return Workload.NONE;
            }

            @Override
            public void describe(R result, Document.Builder document) {
                description.accept(document);
            }
        };
    }
}
