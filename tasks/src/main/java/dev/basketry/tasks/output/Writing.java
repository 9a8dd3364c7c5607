package dev.basketry.tasks.output;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** A step that changes files. */
interface Writing {
    void run() throws IOException;

    /** Runs it while Ctrl-C, or any other orderly end of Java, waits. A disk that hangs is waited for only so long. */
    static void toItsEnd(Writing writing) throws IOException {
        CountDownLatch ended = new CountDownLatch(1);
        Thread hook = new Thread(() -> {
            var unused = Uninterruptibles.awaitUninterruptibly(ended, 10, TimeUnit.SECONDS);
        });
        unlessEnding(() -> Runtime.getRuntime().addShutdownHook(hook));
        try {
            writing.run();
        } finally {
            ended.countDown();
            unlessEnding(() -> Runtime.getRuntime().removeShutdownHook(hook));
        }
    }

    private static void unlessEnding(Runnable change) {
        try {
            change.run();
        } catch (IllegalStateException ending) {
            // Hooks are fixed once Java has begun to end. Each file is still whole, as after a kill.
        }
    }
}
