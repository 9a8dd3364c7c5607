package dev.basketry.server.wire;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.report.document.Json;
import dev.basketry.report.document.ShellCommand;
import dev.basketry.report.format.JsonFormat;
import dev.basketry.tasks.workspace.PreparedWork;
import dev.basketry.tasks.workspace.TaskFinding;
import java.util.List;
import java.util.concurrent.CancellationException;

/** What a client is told of a run. Each event is one JSON object, whose {@code event} names its kind. */
public final class Events {
    private static final int MOST_MISTAKES = 100;

    private Events() {}

    public static Json of(String kind) {
        return new Json().put("event", kind);
    }

    public static Json estimate(PreparedWork<?> work) {
        return of("estimate").put("seconds", work.estimate().toMillis() / 1e3).put("exact", work.isExact());
    }

    /** The command's JSON, as {@code result} or as {@code partial}. */
    public static Json finding(TaskFinding finding) {
        return of(finding.isComplete() ? "result" : "partial")
                .put("result", JsonFormat.result(finding.document()))
                .put("warnings", warnings(finding.document().warnings()));
    }

    /** How a run ended, if not with a result: {@code refused}, {@code cancelled} or {@code failed}. */
    public static Json ending(Throwable failure) {
        if (failure instanceof InvalidInputException refusal) {
            return of("refused")
                    .put(
                            "mistakes",
                            refusal.problems().stream()
                                    .limit(MOST_MISTAKES)
                                    .map(Events::mistake)
                                    .toList());
        }
        Failure found = Failure.of(failure);
        return of(failure instanceof CancellationException ? "cancelled" : "failed")
                .put("code", found.code())
                .put("message", found.forShell());
    }

    static List<Json> warnings(List<Warning> warnings) {
        return warnings.stream().map(Events::warning).toList();
    }

    static Json warning(Warning warning) {
        return new Json()
                .put("code", warning.code())
                .put("arguments", warning.arguments())
                .put("words", parts(warning.inFull()))
                .put("message", ShellCommand.words(warning.inFull()));
    }

    private static Json mistake(Problem problem) {
        Place place = problem.place();
        return new Json()
                .put("code", problem.code())
                .put("source", place.source())
                .put("line", place.line())
                .put("is_row", place.isRow())
                .put("column", place.column())
                .put("option", place.option())
                .put("path", problem.path())
                .put("arguments", problem.arguments())
                .put("words", parts(Phrase.of("%s. %s", problem.what(), problem.fix())))
                .put("cause", ShellCommand.words(problem.what()))
                .put("remedy", ShellCommand.words(problem.fix()))
                .put("message", ShellCommand.words(problem.inFull()));
    }

    /** For a client that spells options in its own way, or offers them as clicks. */
    private static List<Json> parts(Phrase phrase) {
        return phrase.parts().stream()
                .map(part -> {
                    if (part instanceof Phrase.Option option) {
                        return new Json().put("option", option.name()).put("value", option.value());
                    }
                    return part instanceof Phrase.Edit edit
                            ? new Json()
                                    .put("text", edit.words())
                                    .put("path", edit.path())
                                    .put("value", edit.value())
                            : new Json().put("text", ((Phrase.Text) part).words());
                })
                .toList();
    }
}
