package dev.basketry.runner.cli;

import com.google.inject.Inject;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.engine.Engine;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.work.Progress;
import dev.basketry.runner.catalog.Catalog;
import dev.basketry.runner.slurm.SlurmScheduler;
import dev.basketry.runner.slurm.TaskScheduler;
import dev.basketry.runner.study.StudyFile;
import dev.basketry.runner.work.Fingerprint;
import dev.basketry.runner.work.RunFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that can run for hours, and so can keep its chunks in a folder, or have Slurm compute them. */
abstract class ResumableCommand extends StudyCommand {
    @Option(
            names = "--work",
            order = 70,
            paramLabel = "DIR",
            description = "Keep finished chunks in this folder, so that the same command can go on after a crash.")
    @Nullable
    Path work;

    @Option(
            names = "--slurm",
            order = 71,
            description = "Run the chunks as Slurm job arrays. Needs --work, on a file system that the nodes share.")
    boolean slurm;

    @Option(
            names = "--sbatch",
            order = 72,
            paramLabel = "OPTION",
            description = "An option for sbatch, as in --sbatch=--time=30. May be repeated.")
    List<String> sbatch = new ArrayList<>();

    @Option(
            names = "--slurm-tasks",
            order = 73,
            paramLabel = "N",
            description = "Tasks in each array (default: one for each minute of work, up to 200).")
    @Nullable
    Integer slurmTasks;

    @Option(names = "--slurm-task", hidden = true)
    @Nullable
    String assignment;

    @Inject
    Catalog catalog;

    @Override
    final Engine engine(StudyFile file) {
        InvalidInputException.throwIfAny(problems());
        Engine local = super.engine(file);
        if (work == null) {
            return local;
        }
        RunFolder folder = RunFolder.in(work, Fingerprint.of(commandSpec.name(), file, catalog));
        if (assignment != null) {
            return local.withScheduler(
                    new TaskScheduler(folder, assignment, Objects.requireNonNullElse(engineOptions.threads, 1)));
        }
        Progress progress = new ProgressLine(terminal, System::nanoTime);
        folder.open(commandSpec.name(), file, progress::notice);
        if (!slurm) {
            return local.withScheduler(folder.resuming(progress::notice));
        }
        return local.withScheduler(new SlurmScheduler(
                folder,
                taskArguments(file, folder, work),
                sbatch,
                slurmTasks == null ? OptionalInt.empty() : OptionalInt.of(slurmTasks),
                progress));
    }

    private List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        if (slurm && work == null) {
            problems.add(Problem.at(
                    "--slurm", "it needs a work folder", "Add --work DIR, on a file system that the nodes share."));
        }
        if (!slurm && (!sbatch.isEmpty() || slurmTasks != null)) {
            problems.add(Problem.at(
                    sbatch.isEmpty() ? "--slurm-tasks" : "--sbatch", "it applies only with --slurm", "Add --slurm."));
        }
        if (slurmTasks != null && slurmTasks < 1) {
            problems.add(Problem.at("--slurm-tasks", slurmTasks + " is out of range", "Give 1 or more."));
        }
        // A word with no dash would be taken for the script. The array and its script are ours to give.
        sbatch.stream()
                .filter(option -> !option.startsWith("-") || option.matches("(?s)(-a|--array|--wrap).*"))
                .forEach(
                        option -> problems.add(
                                Problem.at(
                                        "--sbatch",
                                        "'" + option + "' cannot be passed on",
                                        "Give one option with its value, as in --sbatch=--partition=short. For the array's size, use --slurm-tasks.")));
        return problems;
    }

    /** Tasks read a copy of the study, so that the file can be edited while they wait. */
    private List<String> taskArguments(StudyFile file, RunFolder folder, Path workFolder) {
        EngineSettings settings = file.study().engine();
        List<String> arguments = new ArrayList<>(List.of(
                commandSpec.name(),
                folder.write("study.yaml", file.input().bytes()).toString(),
                "--work=" + workFolder.toAbsolutePath(),
                "--engine=" + settings.kind(),
                "--trials=" + settings.trials(),
                "--seed=" + settings.seed()));
        only().forEach(label -> arguments.add("--only=" + label));
        catalog.folders().forEach(plugins -> arguments.add("--plugins=" + plugins));
        return arguments;
    }
}
