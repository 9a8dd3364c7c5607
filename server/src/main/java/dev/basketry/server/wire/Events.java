package dev.basketry.server.wire;

import dev.basketry.tasks.Mistake;
import dev.basketry.tasks.RefusedException;
import dev.basketry.tasks.Work;
import dev.basketry.tasks.document.Json;
import dev.basketry.tasks.format.JsonFormat;
import dev.basketry.tasks.workspace.Failures;
import dev.basketry.tasks.workspace.TaskFinding;
import java.util.concurrent.CancellationException;

/** What a client is told of a run. Each event is one JSON object, whose {@code event} names its kind. */
public final class Events {
    private static final int MOST_MISTAKES = 100;

    private Events() {}

    public static Json of(String kind) {
        return new Json().put("event", kind);
    }

    public static Json estimate(Work work) {
        return of("estimate").put("seconds", work.estimate().toMillis() / 1e3).put("exact", work.isExact());
    }

    /** The command's JSON, as {@code result} or as {@code partial}. */
    public static Json finding(TaskFinding finding) {
        return of(finding.isComplete() ? "result" : "partial").put("result", JsonFormat.result(finding.document()));
    }

    /** How a run ended, if not with a result: {@code refused}, {@code cancelled} or {@code failed}. */
    public static Json ending(Throwable failure) {
        if (failure instanceof RefusedException refusal) {
            return of("refused")
                    .put(
                            "mistakes",
                            refusal.mistakes().stream()
                                    .limit(MOST_MISTAKES)
                                    .map(Events::mistake)
                                    .toList());
        }
        return of(failure instanceof CancellationException ? "cancelled" : "failed")
                .put("message", Failures.inWords(failure));
    }

    private static Json mistake(Mistake mistake) {
        return new Json()
                .put("source", mistake.source())
                .put("line", mistake.line())
                .put("column", mistake.column())
                .put("option", mistake.option())
                .put("path", mistake.path())
                .put("cause", mistake.cause())
                .put("remedy", mistake.remedy())
                .put("message", mistake.toString());
    }
}
