package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run that is killed goes on where it was. */
@Tag("slow")
class CrashIT {
    @Test
    void afterKill9TheSameCommandGivesTheResultOfAnUnbrokenRun(@TempDir Path folder) throws Exception {
        Path study = Files.writeString(
                folder.resolve("study.yaml"),
                "{baskets: 14, size: 30, null_rate: 0.15, scenarios: {S: 0.3}, calibration: {alpha: 0.1}, methods: {M: local-pp-peb}, engine: {trials: 100000}}");
        Path work = Files.createDirectory(folder.resolve("work"));
        Object[] command = {"compare", study, "--format", "json", "--work", work, "--threads", 1};
        try (Launched first = new Launched(folder, Map.of(), command)) {
            Launched.await(
                    "a chunk is kept",
                    () -> Stream.of(work.toFile().listFiles())
                            .anyMatch(run -> new File(run, "calibration-1.chunk").exists()));
            first.kill();
            assertThat(first.finish().out()).isEmpty();
        }
        try (Launched second = new Launched(folder, Map.of(), command)) {
            Basketry.Run resumed = second.finish();
            assertThat(resumed.err()).contains("chunks are already done");
            assertThat((Object) resumed.json())
                    .isEqualTo(
                            Basketry.run("compare", study, "--format", "json").json());
        }
    }
}
