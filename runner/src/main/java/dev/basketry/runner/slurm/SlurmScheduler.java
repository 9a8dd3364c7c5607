package dev.basketry.runner.slurm;

import dev.basketry.core.Warning;
import dev.basketry.engine.work.Progress;
import dev.basketry.engine.work.Scheduler;
import dev.basketry.engine.work.Stage;
import dev.basketry.runner.work.KeptStage;
import dev.basketry.runner.work.RunFailedException;
import dev.basketry.runner.work.RunFolder;
import dev.basketry.tasks.figures.Figures;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Has Slurm compute the chunks of each stage that are missing from a run's folder, and waits for them. */
public final class SlurmScheduler implements Scheduler {
    private static final double SECONDS_PER_TASK = 60;
    private static final int USUAL_MOST_TASKS = 200;

    private final RunFolder folder;
    private final BatchScript script;
    private final Submission submission;
    private final Progress progress;

    /** {@code arguments} make a task read the same study, with the same plug-ins and work folder. */
    public SlurmScheduler(RunFolder folder, List<String> arguments, Submission submission, Progress progress) {
        this.folder = folder;
        this.script = new BatchScript(folder, arguments);
        this.submission = submission;
        this.progress = progress;
    }

    @Override
    public Stage schedule(Stage stage) {
        KeptStage kept = new KeptStage(folder, stage);
        String record = stage.name() + ".job";
        if (kept.finished() < stage.chunks()) {
            // A job outlives the command that submitted it, as when a login was cut off.
            folder.read(record)
                    .flatMap(bytes -> JobId.in(new String(bytes, StandardCharsets.UTF_8)))
                    .filter(id -> Slurm.runs(id, script.path(stage.name())))
                    .ifPresent(id -> resume(id, kept));
            kept.refresh();
        }
        if (kept.finished() < stage.chunks()) {
            int count = submission.tasks().orElse((int)
                    Math.min(USUAL_MOST_TASKS, Math.ceil(Tasks.seconds(stage) / SECONDS_PER_TASK)));
            run(
                    kept,
                    new Tasks(
                            stage,
                            Math.max(
                                    1,
                                    Math.min(count, Math.min(stage.chunks(), Slurm.maxTasks(submission.clusters()))))),
                    record);
        }
        return kept;
    }

    private void resume(JobId id, KeptStage stage) {
        ArrayJob job = new ArrayJob(id, stage, progress);
        if (job.isActive()) {
            progress.notice(Warning.of(
                    "slurm_waiting",
                    stage.name() + ": waiting for Slurm job " + id + ", which an earlier run submitted."));
            job.await();
            job.awaitFiles();
        }
    }

    private void run(KeptStage stage, Tasks tasks, String record) {
        List<Integer> due = tasks.unfinished(stage);
        JobId id = Slurm.submit(submission, due, script.write(stage.name(), tasks.count()));
        folder.write(record, (id.parsable() + "\n").getBytes(StandardCharsets.UTF_8));
        ArrayJob job = new ArrayJob(id, stage, progress);
        progress.notice(Warning.of(
                "slurm_submitted",
                stage.name() + ": submitted " + due.size() + " of " + Figures.count(tasks.count(), "task")
                        + " (" + Slurm.ranges(due) + ") as Slurm job " + id
                        + ". It goes on if this command ends; " + id.hint("scancel") + " stops it."));
        job.await();
        job.awaitFiles(tasks);
        List<Integer> failed = tasks.unfinished(stage);
        if (!failed.isEmpty()) {
            Map<String, List<Integer>> byFate =
                    failed.stream().collect(Collectors.groupingBy(job::fate, TreeMap::new, Collectors.toList()));
            String fates = byFate.entrySet().stream()
                    .map(fate -> (fate.getValue().size() > 1 ? "tasks " : "task ") + Slurm.ranges(fate.getValue()) + " "
                            + fate.getKey())
                    .collect(Collectors.joining("; "));
            throw new RunFailedException("The " + stage.name() + " is not finished. In Slurm job " + id + ", "
                    + fates + "." + firstLog(stage.name(), failed)
                    + " The finished chunks are kept: run the same command again, and only these tasks are submitted.");
        }
    }

    private String firstLog(String stage, List<Integer> failed) {
        for (int task : failed) {
            Path log = script.log(stage, task);
            Optional<String> line = folder.read(log.getFileName().toString())
                    .flatMap(bytes -> new String(bytes, StandardCharsets.UTF_8)
                            .lines()
                            .filter(text -> !text.isBlank() && !text.startsWith("note:"))
                            .reduce((earlier, later) -> later));
            if (line.isPresent()) {
                return " The log " + log + " ends with \"" + line.get() + "\".";
            }
        }
        return failed.stream().anyMatch(task -> Files.exists(script.log(stage, task)))
                ? ""
                : " None of them wrote a log, so if they ran, the nodes may not see " + folder.path() + ".";
    }
}
