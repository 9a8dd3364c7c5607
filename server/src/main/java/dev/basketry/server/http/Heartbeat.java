package dev.basketry.server.http;

import dev.basketry.tasks.Monitor;
import java.io.IOException;

/**
 * Notices that a script has gone, which only a write can show. So a JSON reply that is slow to come is begun, with spaces.
 * A quick one keeps the status that it earns.
 */
final class Heartbeat implements Monitor {
    private static final long FIRST_NANOS = 3_000_000_000L;
    private static final long LATER_NANOS = 250_000_000;

    private final Call call;
    private long due = System.nanoTime() + FIRST_NANOS;
    private boolean gone;

    Heartbeat(Call call) {
        this.call = call;
    }

    @Override
    public boolean isCancelled() {
        if (!gone && System.nanoTime() - due > 0) {
            due = System.nanoTime() + LATER_NANOS;
            try {
                call.stream(Call.JSON, " ");
            } catch (IOException e) {
                gone = true;
            }
        }
        return gone;
    }
}
