package dev.basketry.tasks.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writing results loses nobody's work. */
class OutputFolderTest {
    private final List<String> notices = new ArrayList<>();

    @TempDir
    Path folder;

    private Set<String> write(boolean whole, String input, String... namesAndTexts) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (int k = 0; k < namesAndTexts.length; k += 2) {
            files.put(namesAndTexts[k], bytes(namesAndTexts[k + 1]));
        }
        return new OutputFolder(folder).write(files, whole, Set.of(Ledger.hash(bytes(input))), notices::add);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void anInputStaysAndTheResultTakesAnotherName() throws IOException {
        Files.writeString(folder.resolve("results.csv"), "data");
        assertThat(write(true, "data", "results.csv", "first")).containsExactly("results-new.csv");
        assertThat(write(true, "data", "results.csv", "second")).containsExactly("results-new.csv");
        assertThat(folder.resolve("results.csv")).hasContent("data");
        assertThat(folder.resolve("results-new.csv")).hasContent("second");
        assertThat(notices).hasSize(2).allMatch(notice -> notice.contains("is an input"));
    }

    @Test
    void anEarlierResultThatServesAsInputIsNeitherReplacedNorRemoved() {
        write(true, "", "result.json", "plan");
        write(true, "plan", "result.json", "analysis");
        write(true, "plan", "other.json", "more");
        assertThat(folder.resolve("result.json")).hasContent("plan");
    }

    @Test
    void aFileThatWasEditedIsKeptEachTimeAndAnUntouchedOneIsReplaced() throws IOException {
        write(true, "", "report.docx", "one", "report.html", "one");
        for (String edit : List.of("edited", "again")) {
            Files.writeString(folder.resolve("report.docx"), edit);
            write(true, "", "report.docx", "two", "report.html", "two");
        }
        assertThat(folder.toFile().list())
                .containsOnly(Ledger.FILE, "report.docx", "report.html", "report-kept.docx", "report-kept-2.docx");
        assertThat(folder.resolve("report-kept.docx")).hasContent("edited");
        assertThat(folder.resolve("report-kept-2.docx")).hasContent("again");
        assertThat(notices).hasSize(2);
    }

    @Test
    void onlyAWholeResultRemovesStaleFilesAndOnlyUnchangedOnes() throws IOException {
        write(true, "", "points.csv", "old", "figures/a.svg", "old", "weights.csv", "old");
        Files.writeString(folder.resolve("weights.csv"), "edited");
        write(false, "", "figures/b.svg", "new");
        assertThat(folder.resolve("figures/a.svg")).exists();
        write(true, "", "results.csv", "new");
        assertThat(folder.toFile().list()).containsOnly(Ledger.FILE, "results.csv", "weights.csv", "figures");
        assertThat(folder.resolve("figures")).isEmptyDirectory();
    }

    @Test
    void aFileSavedByNameGetsTheSameCare() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.docx"), "edited");
        OutputFolder.save(file, bytes("one"), Set.of(), notices::add);
        OutputFolder.save(file, bytes("two"), Set.of(), notices::add);
        write(true, "", "results.csv", "new");
        assertThat(folder.toFile().list()).containsOnly(Ledger.FILE, "mine.docx", "mine-kept.docx", "results.csv");
        assertThat(file).hasContent("two");
    }
}
