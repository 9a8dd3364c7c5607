package dev.basketry.tasks.workspace;

import com.google.common.base.Suppliers;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.engine.run.Comparer;
import dev.basketry.engine.run.Observer;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.run.Workload;
import dev.basketry.engine.work.Progress;
import dev.basketry.engine.work.Scheduler;
import dev.basketry.tasks.Monitor;
import dev.basketry.tasks.RefusedException;
import dev.basketry.tasks.Request;
import dev.basketry.tasks.Work;
import dev.basketry.tasks.document.Document;
import dev.basketry.tasks.input.Place;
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
public final class PreparedWork<R> implements Work {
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

    @Override
    public Duration estimate() {
        return Duration.ofMillis((long) Math.ceil(1000 * workload.get().seconds()));
    }

    /** The same, under a monitor that can cancel it: trying the claims of a large grid takes a while. */
    public Duration estimate(Monitor monitor) {
        return Supervisor.cancellable(monitor, this::estimate);
    }

    @Override
    public boolean isExact() {
        return workload.get().exact();
    }

    private Workload findWorkload() {
        return located(() -> question.computation().workload(comparer(Scheduler.LOCAL, Observer.of(Progress.NONE))));
    }

    @Override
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
        return supervisor.run(observer -> located(() -> finding(
                question.computation().run(comparer(scheduler.apply(supervisor.asProgress()), observer)), true)));
    }

    private Comparer comparer(Scheduler scheduler, Observer observer) {
        return new Comparer(new Workers(threads, scheduler, observer), host.store());
    }

    private TaskFinding finding(R result, boolean complete) {
        return new TaskFinding(host, usage.name(), question.results(result), complete, () -> {
            Document.Builder document = new Document.Builder();
            if (!complete) {
                document.answer(PARTIAL).warnings(List.of(PARTIAL));
            }
            question.describe(result, document);
            return document.build(
                    usage.name(),
                    complete,
                    host.catalog().pluginJars(),
                    inputs -> CommandLines.of(usage, request, inputs));
        });
    }

    /** A problem with an option keeps its place, and the question finds that of any other. */
    private <T> T located(Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            Map<Boolean, List<Problem>> ofOptions = e.problems().stream()
                    .collect(Collectors.partitioningBy(
                            problem -> Place.of(problem).option().isPresent()));
            throw new RefusedException(Stream.concat(
                            ofOptions.getOrDefault(true, List.of()).stream().map(Place::of),
                            question.locate(ofOptions.getOrDefault(false, List.of())).stream())
                    .toList());
        }
    }
}
