package dev.basketry.runner.slurm;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.runner.work.RunFailedException;
import dev.basketry.tasks.figures.Figures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Slurm's commands, as found on the PATH. Arguments go to them directly, never through a shell. */
final class Slurm {
    private static final int DEFAULT_MAX_ARRAY_SIZE = 1001;
    private static final Pattern ARRAY_LIMIT =
            Pattern.compile("(?i)\\b(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");
    private static final Pattern CLUSTER = Pattern.compile("(?m)^CLUSTER: (\\S+)");
    private static final Pattern TASK_STATE = Pattern.compile("(?m)^(\\d+) ([A-Z_]+) ?(.*)$");

    /** A task's state, and what it waits for, in Slurm's words. */
    record State(String name, String reason) {}

    private record Reply(int status, String text) {}

    private Slurm() {}

    /** The most tasks in one array. Indices run to one less than MaxArraySize, and max_array_tasks may be lower still. */
    static int maxTasks(List<String> clusters) {
        // scontrol asks one cluster at a time, and any of those named may get the job.
        List<String> names = clusters.contains("all") ? allClusters() : clusters;
        return names.isEmpty()
                ? arrayLimit(run(List.of("scontrol", "show", "config")))
                : names.stream()
                        .mapToInt(name -> arrayLimit(run(List.of("scontrol", "--clusters=" + name, "show", "config"))))
                        .min()
                        .orElseThrow();
    }

    private static List<String> allClusters() {
        return CLUSTER.matcher(
                        run(List.of("sinfo", "--clusters=all", "--summarize")).text())
                .results()
                .map(line -> line.group(1))
                .toList();
    }

    private static int arrayLimit(Reply config) {
        if (config.status() != 0) {
            throw new RunFailedException(
                    "Slurm does not answer: " + config.text().strip());
        }
        int limit = ARRAY_LIMIT
                .matcher(config.text())
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .min()
                .orElse(DEFAULT_MAX_ARRAY_SIZE);
        if (limit == 0) {
            throw new InvalidInputException(Problem.at(
                    "--slurm",
                    "this cluster has job arrays turned off (MaxArraySize is 0)",
                    "Run Basketry with --work inside one ordinary job."));
        }
        return limit;
    }

    static JobId submit(Submission submission, List<Integer> tasks, Path script) {
        // The last of two like options counts, so the user's can replace the name and the log, but not the array.
        List<String> command = new ArrayList<>(List.of("sbatch", "--job-name=basketry", "--output=/dev/null"));
        command.addAll(submission.audibleOptions());
        command.addAll(List.of("--parsable", submission.array(tasks), script.toString()));
        Reply reply = run(command);
        return JobId.in(reply.text())
                .orElseThrow(
                        () -> new InvalidInputException(
                                Problem.at(
                                        "--slurm",
                                        (reply.status() == 0 ? "sbatch gave no job id (" : "sbatch submitted no job (")
                                                + reply.text().strip() + ")",
                                        reply.status() == 0
                                                ? "Look in squeue before you try again, since it may have submitted one, and check the --sbatch options."
                                                : "Check the --sbatch options, and use --slurm-tasks to keep within a limit on jobs.")));
    }

    /** The state of each task that Slurm still lists, which it does for a while after the end. Empty if it does not answer. */
    static Optional<Map<Integer, State>> states(JobId job) {
        return queue(job, "--array", "--format=%K %T %r")
                .map(text -> TASK_STATE
                        .matcher(text)
                        .results()
                        .collect(Collectors.toMap(
                                match -> Integer.parseInt(match.group(1)),
                                match ->
                                        new State(match.group(2), match.group(3).strip()),
                                (earlier, later) -> earlier)));
    }

    /**
     * Whether a job is this user's, and runs this script. Ids are used again, and a work folder can move to another
     * cluster. The script names the run and its stage, which the job's name need not.
     */
    static boolean runs(JobId job, Path script) {
        String end = "/" + script.subpath(script.getNameCount() - 2, script.getNameCount());
        return queue(job, "--user=" + System.getProperty("user.name"), "--format=%o")
                .orElseThrow(() -> new RunFailedException("Slurm does not answer about job " + job
                        + ", which an earlier run submitted. Run the same command again when it does."))
                .lines()
                .anyMatch(line -> line.strip().endsWith(end));
    }

    private static Optional<String> queue(JobId job, String choice, String format) {
        Reply reply = run(
                job.command("squeue", "--noheader", "--all", "--states=all", choice, format, "--jobs=" + job.number()));
        boolean unknown = reply.text().contains("Invalid job id");
        return reply.status() == 0 || unknown ? Optional.of(reply.text()) : Optional.empty();
    }

    /** Ascending indices as "0-3,7". */
    static String ranges(List<Integer> tasks) {
        return Figures.runs(tasks, "-", ",");
    }

    private static Reply run(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // A user's own defaults for squeue could hide our tasks.
        builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Reply(process.waitFor(), text);
        } catch (IOException e) {
            throw new InvalidInputException(Problem.at(
                    "--slurm",
                    command.get(0) + " cannot be run here",
                    "Run this on a login node of the cluster, or leave out --slurm."));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RunFailedException("The wait for Slurm was interrupted.", e);
        }
    }
}
