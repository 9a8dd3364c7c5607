package dev.basketry.runner.slurm;

import dev.basketry.core.Warning;
import dev.basketry.engine.work.Progress;
import dev.basketry.runner.work.KeptStage;
import dev.basketry.runner.work.RunFailedException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;

/** Follows one job array to its end. */
final class ArrayJob {
    // Slurm's manual asks programs to spare the controller, so the polls thin out. They stay well inside the
    // five minutes for which it lists a finished task by default.
    private static final long FIRST_PAUSE_MILLIS = 1000;
    private static final long LONGEST_PAUSE_MILLIS = 30_000;
    private static final int MOST_SILENT_POLLS = 20;
    private static final int SECONDS_FOR_FILES = 60;
    private static final String COMPLETED = "COMPLETED";
    private static final String PENDING = "PENDING";
    private static final Map<String, String> ENDS = Map.of(
            COMPLETED,
            "ended without all its chunks",
            "FAILED",
            "failed",
            "CANCELLED",
            "cancelled",
            "TIMEOUT",
            "timed out",
            "DEADLINE",
            "missed the deadline",
            "OUT_OF_MEMORY",
            "ran out of memory",
            "NODE_FAIL",
            "lost the node",
            "BOOT_FAIL",
            "lost the node",
            "PREEMPTED",
            "pre-empted",
            "REVOKED",
            "revoked");

    // Reasons and states that time alone does not clear.
    private static final Pattern HELD = Pattern.compile("(?i).*(held|_HOLD|SPECIAL_EXIT).*");
    private static final Pattern STUCK = Pattern.compile(
            "DependencyNeverSatisfied|BadConstraints|Invalid(Account|QOS)|Partition(Down|Inactive|TimeLimit|NodeLimit|Config)"
                    + "|(QOS|Assoc)Max\\w*PerJob\\w*");

    private final JobId job;
    private final KeptStage stage;
    private final Progress progress;
    private final Map<Integer, Slurm.State> lastSeen = new HashMap<>();
    private final Set<String> told = new HashSet<>();
    private int silentPolls;

    ArrayJob(JobId job, KeptStage stage, Progress progress) {
        this.job = job;
        this.stage = stage;
        this.progress = progress;
    }

    /** Asks Slurm. While it does not answer, the job counts as active. */
    boolean isActive() {
        Optional<Map<Integer, Slurm.State>> states = Slurm.states(job);
        silentPolls = states.isPresent() ? 0 : silentPolls + 1;
        if (silentPolls > MOST_SILENT_POLLS) {
            throw new RunFailedException("Slurm does not answer about job " + job
                    + ". The job may still be running: run the same command again to go on.");
        }
        states.ifPresent(lastSeen::putAll);
        return states.map(now -> now.values().stream().anyMatch(state -> !ENDS.containsKey(state.name())))
                .orElse(true);
    }

    private static boolean isHeld(Slurm.State state) {
        return !ENDS.containsKey(state.name())
                && HELD.matcher(state.name() + " " + state.reason()).matches();
    }

    /** Says once why tasks will not start by themselves. */
    private void tellOfHolds() {
        lastSeen.forEach((task, state) -> {
            boolean stuck = state.name().equals(PENDING)
                    && STUCK.matcher(state.reason()).matches();
            if ((isHeld(state) || stuck) && told.add(state.reason())) {
                List<Integer> tasks = lastSeen.keySet().stream()
                        .filter(other -> state.equals(lastSeen.get(other)))
                        .sorted()
                        .toList();
                progress.notice(Warning.of(
                        "slurm_held",
                        stage.name() + ": in Slurm job " + job + ", "
                                + (tasks.size() > 1
                                        ? "tasks " + Slurm.ranges(tasks) + " are "
                                        : "task " + task + " is ")
                                + (stuck ? "unable to start" : "held") + " (" + state.reason() + "). "
                                + (stuck ? "" : job.hint("scontrol", "release") + " lets it go on, and ")
                                + job.hint("scancel") + " stops it."));
            }
        });
    }

    void await() {
        String name = stage.name() + " on Slurm";
        int before = stage.finished();
        progress.advanced(name, 0, 0);
        for (long pause = FIRST_PAUSE_MILLIS; isActive(); pause = Math.min(LONGEST_PAUSE_MILLIS, pause + pause / 5)) {
            tellOfHolds();
            sleep(pause);
            stage.refresh();
            progress.advanced(name, (stage.finished() - before) / (stage.chunks() - before + 1.0), 0);
        }
        stage.refresh();
        progress.advanced(name, 1, 0);
    }

    /** A network file system may show a task's files some time after the task has ended well. */
    void awaitFiles(Tasks tasks) {
        awaitFiles(() -> tasks.unfinished(stage).stream().anyMatch(this::mayHaveCompleted));
    }

    /** The same for a job of an earlier run, whose tasks' shares are not known. */
    void awaitFiles() {
        awaitFiles(() ->
                stage.finished() < stage.chunks() && lastSeen.keySet().stream().allMatch(this::mayHaveCompleted));
    }

    private void awaitFiles(BooleanSupplier expected) {
        for (int second = 0; second < SECONDS_FOR_FILES && expected.getAsBoolean(); second++) {
            sleep(1000);
            stage.refresh();
        }
    }

    /** A site may drop a finished task from its list between two polls, so only a bad end or a hold rules it out. */
    private boolean mayHaveCompleted(int task) {
        Slurm.State state = lastSeen.get(task);
        return state == null || state.name().equals(COMPLETED) || !(ENDS.containsKey(state.name()) || isHeld(state));
    }

    /** What became of a task that did not finish, in words. Slurm drops a waiting task from its list when it is cancelled. */
    String fate(int task) {
        String state = lastSeen.getOrDefault(task, new Slurm.State(PENDING, "")).name();
        return ENDS.getOrDefault(
                state, state.equals(PENDING) ? "cancelled before starting" : "left the queue unfinished");
    }

    private static void sleep(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RunFailedException("The wait for Slurm was interrupted.", e);
        }
    }
}
