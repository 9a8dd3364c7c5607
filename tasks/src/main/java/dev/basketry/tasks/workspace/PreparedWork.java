package dev.basketry.tasks.workspace;

import com.google.common.base.Suppliers;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.engine.Engine;
import dev.basketry.engine.work.Progress;
import dev.basketry.engine.work.Scheduler;
import dev.basketry.engine.work.Workload;
import dev.basketry.report.document.Document;
import dev.basketry.tasks.Monitor;
import dev.basketry.tasks.Request;
import dev.basketry.tasks.study.StudyFile;
import dev.basketry.tasks.task.Question;
import dev.basketry.tasks.task.Usage;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A request that has been read and checked.
 *
 * @param <R> its result
 */
public final class PreparedWork<R> {
    private static final String PARTIAL = "This is a part of the result: the run had not finished.";

    private final Host host;
    private final Usage usage;
    private final Request request;
    private final Question<R> question;
    private final int threads;
    private final Supplier<Workload> workload = Suppliers.memoize(this::findWorkload);

    PreparedWork(Host host, Usage usage, Request request, Question<R> question, int threads) {
        this.host = host;
        this.usage = usage;
        this.request = request;
        this.question = question;
        this.threads = threads;
    }

    /** The study, where a file gave one. */
    public Optional<StudyFile> studyFile() {
        return question.studyFile();
    }

    public int threads() {
        return threads;
    }

    public Duration estimate() {
        return Duration.ofMillis((long) Math.ceil(1000 * workload.get().seconds()));
    }

    /** The same, under a monitor that can cancel it: trying the claims of a large grid takes a while. */
    public Duration estimate(Monitor monitor) {
        return Supervisor.cancellable(monitor, this::estimate);
    }

    public boolean isExact() {
        return workload.get().exact();
    }

    private Workload findWorkload() {
        return located(() -> question.workload(engine()));
    }

    public TaskFinding run(Monitor monitor) {
        return run(monitor, progress -> Scheduler.LOCAL);
    }

    /** Runs, and makes the document too while the monitor can cancel, since that asks the plug-ins for their words. */
    public TaskFinding runAndDescribe(Monitor monitor) {
        TaskFinding finding = run(monitor);
        Supervisor.cancellable(monitor, finding::document);
        return finding;
    }

    /** Runs with a host of chunks, which is given a way to tell the monitor of its own waits. */
    public TaskFinding run(Monitor monitor, Function<Progress, Scheduler> scheduler) {
        Supervisor supervisor =
                new Supervisor(monitor, finished -> question.partial(finished).map(result -> finding(result, false)));
        return supervisor.run(progress -> located(() -> finding(
                question.run(engine().withScheduler(scheduler.apply(progress)).withProgress(progress)), true)));
    }

    private Engine engine() {
        return Engine.create().withThreads(threads).withStore(host.store());
    }

    private TaskFinding finding(R result, boolean complete) {
        return new TaskFinding(host, usage.name(), result, complete, () -> {
            Document.Builder document = new Document.Builder();
            if (!complete) {
                document.answer(PARTIAL).warnings(List.of(Warning.of("partial", PARTIAL)));
            }
            question.describe(result, document);
            return document.build(
                    usage.name(),
                    complete,
                    host.catalog().pluginJars(),
                    inputs -> CommandLines.of(usage, request, inputs));
        });
    }

    /** A problem keeps any place that it has, and the question finds that of any other. */
    private <T> T located(Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            Map<Boolean, List<Problem>> placed = e.problems().stream()
                    .collect(Collectors.partitioningBy(
                            problem -> !problem.place().equals(Place.NOWHERE)));
            throw new InvalidInputException(Stream.concat(
                            placed.getOrDefault(true, List.of()).stream(),
                            question.locate(placed.getOrDefault(false, List.of())).stream())
                    .distinct()
                    .toList());
        }
    }
}
