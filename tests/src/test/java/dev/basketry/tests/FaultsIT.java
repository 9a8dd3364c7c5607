package dev.basketry.tests;

import static dev.basketry.tests.Folders.awaitChanges;
import static dev.basketry.tests.Folders.contents;
import static org.assertj.core.api.Assertions.assertThat;

import dev.basketry.tasks.output.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that are killed. Nothing stored is lost, and no part passes for a whole. */
@Tag("slow")
class FaultsIT {
    private static final String STUDY =
            "{baskets: 3, size: %d, null_rate: 0.2, target_rate: 0.4, calibration: {alpha: 0.1}, methods: {M: cpp}}";

    @TempDir
    Path folder;

    private Launched plan(int size, Path out) throws IOException {
        Files.writeString(folder.resolve("study.yaml"), STUDY.formatted(size));
        return new Launched(folder, Map.of(), "plan", "study.yaml", "--out", out.getFileName());
    }

    @Test
    void aRunThatIsKilledAsItWritesLeavesTheOldResultsOrTheNewOrSaysSo() throws Exception {
        Path out = folder.resolve("out");
        List<Map<String, String>> whole = new ArrayList<>();
        for (int size : new int[] {10, 12}) {
            try (Launched run = plan(size, out)) {
                Distribution.succeeded(run.finish());
                whole.add(contents(out));
            }
        }
        // Killed at the first draft, among the drafts, and among the renames.
        for (int changes : new int[] {1, 8, 20, 26, 32}) {
            try (WatchService watcher = out.getFileSystem().newWatchService()) {
                out.register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
                try (Launched run = plan(contents(out).equals(whole.get(0)) ? 12 : 10, out)) {
                    awaitChanges(watcher, changes);
                    run.kill();
                }
            }
            Map<String, String> left = contents(out);
            if (left.remove("UNFINISHED.txt") == null) {
                assertThat(whole).contains(left);
            }
            assertThat(left.keySet()).isEqualTo(whole.get(0).keySet());
            left.forEach((name, hash) -> assertThat(hash)
                    .as(name)
                    .isIn(whole.get(0).get(name), whole.get(1).get(name)));
        }
        try (Launched run = plan(10, out)) {
            Distribution.succeeded(run.finish());
            assertThat(contents(out)).isEqualTo(whole.get(0));
            assertThat(Folders.drafts(out)).isEmpty();
        }
    }

    @Test
    void aRunThatIsAskedToEndFinishesItsFiles() throws Exception {
        Path out = Files.createDirectory(folder.resolve("out"));
        try (WatchService watcher = out.getFileSystem().newWatchService()) {
            out.register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
            try (Launched run = plan(10, out)) {
                awaitChanges(watcher, 1);
                run.terminate();
            }
        }
        assertThat(contents(out)).containsKeys("result.json", "report.docx").doesNotContainKey("UNFINISHED.txt");
        assertThat(Folders.drafts(out)).isEmpty();
    }

    @Test
    void theWarningOfAMixedFolderStaysUntilAllThatItNamesIsReplaced() throws IOException {
        Path warning = Files.writeString(folder.resolve("UNFINISHED.txt"), "Cut off.\na.csv\nfigures/b.png\n");
        Files.writeString(folder.resolve("a.csv"), "old or new");
        Path living = Files.createFile(
                folder.resolve(".basketry-" + ProcessHandle.current().pid() + "-" + UUID.randomUUID() + ".tmp"));
        new OutputFolder(folder).write(Map.of("figures/b.png", new byte[1]), false, Set.of(), notice -> {});
        assertThat(warning).content().contains("cut off", "a.csv").doesNotContain("b.png");
        new OutputFolder(folder).write(Map.of("a.csv", new byte[1]), false, Set.of(), notice -> {});
        assertThat(warning).doesNotExist();
        assertThat(living).exists();
    }
}
