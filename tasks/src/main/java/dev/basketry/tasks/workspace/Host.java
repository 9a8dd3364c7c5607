package dev.basketry.tasks.workspace;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.Stage;
import dev.basketry.core.Problem;
import dev.basketry.engine.fit.Store;
import dev.basketry.tasks.Monitor;
import dev.basketry.tasks.Request;
import dev.basketry.tasks.Source;
import dev.basketry.tasks.Workspace;
import dev.basketry.tasks.catalog.Catalog;
import dev.basketry.tasks.format.Format;
import dev.basketry.tasks.input.Place;
import dev.basketry.tasks.study.StudyFile;
import dev.basketry.tasks.study.StudyReader;
import dev.basketry.tasks.task.CommonOptions;
import dev.basketry.tasks.task.Inputs;
import dev.basketry.tasks.task.Question;
import dev.basketry.tasks.task.Task;
import dev.basketry.tasks.task.Usage;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** A {@link Workspace} as our own front ends see it: the tasks, the formats, the catalog and the store. */
public final class Host {
    private static final long USUAL_MOST_BYTES = 1L << 30;

    private final Injector injector;
    private final List<Task> tasks;
    private final List<Format> formats;
    private final Store store;

    Host(Store store, Module... modules) {
        // Guice would generate classes through sun.misc.Unsafe, which is slow to start and warns on new JDKs.
        System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
        this.store = store;
        injector = Guice.createInjector(Stage.DEVELOPMENT, modules);
        tasks = List.copyOf(injector.getInstance(new Key<Set<Task>>() {}));
        formats = List.copyOf(injector.getInstance(new Key<Set<Format>>() {}));
    }

    /** For a front end that will ask again. It keeps up to this many bytes. */
    public static Host lasting(List<Path> pluginFolders, long bytes) {
        if (bytes < 0) {
            throw new IllegalArgumentException("A workspace cannot keep " + bytes + " bytes");
        }
        return new Host(Store.lasting(bytes), new TasksModule(pluginFolders));
    }

    /** For a front end that asks one question, and ends. */
    public static Host forOneQuestion(List<Path> pluginFolders) {
        return new Host(Store.forOneQuestion(), new TasksModule(pluginFolders));
    }

    /** Half the heap, and at most 1 GB. */
    public static long usualBytes() {
        return Math.min(Runtime.getRuntime().maxMemory() / 2, USUAL_MOST_BYTES);
    }

    public List<Usage> usages() {
        return tasks.stream().map(Task::usage).toList();
    }

    public List<Format> formats() {
        return formats;
    }

    public Format format(String name) {
        return formats.stream()
                .filter(format -> format.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Place.option("format")
                        .refusal(Problem.unknown(
                                "format",
                                name,
                                formats.stream().map(Format::name).toList())));
    }

    /** The plug-ins, which are looked for on the first call. */
    public Catalog catalog() {
        return Place.placing(() -> {
            try {
                return injector.getInstance(Catalog.class);
            } catch (ProvisionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
        });
    }

    public StudyFile readStudy(Source source, StudyReader.Request request) {
        catalog();
        return injector.getInstance(StudyReader.class).read(source, request);
    }

    /** Reads and checks a request, on the calling thread. */
    public PreparedWork<?> prepare(Request request) {
        Task task = tasks.stream()
                .filter(any -> any.usage().name().equals(request.task())
                        || any.usage().aliases().contains(request.task()))
                .findFirst()
                .orElseThrow(() -> Place.NOWHERE.refusal(Problem.unknown(
                        "task",
                        request.task(),
                        usages().stream().map(Usage::name).toList())));
        catalog();
        Inputs inputs = new Inputs(request, task.usage().options());
        Question<?> question = Place.placing(() -> task.read(inputs));
        int threads =
                inputs.get(CommonOptions.THREADS).orElse(Runtime.getRuntime().availableProcessors());
        return new PreparedWork<>(this, task.usage(), request, question, threads);
    }

    /** The same, under a monitor that can cancel it: a design may search for seconds. */
    public PreparedWork<?> prepare(Request request, Monitor monitor) {
        return cancellable(monitor, () -> prepare(request));
    }

    /** Runs any step that calls a plug-in, and returns at a cancel even if the plug-in never does. */
    public <T> T cancellable(Monitor monitor, Supplier<T> step) {
        return Supervisor.cancellable(monitor, step);
    }

    Store store() {
        return store;
    }
}
