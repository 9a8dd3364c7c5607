package dev.basketry.server.http;

import dev.basketry.report.document.Json;
import dev.basketry.report.drawing.Plot;
import dev.basketry.server.wire.Documents;
import dev.basketry.server.wire.Events;
import dev.basketry.server.wire.Message;
import dev.basketry.server.wire.Requests;
import dev.basketry.tasks.Request;
import dev.basketry.tasks.workspace.Host;
import dev.basketry.tasks.workspace.PreparedWork;
import dev.basketry.tasks.workspace.TaskFinding;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A task as the page asks for it, with a line for each event. A run cancels the one before it on its channel. */
final class RunRoute {
    private final Host host;
    private final Admission admission;
    private final Findings findings;
    private final Map<String, EventStream> channels = new ConcurrentHashMap<>();

    RunRoute(Host host, Admission admission, Findings findings) {
        this.host = host;
        this.admission = admission;
        this.findings = findings;
    }

    void answer(Call call) throws IOException {
        Message message = call.message();
        Request request = Requests.of(message);
        double mostSeconds =
                message.number("most_seconds").map(Number::doubleValue).orElse(Double.POSITIVE_INFINITY);
        String channel =
                message.text("channel").orElseGet(() -> UUID.randomUUID().toString());
        boolean documents = message.flag("document");
        List<Plot.Pin> pins = Documents.pins(message);
        Function<TaskFinding, Json> event = finding -> documents
                ? Events.finding(finding).put("document", Documents.json(finding.document(), pins))
                : Events.finding(finding);
        EventStream stream = new EventStream(call, event);
        Optional.ofNullable(channels.put(channel, stream)).ifPresent(EventStream::cancel);
        try {
            stream.send(admission.inTurn(stream, () -> {
                if (message.flag("preview")) {
                    stream.send(Events.of("preview").put("preview", host.preview(request, stream)));
                }
                PreparedWork<?> work = host.prepare(request, stream);
                Duration estimate = work.estimate(stream);
                stream.send(Events.estimate(work));
                if (estimate.toMillis() / 1e3 > mostSeconds) {
                    return Events.of("too_long");
                }
                TaskFinding finding = work.runAndDescribe(stream);
                return event.apply(finding).put("finding", findings.keep(finding));
            }));
        } catch (RuntimeException | Error e) {
            stream.send(Events.ending(e));
        } finally {
            channels.remove(channel, stream);
        }
    }
}
