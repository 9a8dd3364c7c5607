package dev.basketry.engine;

import dev.basketry.core.InvalidInputException;
import dev.basketry.engine.compare.Comparisons;
import dev.basketry.engine.job.Comparer;
import dev.basketry.engine.protocol.Planner;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.FitFailedException;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.result.SizeResult;
import dev.basketry.engine.result.SweepResult;
import dev.basketry.engine.result.Timeline;
import dev.basketry.engine.result.TuningResult;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.search.Sizer;
import dev.basketry.engine.search.Sweeper;
import dev.basketry.engine.search.Tuner;
import dev.basketry.engine.study.Departures;
import dev.basketry.engine.study.SizeSearch;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Sweep;
import dev.basketry.engine.study.Tuning;
import dev.basketry.engine.timeline.TimelineSimulation;
import dev.basketry.engine.work.Progress;
import dev.basketry.engine.work.Scheduler;
import dev.basketry.engine.work.Store;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Calibrates cutoffs and computes operating characteristics. It is immutable, and on like processors its results do not
 * depend on the number of threads.
 *
 * <p>Every call throws {@link InvalidInputException} for an impossible request, before any work where it can tell, and
 * {@link FitFailedException} if a model fails. Interrupting the calling thread stops the work,
 * and the call then throws {@link CancellationException}. Nothing is kept from one call to the next, unless it is given a {@link Store}.
 */
public final class Engine {
    private final int threads;
    private final Scheduler scheduler;
    private final Progress progress;

    private final Supplier<Store> store;

    private Engine(int threads, Scheduler scheduler, Progress progress, Supplier<Store> store) {
        this.store = store;
        this.threads = threads;
        this.scheduler = scheduler;
        this.progress = progress;
    }

    /** An engine that uses every processor. */
    public static Engine create() {
        return new Engine(
                Runtime.getRuntime().availableProcessors(), Scheduler.LOCAL, Progress.NONE, Store::forOneQuestion);
    }

    /** This engine on a number of threads, at least 1. */
    public Engine withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("An engine needs at least 1 thread, not " + threads);
        }
        return new Engine(threads, scheduler, progress, store);
    }

    /** This engine with a listener. */
    public Engine withProgress(Progress progress) {
        return new Engine(threads, scheduler, progress, store);
    }

    /** This engine with a host that keeps chunks, or has them computed elsewhere. */
    public Engine withScheduler(Scheduler scheduler) {
        return new Engine(threads, scheduler, progress, store);
    }

    /** This engine with a store that all its calls share. What is kept there changes no figure. */
    public Engine withStore(Store shared) {
        return new Engine(threads, scheduler, progress, () -> shared);
    }

    /** The store of its next call. */
    public Store store() {
        return store.get();
    }

    /** How much work each of its calls would be. */
    public Workloads workloads() {
        return new Workloads(comparer());
    }

    /** How many threads it uses. */
    public int threads() {
        return threads;
    }

    /** Its listener. */
    public Progress progress() {
        return progress;
    }

    /** Its host of chunks. */
    public Scheduler scheduler() {
        return scheduler;
    }

    /** Calibrates every method of a study, and computes its operating characteristics in every scenario. */
    public Comparison compare(Study study) {
        return new Comparisons(study, comparer()).run();
    }

    /** The cutoffs of each method, exactly as {@link #compare} would find them. */
    public List<Cutoffs> calibrate(Study study) {
        return comparer().calibrate(study);
    }

    /** Tries every point of a grid of one method's parameters, recalibrated at each, and chooses the best. */
    public TuningResult tune(Study study, Tuning tuning) {
        return new Tuner(study, tuning, comparer()).run();
    }

    /** Tunes every method in every design, and ranks them. A design or a method that is impossible is reported in its row. */
    public SweepResult sweep(Sweep sweep) {
        return new Sweeper(sweep, comparer()).run();
    }

    /** Computes the power at every size of a range, recalibrated at each. */
    public SizeResult size(Study study, SizeSearch search) {
        return new Sizer(study, search, comparer()).run();
    }

    /** Works out what a protocol needs: stopping chances, the errors of the cutoffs, decision tables, worst cases, power curves and sensitivity. */
    public Protocol plan(Study study) {
        return plan(study, Departures.USUAL);
    }

    /** The same, with the sensitivity to these departures from the plan. */
    public Protocol plan(Study study, Departures departures) {
        return new Planner(study, departures, comparer()).run();
    }

    /** Simulates trials in calendar time under the study's accrual, at the protocol's cutoffs and at recalibrated ones. */
    public Timeline timeline(Study study) {
        return new TimelineSimulation(study, comparer()).run();
    }

    private Comparer comparer() {
        return new Comparer(new Workers(threads, scheduler, progress), store());
    }
}
