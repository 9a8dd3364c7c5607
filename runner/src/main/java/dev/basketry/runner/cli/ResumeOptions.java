package dev.basketry.runner.cli;

import dev.basketry.core.Place;
import dev.basketry.core.Warning;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.work.Progress;
import dev.basketry.engine.work.Scheduler;
import dev.basketry.runner.slurm.SlurmScheduler;
import dev.basketry.runner.slurm.Submission;
import dev.basketry.runner.slurm.TaskScheduler;
import dev.basketry.runner.work.Fingerprint;
import dev.basketry.runner.work.RunFolder;
import dev.basketry.tasks.Request;
import dev.basketry.tasks.catalog.Catalog;
import dev.basketry.tasks.study.StudyFile;
import dev.basketry.tasks.task.CommonOptions;
import dev.basketry.tasks.task.Inputs;
import dev.basketry.tasks.task.Option;
import dev.basketry.tasks.workspace.PreparedWork;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The options of a command that can run for hours: it keeps its chunks in a folder, or has Slurm compute them. */
record ResumeOptions(Inputs inputs) {
    private static final Option<String> WORK = Option.text(
            "work", "DIR", "Keep finished chunks in this folder, so that the same command can go on after a crash.");
    private static final Option<Boolean> SLURM = Option.flag(
            "slurm", "Run the chunks as Slurm job arrays. Needs --work, on a file system that the nodes share.");
    private static final Option<List<String>> SBATCH = Option.texts(
            Option.Kind.REPEATED,
            "sbatch",
            "OPTION",
            "An option for sbatch, as in --sbatch=--time=30. May be repeated.");
    private static final Option<Integer> TASKS = Option.of(
            "slurm-tasks",
            "N",
            "Tasks in each array (default: one for each minute of work, up to 200).",
            Parameter.integer("tasks", "").atLeast(1));
    private static final Option<Integer> THROTTLE = Option.of(
            "slurm-throttle",
            "N",
            "The most tasks of an array that run at once, as %N does in sbatch --array.",
            Parameter.integer("throttle", "").atLeast(1));
    // Only a batch script gives this, so it has no help, and is not listed.
    private static final Option<String> ASSIGNMENT = Option.text("slurm-task", "TASK", "");

    static final List<Option<?>> ALL = List.of(WORK, SLURM, SBATCH, TASKS, THROTTLE, ASSIGNMENT);

    void noteMistakes() {
        List<String> sbatch = inputs.list(SBATCH);
        if (inputs.isSet(SLURM) && !inputs.isGiven(WORK)) {
            note(SLURM, "it needs a work folder", "Add --work DIR, on a file system that the nodes share.");
        }
        Stream.of(SBATCH, TASKS, THROTTLE)
                .filter(option -> inputs.isGiven(option) && !inputs.isSet(SLURM))
                .findFirst()
                .ifPresent(option -> note(option, "it applies only with --slurm", "Add --slurm."));
        // A word with no dash would be taken for the script. The array and its script are ours to give.
        sbatch.stream()
                .filter(option -> !option.startsWith("-") || option.matches("(?s)(-a|--array|--wrap).*"))
                .forEach(
                        option -> note(
                                SBATCH,
                                "'" + option + "' cannot be passed on",
                                "Give one option with its value, as in --sbatch=--partition=short. For the array, use --slurm-tasks and --slurm-throttle."));
    }

    private void note(Option<?> option, String cause, String remedy) {
        inputs.note(Place.option(option.name()).problem(cause, remedy));
    }

    /** Where the chunks of this work go. */
    Scheduler scheduler(Request request, PreparedWork<?> work, Catalog catalog, Progress progress) {
        Path workFolder = inputs.get(WORK).map(Path::of).orElse(null);
        if (workFolder == null) {
            return Scheduler.LOCAL;
        }
        Consumer<String> notice = text -> progress.notice(Warning.of("work_folder", text));
        StudyFile file = work.studyFile().orElseThrow();
        RunFolder folder = RunFolder.in(workFolder, Fingerprint.of(request.task(), file, catalog));
        if (inputs.isGiven(ASSIGNMENT)) {
            return new TaskScheduler(folder, inputs.get(ASSIGNMENT).orElseThrow(), work.threads());
        }
        folder.open(request.task(), file, notice);
        if (!inputs.isSet(SLURM)) {
            return folder.resuming(notice);
        }
        // Tasks read a copy of the study, so that the file can be edited while they wait.
        EngineSettings settings = file.study().engine();
        List<String> arguments = new ArrayList<>(List.of(
                request.task(),
                folder.write("study.yaml", file.input().bytes()).toString(),
                "--work=" + workFolder.toAbsolutePath(),
                "--engine=" + settings.kind(),
                settings.precision().isPresent()
                        ? "--precision=" + settings.precision().getAsDouble()
                        : "--trials=" + settings.trials(),
                "--seed=" + settings.seed()));
        request.inputs()
                .getOrDefault(CommonOptions.ONLY.name(), List.of())
                .forEach(label -> arguments.add("--only=" + label));
        catalog.folders().forEach(plugins -> arguments.add("--plugins=" + plugins));
        return new SlurmScheduler(
                folder, arguments, new Submission(inputs.list(SBATCH), number(TASKS), number(THROTTLE)), progress);
    }

    private OptionalInt number(Option<Integer> option) {
        return inputs.get(option).map(OptionalInt::of).orElse(OptionalInt.empty());
    }
}
