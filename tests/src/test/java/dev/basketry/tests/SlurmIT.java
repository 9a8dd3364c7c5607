package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The option {@code --slurm}, on the one-node cluster that {@code .ci/slurm} starts. Its MaxArraySize is 3. */
@Tag("slow")
class SlurmIT {
    private static final String CONFIG = System.getProperty("basketry.slurm.conf", "");
    private static final String STUDY =
            "{baskets: 4, size: 12, null_rate: 0.15, target_rate: 0.4, calibration: {alpha: 0.1}, methods: {\"it's $M\": local-pp-peb, IM: im}, engine: {id: simulation, trials: 400000}}";
    private static final Pattern SUBMITTED = Pattern.compile("as Slurm job (\\d+)");

    private Path folder;
    private Path study;

    @BeforeEach
    void needsSlurm(@TempDir Path temporary) throws IOException {
        if (CONFIG.isEmpty()) {
            System.out.println("Skipped: the Slurm test needs the cluster that .ci/run starts.");
        }
        assumeTrue(!CONFIG.isEmpty(), "no Slurm cluster was named in -Dbasketry.slurm.conf");
        folder = Files.createDirectory(temporary.resolve("a 'b' $(c) %j \\d"));
        study = Files.writeString(folder.resolve("study.yaml"), STUDY);
    }

    private Launched launch(String... options) throws IOException {
        Stream<Object> command = Stream.of(
                "compare",
                study,
                "--only",
                "it's $M",
                "--seed",
                7,
                "--format",
                "json",
                "--work",
                "work",
                "--slurm",
                "--slurm-tasks",
                50);
        return new Launched(
                folder,
                Map.of("SLURM_CONF", CONFIG),
                Stream.concat(command, Stream.of(options)).toArray());
    }

    private static String slurm(String... command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("SLURM_CONF", CONFIG);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private static String job(Launched run) throws Exception {
        Launched.await(
                "a job is submitted", () -> SUBMITTED.matcher(run.errSoFar()).find());
        return SUBMITTED
                .matcher(run.errSoFar())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    @Test
    void aCancelledTaskIsNamedAndAloneSubmittedAgainAndTheResultIsTheLocalOne() throws Exception {
        try (Launched first =
                launch("--sbatch=--hold", "--sbatch=--job-name=mine", "--sbatch=--quiet", "--slurm-throttle=2")) {
            String job = job(first);
            assertThat(slurm("squeue", "--noheader", "--array", "--format=%j", "--jobs=" + job)
                            .lines())
                    .containsExactly("mine", "mine", "mine");
            Launched.await("it says why it waits", () -> first.errSoFar().contains("scontrol release " + job));
            slurm("scancel", job + "_1");
            slurm("scontrol", "release", job + "_0," + job + "_2");
            Basketry.Run broken = first.finish();
            assertThat(broken.status()).isEqualTo(1);
            assertThat(broken.err()).contains("calibration: submitted 3 of 3 tasks (0-2)", "task 1 cancelled");
        }
        // The job of a command that dies is taken up again, not submitted twice.
        String held;
        try (Launched second = launch("--sbatch=--hold")) {
            held = job(second);
            assertThat(second.errSoFar()).contains("calibration: submitted 1 of 3 tasks (1)");
        }
        try (Launched third = launch()) {
            Launched.await("it waits", () -> third.errSoFar().contains("waiting for Slurm job " + held));
            slurm("scontrol", "release", held);
            Basketry.Run finished = third.finish();
            assertThat(finished.err())
                    .contains("evaluation: submitted 3 of 3 tasks")
                    .doesNotContain("calibration: submitted");
            assertThat((Object) finished.json())
                    .isEqualTo(Basketry.run("compare", study, "--only", "it's $M", "--seed", 7, "--format", "json")
                            .json());
        }
    }

    @Test
    void failedTasksAreNamedWithTheirCause() throws Exception {
        try (Launched run = launch("--sbatch=--hold")) {
            String job = job(run);
            try (Stream<Path> files = Files.walk(folder.resolve("work"))) {
                Files.writeString(
                        files.filter(file -> file.endsWith("study.yaml"))
                                .findFirst()
                                .orElseThrow(),
                        STUDY.replace("12", "13"));
            }
            slurm("scontrol", "release", job);
            assertThat(run.finish().err()).contains("tasks 0-2 failed", "submitted for another study");
        }
    }

    @Test
    void whatSbatchRefusesIsPassedOn() throws Exception {
        try (Launched run = launch("--sbatch=--partition=nowhere")) {
            assertThat(run.finish().refusal()).contains("invalid partition");
        }
    }
}
