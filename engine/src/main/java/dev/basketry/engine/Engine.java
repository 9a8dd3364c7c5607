package dev.basketry.engine;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.engine.job.Comparer;
import dev.basketry.engine.job.Workers;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.FitFailedException;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.work.Progress;
import dev.basketry.engine.work.Scheduler;
import java.util.List;

/**
 * Calibrates cutoffs and computes operating characteristics. It is immutable, and on like processors its results do not
 * depend on the number of threads.
 *
 * <p>Every call throws {@link InvalidInputException} for an impossible request, before any work where it can tell, and
 * {@link FitFailedException} if a model fails.
 */
public final class Engine {
    private final Workers workers;

    private Engine(Workers workers) {
        this.workers = workers;
    }

    /** An engine that uses every processor. */
    public static Engine create() {
        return new Engine(new Workers(Runtime.getRuntime().availableProcessors(), Scheduler.LOCAL, Progress.NONE));
    }

    /** This engine on a number of threads, at least 1. */
    public Engine withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("An engine needs at least 1 thread, not " + threads);
        }
        return new Engine(new Workers(threads, workers.scheduler(), workers.progress()));
    }

    /** This engine with a listener. */
    public Engine withProgress(Progress progress) {
        return new Engine(new Workers(workers.threads(), workers.scheduler(), progress));
    }

    /** This engine with a host that keeps chunks, or has them computed elsewhere. */
    public Engine withScheduler(Scheduler scheduler) {
        return new Engine(new Workers(workers.threads(), scheduler, workers.progress()));
    }

    /** Calibrates every method of a study, and computes its operating characteristics in every scenario. */
    public Comparison compare(Study study) {
        if (study.scenarios().isEmpty()) {
            throw new InvalidInputException(Problem.at(
                    "scenarios",
                    "there are none, and no target_rate to make the default ones from",
                    "Give scenarios, or a target_rate."));
        }
        return new Comparer(workers).compare(List.of(study)).get(0);
    }

    /** The cutoffs of each method, exactly as {@link #compare} would find them. */
    public List<Cutoffs> calibrate(Study study) {
        return new Comparer(workers).calibrate(List.of(study));
    }
}
