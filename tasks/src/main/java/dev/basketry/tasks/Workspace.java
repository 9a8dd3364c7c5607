package dev.basketry.tasks;

import dev.basketry.engine.study.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;

/**
 * Runs tasks, and keeps what they compute, so that a second question about a design costs only what is new. What it
 * keeps stays within a bound on memory, and never changes a figure. Threads may share it. It needs no closing, and never
 * ends the JVM or writes to its standard streams.
 */
public abstract class Workspace {
    private static final long USUAL_MOST_BYTES = 1L << 30;

    /** How this package, on which all others stand, finds the one that runs the tasks. Only Basketry implements it. */
    public interface Provider {
        /** As {@link Workspace#open(List, long)}. */
        Workspace open(List<Path> pluginFolders, long bytes);
    }

    /** Only Basketry extends it. */
    protected Workspace() {}

    /** Half the heap, and at most 1 GB. */
    public static long usualBytes() {
        return Math.min(Runtime.getRuntime().maxMemory() / 2, USUAL_MOST_BYTES);
    }

    /** A workspace of the methods and designs on the class or module path, in up to {@link #usualBytes}. */
    public static Workspace open() {
        return open(List.of(), usualBytes());
    }

    /**
     * A workspace with the plug-ins in some folders too, which keeps up to this many bytes.
     *
     * @throws RefusedException if a folder cannot be read
     */
    public static Workspace open(List<Path> pluginFolders, long bytes) {
        return ServiceLoader.load(Provider.class, Workspace.class.getClassLoader())
                .findFirst()
                .orElseThrow()
                .open(pluginFolders, bytes);
    }

    /** The names of the tasks. */
    public abstract List<String> tasks();

    /** The names of the formats. */
    public abstract List<String> formats();

    /** Why any plug-in was passed over. */
    public abstract List<String> warnings();

    /**
     * Reads a study file, for a program that drives the engine itself.
     *
     * @throws RefusedException with every mistake in it
     */
    public abstract Study readStudy(Source file);

    /**
     * Reads and checks a request.
     *
     * @throws RefusedException with every mistake in it
     */
    public abstract Work prepare(Request request);

    /** Prepares a request, and runs it. */
    public Finding run(Request request) {
        return run(request, Monitor.NONE);
    }

    /** Prepares a request and runs it, as {@link Work#run} does. The monitor can cancel either step. */
    public abstract Finding run(Request request, Monitor monitor);
}
