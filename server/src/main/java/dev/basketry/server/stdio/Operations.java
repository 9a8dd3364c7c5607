package dev.basketry.server.stdio;

import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.report.document.Json;
import dev.basketry.server.wire.Events;
import dev.basketry.server.wire.Message;
import dev.basketry.server.wire.Offer;
import dev.basketry.server.wire.Requests;
import dev.basketry.tasks.workspace.Host;
import dev.basketry.tasks.workspace.PreparedWork;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** What a request can ask for. Each operation gives the request's last event. */
record Operations(Host host, LastFinding last) {
    static final String CANCEL = "cancel";

    private static final List<String> NAMES = List.of("run", "estimate", "offer", "study", CANCEL);
    private static final List<String> FIELDS = Stream.concat(
                    Stream.of("id", "op", "task", "inputs", "partials", "study"), Delivery.FIELDS.stream())
            .toList();

    Json answer(Call call) {
        if (call.isCancelled()) {
            throw new CancellationException("The run was cancelled");
        }
        Message request = call.request();
        for (String field : request.fields().keySet()) {
            if (!FIELDS.contains(field)) {
                throw Place.NOWHERE.refusal(Problem.unknown("field", field, FIELDS));
            }
        }
        String name = request.text("op").orElse("run");
        return switch (name) {
            case "run" -> {
                // Before the work, so that hours are not lost to a file that cannot be written.
                Delivery delivery = new Delivery(host, request);
                yield delivery.of(last.of(
                        request, delivery.writesFiles(), () -> prepare(call).runAndDescribe(call)));
            }
            case "estimate" -> {
                PreparedWork<?> work = prepare(call);
                work.estimate(call); // where a cancel can stop it
                yield Events.estimate(work);
            }
            case "offer" ->
                Events.of("offer")
                        .putAll(host.cancellable(call, () -> Offer.of(host)).fields());
            case "study" -> new StudyOperation(host).answer(call);
            default -> throw Place.NOWHERE.refusal(Problem.unknown("op", name, NAMES));
        };
    }

    private PreparedWork<?> prepare(Call call) {
        return host.prepare(Requests.of(call.request(), ClientFiles::source), call);
    }
}
