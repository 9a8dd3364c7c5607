package dev.basketry.server.stdio;

import dev.basketry.report.document.Json;
import dev.basketry.server.wire.Client;
import dev.basketry.server.wire.Events;
import dev.basketry.server.wire.Message;
import dev.basketry.tasks.Finding;
import dev.basketry.tasks.workspace.TaskFinding;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** One request, from its arrival to its last event. */
final class Call extends Client {
    private final Object id;
    private final Message request;
    private final Consumer<Json> events;
    private final BooleanSupplier abandoned;

    Call(Object id, Message request, Consumer<Json> events, BooleanSupplier abandoned) {
        this.id = id;
        this.request = request;
        this.events = events;
        this.abandoned = abandoned;
    }

    Object id() {
        return id;
    }

    Message request() {
        return request;
    }

    @Override
    public void send(Json event) {
        events.accept(event);
    }

    @Override
    public void partial(Finding soFar) {
        if (request.flag("partials") && soFar instanceof TaskFinding finding) {
            send(Events.finding(finding));
        }
    }

    @Override
    protected boolean hasGone() {
        return abandoned.getAsBoolean();
    }
}
