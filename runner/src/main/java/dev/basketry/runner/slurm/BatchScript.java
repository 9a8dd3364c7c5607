package dev.basketry.runner.slurm;

import dev.basketry.report.document.ShellCommand;
import dev.basketry.runner.work.RunFolder;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The script of a job array. Each task starts this same Java and program, to do its share of one stage. */
record BatchScript(RunFolder folder, List<String> arguments) {
    Path write(String stage, int tasks) {
        String command = Stream.concat(java().stream(), arguments.stream())
                .map(ShellCommand::quote)
                .collect(Collectors.joining(" "));
        String locale = Stream.of("LC_ALL", "LC_CTYPE", "LANG")
                .map(System::getenv)
                .filter(value -> value != null && !value.isEmpty())
                .findFirst()
                .orElse("C.UTF-8");
        // The log is opened here and not by --output, where a % or a backslash in a path means something else.
        String script = String.join(
                "\n",
                "#!/bin/sh",
                "exec >" + ShellCommand.quote(logPrefix(stage)) + "\"$SLURM_ARRAY_TASK_ID.log\" 2>&1",
                "export LC_ALL=" + ShellCommand.quote(locale),
                "exec " + command + " --threads \"${SLURM_CPUS_PER_TASK:-1}\" --slurm-task "
                        + ShellCommand.quote(folder.fingerprint() + ":" + stage + ":" + tasks + ":")
                        + "\"$SLURM_ARRAY_TASK_ID\"",
                "");
        return folder.write(path(stage).getFileName().toString(), script.getBytes(StandardCharsets.UTF_8));
    }

    Path path(String stage) {
        return folder.path().resolve(stage + ".sh");
    }

    Path log(String stage, int task) {
        return Path.of(logPrefix(stage) + task + ".log");
    }

    private String logPrefix(String stage) {
        return folder.path().resolve(stage + "-task-").toString();
    }

    private static List<String> java() {
        List<String> java = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !option.startsWith("-Djdk.module.") && !option.startsWith("-Dbasketry.terminal"))
                .forEach(java::add);
        Module module = BatchScript.class.getModule();
        String main = "dev.basketry.runner.Main";
        java.addAll(
                module.isNamed()
                        ? List.of("--module", module.getName() + "/" + main)
                        : List.of("--class-path", System.getProperty("java.class.path"), main));
        return java;
    }
}
