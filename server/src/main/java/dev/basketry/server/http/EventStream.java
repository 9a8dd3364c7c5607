package dev.basketry.server.http;

import dev.basketry.report.document.Json;
import dev.basketry.report.format.JsonFormat;
import dev.basketry.server.wire.Client;
import dev.basketry.tasks.Finding;
import dev.basketry.tasks.workspace.TaskFinding;
import java.io.IOException;
import java.util.function.Function;

/** Tells a client of a run as it goes, in a reply that comes line by line. */
final class EventStream extends Client {
    private static final long HEARTBEAT_NANOS = 250_000_000;

    private final Call call;
    private final Function<TaskFinding, Json> partial;
    private boolean gone;
    private long written = System.nanoTime();

    EventStream(Call call, Function<TaskFinding, Json> partial) {
        this.call = call;
        this.partial = partial;
    }

    @Override
    public void send(Json event) {
        write(JsonFormat.line(event.fields()));
    }

    private void write(String line) {
        written = System.nanoTime();
        try {
            call.stream("application/x-ndjson", line);
        } catch (IOException e) {
            gone = true;
        }
    }

    @Override
    protected boolean hasGone() {
        // Only a write shows it.
        if (!gone && System.nanoTime() - written > HEARTBEAT_NANOS) {
            write("\n");
        }
        return gone;
    }

    @Override
    public void partial(Finding soFar) {
        send(partial.apply((TaskFinding) soFar));
    }
}
