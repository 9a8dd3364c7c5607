package dev.basketry.core.plugin;

import java.util.List;
import java.util.stream.Stream;

/** Points a plug-in's author to the line of theirs at which it failed. */
public final class Faults {
    private static final List<String> NOT_THEIRS =
            List.of("dev.basketry.", "java.", "jdk.", "com.google.", "org.apache.commons.", "org.junit.");

    private Faults() {}

    /** Such as " The fault is at MyMethod.java:31", or nothing if no such code was running. */
    public static String where(Throwable failure) {
        return Stream.of(failure.getStackTrace())
                .takeWhile(frame -> !frame.getClassName().startsWith("dev.basketry.engine."))
                .filter(frame -> frame.getFileName() != null && frame.getLineNumber() > 0)
                .filter(frame -> NOT_THEIRS.stream().noneMatch(frame.getClassName()::startsWith))
                .findFirst()
                .map(frame -> " The fault is at " + frame.getFileName() + ":" + frame.getLineNumber() + ".")
                .orElse("");
    }
}
