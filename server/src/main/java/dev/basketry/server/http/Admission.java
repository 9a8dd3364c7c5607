package dev.basketry.server.http;

import dev.basketry.server.wire.Message;
import dev.basketry.tasks.Monitor;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Bounds the runs that go on at once, those that wait, and the bodies that they hold. */
final class Admission {
    private static final int MOST_RUNNING = 3;
    static final int MOST_ADMITTED = 24;

    private static final int MOST_BODY_BYTES = 2 * Message.MAX_BYTES;
    private static final long POLL_MILLIS = 20;

    private final Semaphore admitted = new Semaphore(MOST_ADMITTED);
    private final Semaphore bodies = new Semaphore(MOST_BODY_BYTES);
    private final Semaphore running = new Semaphore(MOST_RUNNING, true);
    private final Semaphore plain = new Semaphore(MOST_RUNNING - 1, true);

    /** What a request holds until it ends. */
    interface Ticket extends AutoCloseable {
        @Override
        void close();
    }

    Ticket admit(int bodyBytes) {
        if (admitted.tryAcquire()) {
            if (bodies.tryAcquire(bodyBytes)) {
                return () -> {
                    bodies.release(bodyBytes);
                    admitted.release();
                };
            }
            admitted.release();
        }
        throw new HttpError(503, "The server has as many requests as it takes. Try again when some have ended.");
    }

    /** Waits for a turn, unless the monitor cancels first. */
    <T> T inTurn(Monitor monitor, Supplier<T> work) {
        return holding(running, monitor, work);
    }

    /** It does not always show that a plain request's client has gone, so these leave a turn for the page. */
    <T> T inPlainTurn(Supplier<T> work) {
        return holding(plain, Monitor.NONE, () -> inTurn(Monitor.NONE, work));
    }

    private static <T> T holding(Semaphore turns, Monitor monitor, Supplier<T> work) {
        try {
            while (!turns.tryAcquire(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                if (monitor.isCancelled()) {
                    throw new CancellationException("The run was cancelled");
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The run was cancelled");
        }
        try {
            return work.get();
        } finally {
            turns.release();
        }
    }
}
