package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a one-node cluster cannot show, against scripts that answer as Slurm's manual says its commands do. */
@Tag("slow")
class SlurmManualIT {
    private static final String STUDY =
            "{baskets: 4, size: 12, null_rate: 0.15, target_rate: 0.4, calibration: {alpha: 0.1}, methods: {M: local-pp-peb}, engine: {id: simulation, trials: 400000}}";

    @TempDir
    Path folder;

    private void command(String name, String body) throws IOException {
        Path file =
                Files.writeString(folder.resolve(name), "#!/bin/sh\necho \"" + name + " $*\" >>calls\n" + body + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private Basketry.Run run(String... options) throws Exception {
        Stream<Object> command = Stream.of(
                "compare",
                Files.writeString(folder.resolve("study.yaml"), STUDY),
                "--work",
                "work",
                "--slurm",
                "--slurm-tasks",
                9);
        try (Launched run = new Launched(
                folder,
                Map.of("PATH", folder + File.pathSeparator + System.getenv("PATH")),
                Stream.concat(command, Stream.of(options)).toArray())) {
            return run.finish();
        }
    }

    @Test
    void followsTheJobToItsClusterAndTrustsNoStrangersJob() throws Exception {
        command(
                "scontrol",
                "case $* in *--clusters=far*) echo 'MaxArraySize = 2' ;; *) echo 'MaxArraySize = 1001' ;; esac");
        command("sbatch", "case $* in *--quiet*) ;; *) echo '77;far' ;; esac");
        command(
                "squeue",
                "case $* in *%o*) echo /home/other/job.sh ;; *) printf '0 FAILED None\\n1 FAILED None\\n' ;; esac");
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThat(run("--sbatch=--clusters=far", "--sbatch=--quiet", "--slurm-throttle", "1")
                            .err())
                    .contains("submitted 2 of 2 tasks", "scancel --clusters=far 77", "tasks 0-1 failed")
                    .doesNotContain("waiting for");
        }
        assertThat(Files.readString(folder.resolve("calls")))
                .contains("--array=0-1%1", "squeue --clusters=far", "--user=");
    }

    @Test
    void waitsForFilesOfTasksThatLeftTheQueueUnseen() throws Exception {
        command("scontrol", "echo 'MaxArraySize = 1'");
        command(
                "sbatch",
                "for script; do :; done\n(sleep 2; SLURM_ARRAY_TASK_ID=0 sh \"$script\") >/dev/null 2>&1 &\necho 78");
        command("squeue", "echo 'Invalid job id specified'; exit 1");
        Basketry.Run run = run("--trials", "100");
        assertThat(run.status()).as(run.err()).isZero();
    }
}
