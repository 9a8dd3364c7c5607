package dev.basketry.runner;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.basketry.runner.cli.Terminal;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The ends of this process that its command does not choose. */
final class Ending {
    private static final long POLL_MILLIS = 250;

    private volatile boolean ours;

    /** A plug-in that calls {@code System.exit(0)} would make a run with no result pass for a success. */
    void distrustOtherExits(Terminal terminal) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!ours) {
                callerOfExit().ifPresent(caller -> {
                    terminal.tell(
                            "error",
                            "A plug-in ended Java at " + caller + ". Its author should throw an exception there.");
                    Runtime.getRuntime().halt(1);
                });
            }
        }));
    }

    /** Empty after a signal. */
    private static Optional<StackTraceElement> callerOfExit() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(stack -> Stream.of(stack)
                        .dropWhile(frame -> !isExit(frame))
                        .dropWhile(Ending::isExit)
                        .limit(1))
                .findFirst();
    }

    private static boolean isExit(StackTraceElement frame) {
        return frame.getMethodName().equals("exit") && frame.getClassName().matches("java\\.lang\\.(Runtime|System)");
    }

    /** Ends with a process that started this one, however that ends and whatever this is doing. */
    void follow(long owner) {
        Thread watch = new Thread(
                () -> {
                    while (descendsFrom(owner)) {
                        Uninterruptibles.sleepUninterruptibly(POLL_MILLIS, TimeUnit.MILLISECONDS);
                    }
                    exit(1);
                },
                "basketry-owner");
        watch.setDaemon(true);
        watch.start();
    }

    /** Unlike asking whether it is alive, this is not misled by an id that is used again, or by a zombie. */
    private static boolean descendsFrom(long owner) {
        return Stream.iterate(
                        ProcessHandle.current().parent(),
                        Optional::isPresent,
                        last -> last.flatMap(ProcessHandle::parent))
                .anyMatch(ancestor -> ancestor.orElseThrow().pid() == owner);
    }

    void exit(int status) {
        ours = true;
        System.exit(status);
    }
}
