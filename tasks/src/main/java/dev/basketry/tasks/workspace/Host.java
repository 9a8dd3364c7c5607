package dev.basketry.tasks.workspace;

import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.engine.work.Store;
import dev.basketry.report.document.Json;
import dev.basketry.report.format.Format;
import dev.basketry.tasks.Monitor;
import dev.basketry.tasks.Request;
import dev.basketry.tasks.Source;
import dev.basketry.tasks.Workspace;
import dev.basketry.tasks.catalog.Catalog;
import dev.basketry.tasks.study.StudyFile;
import dev.basketry.tasks.study.StudyReader;
import dev.basketry.tasks.task.CommonOptions;
import dev.basketry.tasks.task.Inputs;
import dev.basketry.tasks.task.Question;
import dev.basketry.tasks.task.Task;
import dev.basketry.tasks.task.Usage;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A {@link Workspace} as our own front ends see it: the tasks, the formats, the catalog and the store. */
public final class Host {

    private final Provider<Catalog> catalog;
    private final StudyReader reader;
    private final List<Task> tasks;
    private final List<Format> formats;
    private final Store store;

    @Inject
    Host(Set<Task> tasks, Set<Format> formats, Provider<Catalog> catalog, StudyReader reader, Store store) {
        this.tasks = List.copyOf(tasks);
        this.formats = List.copyOf(formats);
        this.catalog = catalog;
        this.reader = reader;
        this.store = store;
    }

    static Host of(Store store, Module... modules) {
        // Guice would generate classes through sun.misc.Unsafe, which warns on new JDKs, and would trace each binding.
        // Both are slow to start.

        System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
        System.getProperties().putIfAbsent("guice_include_stack_traces", "OFF");
        return Guice.createInjector(binder -> {
                    binder.bind(Store.class).toInstance(store);
                    binder.bind(Host.class);
                    Stream.of(modules).forEach(binder::install);
                })
                .getInstance(Host.class);
    }

    /** For a front end that will ask again. It keeps up to this many bytes. */
    public static Host lasting(List<Path> pluginFolders, long bytes) {
        if (bytes < 0) {
            throw new IllegalArgumentException("A workspace cannot keep " + bytes + " bytes");
        }
        return of(Store.lasting(bytes), new TasksModule(pluginFolders));
    }

    /** For a front end that asks one question, and ends. */
    public static Host forOneQuestion(List<Path> pluginFolders) {
        return of(Store.forOneQuestion(), new TasksModule(pluginFolders));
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
        try {
            return catalog.get();
        } catch (ProvisionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    public StudyFile readStudy(Source source, StudyReader.Request request) {
        catalog();
        return reader.read(source, request);
    }

    /** Reads and checks a request, on the calling thread. */
    public PreparedWork<?> prepare(Request request) {
        Task task = task(request);
        Inputs inputs = new Inputs(request, task.usage().options());
        Question<?> question = task.read(inputs);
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

    /** How the request's data would be read. */
    public Optional<Json> preview(Request request, Monitor monitor) {
        Task task = task(request);
        return cancellable(
                monitor, () -> task.preview(new Inputs(request, task.usage().options())));
    }

    private Task task(Request request) {
        Task task = tasks.stream()
                .filter(any -> any.usage().name().equals(request.task())
                        || any.usage().aliases().contains(request.task()))
                .findFirst()
                .orElseThrow(() -> Place.NOWHERE.refusal(Problem.unknown(
                        "task",
                        request.task(),
                        usages().stream().map(Usage::name).toList())));
        catalog();
        return task;
    }

    Store store() {
        return store;
    }
}
