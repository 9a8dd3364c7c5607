package dev.basketry.tasks.workspace;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.basketry.core.Warning;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.work.Progress;
import dev.basketry.tasks.Finding;
import dev.basketry.tasks.Monitor;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs work on a thread of its own, while the caller's thread serves the monitor. So progress comes by the clock, and a
 * cancel returns in time whatever the work is doing.
 */
final class Supervisor implements Progress {
    private static final long POLL_MILLIS = 20;
    private static final long PROGRESS_NANOS = 200_000_000;
    private static final long MILLIS_TO_STOP = 700;

    private final Monitor monitor;
    private final Function<Comparison, Optional<? extends Finding>> partial;
    private final TimeLeft timeLeft = new TimeLeft(System::nanoTime);
    private final Queue<Warning> notices = new ConcurrentLinkedQueue<>();
    private final AtomicReference<@Nullable Comparison> unshown = new AtomicReference<>();
    private long reported = System.nanoTime();

    Supervisor(Monitor monitor, Function<Comparison, Optional<? extends Finding>> partial) {
        this.monitor = monitor;
        this.partial = partial;
    }

    /** Runs a step that has no progress to tell, but may be long, or may call a plug-in that never returns. */
    static <T> T cancellable(Monitor monitor, Supplier<T> step) {
        return new Supervisor(monitor, finished -> Optional.empty()).run(progress -> step.get());
    }

    <T> T run(Function<Progress, T> work) {
        FutureTask<T> task = new FutureTask<>(() -> work.apply(this));
        Thread thread = new Thread(task, "basketry-task");
        thread.setDaemon(true);
        thread.start();
        try {
            while (!monitor.isCancelled()) {
                try {
                    return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillWorking) {
                    report();
                }
            }
            throw new CancellationException("The run was cancelled");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The run was cancelled");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            if (task.cancel(true)) {
                Uninterruptibles.joinUninterruptibly(thread, MILLIS_TO_STOP, TimeUnit.MILLISECONDS);
            }
            passOnNotices();
        }
    }

    private void report() {
        passOnNotices();
        Optional.ofNullable(unshown.getAndSet(null)).flatMap(partial).ifPresent(monitor::partial);
        if (System.nanoTime() - reported >= PROGRESS_NANOS) {
            reported = System.nanoTime();
            timeLeft.status().ifPresent(status -> monitor.progress(status.stage(), status.share(), status.left()));
        }
    }

    private void passOnNotices() {
        for (Warning notice = notices.poll(); notice != null; notice = notices.poll()) {
            monitor.notice(notice);
        }
    }

    @Override
    public void advanced(String stage, double share, double later) {
        timeLeft.advanced(stage, share, later);
    }

    @Override
    public void notice(Warning advice) {
        notices.add(advice);
    }

    @Override
    public void finished(Comparison soFar) {
        unshown.set(soFar);
    }
}
