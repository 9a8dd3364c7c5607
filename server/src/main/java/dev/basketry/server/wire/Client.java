package dev.basketry.server.wire;

import dev.basketry.core.Warning;
import dev.basketry.report.document.Json;
import dev.basketry.tasks.Monitor;
import java.time.Duration;
import java.util.Optional;

/** The other end of one request. It hears of the run in events, and the run stops once it cancels or has gone. */
public abstract class Client implements Monitor {
    private volatile boolean cancelled;

    protected Client() {}

    public abstract void send(Json event);

    protected abstract boolean hasGone();

    /** Any thread may call this. */
    public final void cancel() {
        cancelled = true;
    }

    @Override
    public final boolean isCancelled() {
        return cancelled || hasGone();
    }

    @Override
    public final void progress(String stage, double share, Optional<Duration> left) {
        send(Events.of("progress")
                .put("stage", stage)
                .put("share", share)
                .put("seconds_left", left.map(time -> time.toMillis() / 1e3)));
    }

    @Override
    public final void notice(Warning advice) {
        send(Events.of("notice").putAll(Events.warning(advice).fields()));
    }
}
