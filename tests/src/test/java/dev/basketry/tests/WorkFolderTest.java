package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The option {@code --work}: whatever happened to the folder, the result is that of an unbroken run. */
class WorkFolderTest {
    private static final String STUDY = """
            baskets: 4
            size: 12
            null_rate: 0.15
            target_rate: 0.4
            calibration: {alpha: 0.1}
            methods: {M: {id: local-pp-peb, a: 0.5}, JSD: jsd}
            engine: {id: simulation, trials: 250000}
            tune: {method: M, grid: {a: [0.5, 1]}}
            sample_size: {method: M, scenario: 2 active, power: 0.7, from: 10, to: 11}
            """;

    @TempDir
    Path work;

    static List<Path> chunks(Path work) throws IOException {
        try (Stream<Path> files = Files.walk(work)) {
            return files.filter(file -> file.toString().endsWith(".chunk"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"compare", "tune", "size"})
    void lostDamagedAndMisplacedChunksAreComputedAgain(String command) throws IOException {
        String unbroken = Basketry.study(command, STUDY).out();
        assertThat(Basketry.study(command, STUDY, "--work", work).out())
                .contains("\"format\"")
                .isEqualTo(unbroken);
        List<Path> chunks = chunks(work).stream()
                .filter(file -> file.getFileName().toString().startsWith("evaluation"))
                .toList();
        byte[] whole = Files.readAllBytes(chunks.get(1));
        Files.delete(chunks.get(0));
        Files.write(chunks.get(1), Arrays.copyOf(whole, whole.length - 16));
        byte[] flipped = Files.readAllBytes(chunks.get(2));
        flipped[flipped.length - 9] ^= 1;
        Files.write(chunks.get(2), flipped);
        Files.write(chunks.get(3), new byte[0]);
        Files.write(chunks.get(4), whole);

        Basketry.Run resumed = Basketry.study(command, STUDY, "--work", work, "--threads", 1);
        assertThat(resumed.out()).isEqualTo(unbroken);
        assertThat(resumed.err())
                .contains("evaluation: " + (chunks.size() - 5) + " of " + chunks.size() + " chunks are already done");
        assertThat(chunks.get(1))
                .hasBinaryContent(whole)
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("basketry-chunk format 1 ");
    }

    @Test
    void chunksOfAnotherStudyAreNeverMixedInEvenWhenCopiedOver() throws IOException {
        Basketry.study("compare", STUDY, "--work", work).json();
        List<Path> first = chunks(work);
        String other = STUDY.replace("a: 0.5}", "a: 0.6}");
        String unbroken = Basketry.study("compare", other).out();
        Basketry.Run beside = Basketry.study("compare", other, "--work", work);
        assertThat(beside.out()).isEqualTo(unbroken);
        assertThat(beside.err()).contains("another study").doesNotContain("already done");

        Path folder = chunks(work).stream()
                .filter(chunk -> !first.contains(chunk))
                .findFirst()
                .orElseThrow()
                .getParent();
        for (Path chunk : first) {
            Files.copy(chunk, folder.resolve(chunk.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        }
        assertThat(Basketry.study("compare", other, "--work", work).out()).isEqualTo(unbroken);
    }

    @Test
    void aFailedWriteEndsTheRunAndLosesNothing() throws IOException {
        String unbroken = Basketry.study("compare", STUDY, "--work", work).out();
        Path chunk = chunks(work).get(0);
        Files.delete(chunk);
        Path obstacle = Files.createFile(Files.createDirectory(chunk).resolve("in the way"));
        Basketry.Run failed = Basketry.study("compare", STUDY, "--work", work);
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err()).contains("Cannot write " + chunk, "run the same command again");
        Files.delete(obstacle);
        Files.delete(chunk);
        assertThat(Basketry.study("compare", STUDY, "--work", work).out()).isEqualTo(unbroken);
    }

    @Test
    void optionsThatCannotWorkAreRefused() throws IOException {
        assertThat(Basketry.study("compare", STUDY, "--slurm", "--sbatch=--array=1-2")
                        .refusal())
                .contains("needs a work folder", "cannot be passed on");
        assertThat(Basketry.study("compare", STUDY, "--sbatch=--time=5").refusal())
                .contains("only with --slurm");
        assertThat(Basketry.study("compare", STUDY, "--work", Files.createFile(work.resolve("file")))
                        .refusal())
                .startsWith("error: --work:");
    }
}
