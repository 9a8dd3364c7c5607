package dev.basketry.server.http;

import dev.basketry.report.format.Format;
import dev.basketry.tasks.Monitor;
import dev.basketry.tasks.Request;
import dev.basketry.tasks.Source;
import dev.basketry.tasks.task.Option;
import dev.basketry.tasks.task.Usage;
import dev.basketry.tasks.workspace.Host;
import dev.basketry.tasks.workspace.TaskFinding;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A task as a script asks for it: the body is its file, the query holds its options, and the reply is what the command prints. */
record CommandRoute(Host host, Admission admission) {
    void answer(Call call, String task) throws IOException {
        Usage usage = host.usages().stream()
                .filter(any -> any.name().equals(task))
                .findFirst()
                .orElseThrow(() -> new HttpError(404, "There is no task '" + task + "'. /api/offer lists them."));
        Map<String, List<String>> query = call.query();
        Format format = host.format(Objects.requireNonNullElse(query.remove("format"), List.of("json"))
                .get(0));
        Request request = request(usage, query, call.body());
        TaskFinding finding = admission.inPlainTurn(() -> {
            Monitor client = format.name().equals("json") ? new Heartbeat(call) : Monitor.NONE;
            return host.prepare(request, client).runAndDescribe(client);
        });
        call.send(
                200,
                format.name().equals("json")
                        ? Call.JSON
                        : format.isText() ? "text/plain; charset=utf-8" : "application/octet-stream",
                finding.bytes(format.name()));
    }

    private static Request request(Usage usage, Map<String, List<String>> query, byte[] body) {
        Request request = Request.of(usage.name());
        for (Map.Entry<String, List<String>> given : query.entrySet()) {
            Option.Kind kind = usage.options().stream()
                    .filter(option -> option.name().equals(given.getKey().replace('_', '-')))
                    .map(Option::kind)
                    .findFirst()
                    .orElse(Option.Kind.ONE);
            request = request.with(
                    given.getKey(),
                    given.getValue().stream()
                            .flatMap(text -> values(kind, text))
                            .toList());
        }
        for (Option<?> option : usage.options()) {
            if (option.kind() == Option.Kind.FILE && option.is(Option.Trait.POSITIONAL)) {
                request = request.with(option.name(), Source.of(option.name(), body));
            }
        }
        return request;
    }

    /** As a command line reads them. */
    private static Stream<?> values(Option.Kind kind, String text) {
        if (kind == Option.Kind.FLAG && text.matches("true|false")) {
            return Stream.of(Boolean.valueOf(text));
        }
        return kind == Option.Kind.LIST ? Stream.of(text.split(",", -1)) : Stream.of(text);
    }
}
