package dev.basketry.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.basketry.runner.cli.Cli;
import dev.basketry.runner.cli.Terminal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.http.HttpResponse;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A limit on the size of files, and /dev/full, stand for a full disk. The R package's tests cover its writers. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class FullDiskIT {
    private static final String STUDY =
            "{baskets: 3, size: %d, null_rate: 0.2, target_rate: 0.4, calibration: {alpha: 0.1}, methods: {IM: im}}";

    @TempDir
    Path folder;

    /** Lets no file grow past this size. */
    private static String roomFor(long bytes) {
        return "ulimit -f " + bytes / 512;
    }

    private Basketry.Run run(String before, Map<String, String> environment, Object... args) throws Exception {
        try (Launched run = new Launched(before, folder, environment, args)) {
            return run.finish();
        }
    }

    private static void assertFailed(Basketry.Run run, String... words) {
        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(run.err()).contains(words).doesNotContain("Exception");
    }

    @Test
    void aFolderOfResultsStaysAsItWas() throws Exception {
        Path out = folder.resolve("out");
        Basketry.study("compare", STUDY.formatted(10), "--out", out).json();
        Map<String, String> earlier = Folders.contents(out);
        Path study = Files.writeString(folder.resolve("study.yaml"), STUDY.formatted(12));
        // The disk fills at the first file, and at the report. With so little room, Java has none for a font, or any
        // PNG.

        for (long room : new long[] {512, Files.size(out.resolve("report.html")) / 2}) {
            assertFailed(
                    run(roomFor(room) + "; exec >/dev/null", Map.of(), "compare", study, "--out", out),
                    "Cannot write the results to " + out);
            assertThat(Folders.contents(out)).isEqualTo(earlier);
            assertThat(Folders.drafts(out)).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "json", "csv", "html", "docx", "xlsx", "figures"})
    void aResultThatCannotBePrintedIsAFailure(String format) throws IOException {
        StringWriter err = new StringWriter();
        try (OutputStream full = Files.newOutputStream(Path.of("/dev/full"), StandardOpenOption.WRITE)) {
            InputStream study = new ByteArrayInputStream(STUDY.formatted(10).getBytes(UTF_8));
            Terminal terminal = new Terminal(
                    study, new PrintWriter(full, false, UTF_8), new PrintWriter(err), false, Optional.of(full));
            int status = Cli.run(terminal, "compare", "-", "--format", format);
            assertFailed(new Basketry.Run(status, "", err.toString()), "Standard output could not be written");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "serve --stdio", "serve --no-open --port 0"})
    void soIsAnyOtherOutput(String command) throws Exception {
        assertFailed(
                run("exec </dev/null >/dev/full", Map.of(), (Object[]) command.split(" ", -1)),
                "Standard output could not be written");
    }

    @Test
    void aRunGoesOnOnceThereIsRoom() throws Exception {
        Path study = Files.writeString(
                folder.resolve("study.yaml"),
                "{baskets: 8, size: 30, null_rate: 0.15, scenarios: {S: 0.3}, calibration: {alpha: 0.1, digits: 4}, methods: {M: local-pp-peb}, engine: {id: simulation, trials: 5000}}");
        Object[] command = {"compare", study, "--format", "json", "--work", "work"};
        Basketry.Run cut = run(roomFor(4096), Map.of(), command);
        assertFailed(cut, "Cannot write", ".chunk", "run the same command again");
        assertThat(cut.out()).isEmpty();
        assertThat(Folders.drafts(folder)).isEmpty();
        assertThat((Object) run("", Map.of(), command).json())
                .isEqualTo(Basketry.run("compare", study, "--format", "json").json());
    }

    @Test
    void theServerKeepsTheStudyAndGoesOn() throws Exception {
        Path study = Files.writeString(folder.resolve("study.yaml"), STUDY.formatted(10));
        try (Served server = new Served(roomFor(1024), folder, 0, study)) {
            HttpResponse<String> reply = server.send("PUT", "/api/file", "{\"text\": \"" + "#".repeat(2000) + "\"}");
            assertThat(reply.statusCode()).isEqualTo(500);
            assertThat(reply.body()).contains("Cannot write", "study.yaml", "as it was");
            assertThat(study).hasContent(STUDY.formatted(10));
            assertThat(Folders.drafts(folder)).isEmpty();
            assertThat(server.send("PUT", "/api/file", "{\"text\": \"#\"}").statusCode())
                    .isEqualTo(200);
        }
    }

    /** A copy of the jars that has never been run. */
    private Path freshHome() throws IOException {
        Path lib = Files.createDirectories(folder.resolve("home/lib"));
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(Launched.HOME.resolve("lib"), "*.jar")) {
            for (Path jar : jars) {
                Files.copy(jar, lib.resolve(jar.getFileName()));
            }
        }
        return lib.getParent();
    }

    @Test
    void aNewPluginIsWholeOrAbsent() throws Exception {
        Path home = freshHome();
        Files.createFile(Files.createDirectory(home.resolve("sdk")).resolve("basketry-testkit.jar"));
        Map<String, String> there = Map.of("BASKETRY_HOME", home.toString());
        assertFailed(run(roomFor(1024), there, "new-plugin", "mine"), "could not be written to mine");
        assertThat(folder.resolve("mine")).doesNotExist();
        Distribution.succeeded(run(roomFor(1 << 20), there, "new-plugin", "mine"));
    }

    @Test
    void theLaunchersArchiveIsUsedOnlyWhenWhole() throws Exception {
        Path lib = freshHome().resolve("lib");
        Path archive = lib.resolve("basketry.jsa");
        Map<String, String> there =
                Map.of("BASKETRY_HOME", lib.getParent().toString(), "BASKETRY_OPTS", "-XX:+PrintCommandLineFlags");
        String full = roomFor(1 << 20);
        assertThat(Distribution.succeeded(run(full, there, "--version"))).doesNotContain("SharedArchiveFile");
        assertThat(lib).as("an archive, or a mark of failure").isDirectoryNotContaining("glob:**/basketry.jsa*");

        // What a killed first run leaves, and a copy that was cut short.
        Path draft = Files.createFile(lib.resolve("basketry.jsa.99999999"));
        Files.writeString(archive, "cut");
        assertThat(Distribution.succeeded(run("", there, "--version"))).contains("SharedArchiveFile");
        assertThat(draft).doesNotExist();

        byte[] whole = Files.readAllBytes(archive);
        Files.delete(archive);
        Files.write(archive, Arrays.copyOf(whole, whole.length / 4));
        assertThat(Distribution.succeeded(run(full, there, "--version"))).doesNotContain("SharedArchiveFile");
    }
}
