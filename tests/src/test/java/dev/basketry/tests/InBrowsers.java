package dev.basketry.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.basketry.tasks.Source;
import dev.basketry.tasks.study.StudyReader;
import dev.basketry.tasks.workspace.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests of the workbench that run in each browser. None may leave an error in its console, or ask another host. */
@Tag("slow")
@ParameterizedClass
@ValueSource(strings = {"Chromium", "Firefox"})
abstract class InBrowsers {
    @Parameter
    String program;

    @TempDir
    Path folder;

    Browser browser;
    Screen screen;
    Served server;

    @BeforeEach
    void startBrowser() throws Exception {
        String tests = "the workbench's tests";
        browser = program.equals("Firefox")
                ? Firefox.startIn(folder, tests).orElse(null)
                : Chromium.startIn(folder, tests).orElse(null);
        assumeTrue(browser != null);
        browser.resize(1280, 768);
        screen = new Screen(browser);
    }

    @AfterEach
    void stop() throws IOException {
        try (Browser closing = browser;
                Served ending = server) {
            if (closing != null && ending != null) {
                assertThat(closing.requests()).allMatch(url -> url.contains(ending.origin));
                assertThat(closing.complaints())
                        .allMatch(complaint ->
                                complaint.at("/entry/source").asText().equals("network"));
            }
        }
    }

    void serve(Object... args) throws Exception {
        server = new Served(folder, 0, args);
        browser.open(server.address());
    }

    void reload() throws IOException {
        browser.open(server.origin + "/index.html");
    }

    /** Opens another study in the same page. */
    void open(String yaml) throws IOException {
        screen.click("#open");
        screen.giveFile("study-file", Files.writeString(Files.createTempFile(folder, "study", ".yaml"), yaml));
        screen.await(".study");
    }

    /** The command, on the study as the page has it. */
    Basketry.Run command(String task, Object... options) throws IOException {
        return Basketry.pipe(
                screen.yaml().getBytes(UTF_8),
                Stream.concat(Stream.of(task, "-"), Stream.of(options)).toArray());
    }

    Path downloaded(String name) throws Exception {
        Launched.await(
                name + " is saved", () -> Files.exists(folder.resolve(name)) && Files.size(folder.resolve(name)) > 0);
        return folder.resolve(name);
    }

    /** All that a study says, which decides its figures. */
    static Map<String, Object> echo(String yaml) {
        return Host.forOneQuestion(List.of())
                .readStudy(Source.of("study", yaml), StudyReader.Request.WHOLE)
                .echo();
    }

    static List<String> comments(String yaml) {
        return yaml.lines()
                .filter(line -> line.contains("#"))
                .map(line -> line.substring(line.indexOf('#')))
                .toList();
    }
}
