package dev.basketry.runner.slurm;

import dev.basketry.engine.work.Scheduler;
import dev.basketry.engine.work.Stage;
import dev.basketry.runner.work.KeptStage;
import dev.basketry.runner.work.RunFailedException;
import dev.basketry.runner.work.RunFolder;
import java.util.concurrent.ForkJoinPool;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One task of a job array. It reads the earlier stage from the run's folder, does its share of its own, and stops. */
public final class TaskScheduler implements Scheduler {
    private static final Pattern TASK = Pattern.compile("(\\w+):(\\w+):(\\d{1,9}):(\\d{1,9})");

    /** Ends the engine's run once the task's share is in the folder. It is no failure. */
    public static final class Done extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Done() {}
    }

    private final RunFolder folder;
    private final String stageName;
    private final int tasks;
    private final int task;
    private final int threads;

    /** {@code assignment} is what the batch script passes: fingerprint, stage, number of tasks, and this task. */
    public TaskScheduler(RunFolder folder, String assignment, int threads) {
        Matcher parts = TASK.matcher(assignment);
        if (!parts.matches() || !parts.group(1).equals(folder.fingerprint())) {
            throw new RunFailedException(
                    "This task was submitted for another study, version or plug-in. Something has changed since, so run the command again.");
        }
        this.folder = folder;
        this.threads = threads;
        stageName = parts.group(2);
        tasks = Integer.parseInt(parts.group(3));
        task = Integer.parseInt(parts.group(4));
    }

    @Override
    public Stage schedule(Stage stage) {
        KeptStage kept = new KeptStage(folder, stage);
        if (!stage.name().equals(stageName)) {
            return kept;
        }
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            new Tasks(stage, tasks)
                    .chunks(task)
                    .mapToObj(chunk -> pool.submit(() -> {
                        kept.compute(chunk);
                    }))
                    .toList()
                    .forEach(running -> running.join());
        } finally {
            pool.shutdownNow();
        }
        throw new Done();
    }
}
