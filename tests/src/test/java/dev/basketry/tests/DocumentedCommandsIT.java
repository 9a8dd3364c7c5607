package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the shell blocks of each page, in order, against the unpacked archive. Where a block of text follows one, its lines must
 * be among those that are printed, and a line of three dots stands for any.
 */
@Tag("slow")
class DocumentedCommandsIT {
    private static final Pattern BLOCK = Pattern.compile("(?s)```sh\n(.*?)```\n(?:\n```text\n(.*?)```)?");
    // This build is the first. .ci/r runs those for R, and .ci/run the benchmarks.
    private static final Pattern RUN_ELSEWHERE =
            Pattern.compile("(?m)^(mvn verify|R CMD INSTALL|Rscript|tests/benchmark).*$");
    // A server is ended once it has printed its address.
    private static final String LAUNCHER = """
            #!/bin/sh
            [ "$1" = serve ] || exec "$DIST/bin/basketry" "$@"
            "$DIST/bin/basketry" "$@" --no-open >served.txt 2>&1 &
            until grep -q 'http://127.0.0.1' served.txt; do kill -0 $! || exit 1; sleep 1; done
            kill $!
            """;

    private static Distribution installed;
    private static Path scratch;
    private static Map<String, String> environment;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        installed = Distribution.unpackedIn(folder);
        scratch = folder;
        Path bin = Files.createDirectory(folder.resolve("bin"));
        script(bin.resolve("basketry"), LAUNCHER);
        script(
                bin.resolve("mvn"),
                installed.mavenCommand(folder).stream()
                        .map(word -> "'" + word + "'")
                        .collect(Collectors.joining(" ", "#!/bin/sh\nexec ", " \"$@\"\n")));
        environment = Map.of(
                "DIST",
                installed.home().toString(),
                "BASKETRY_OPTS",
                "",
                "PATH",
                bin
                        + File.pathSeparator
                        + Distribution.JDK.resolve("bin")
                        + File.pathSeparator
                        + System.getenv("PATH"));
    }

    private static void script(Path file, String text) throws IOException {
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    }

    static Stream<String> pages() throws IOException {
        List<String> pages = new ArrayList<>(List.of("README.md"));
        try (Stream<Path> files = Files.list(Basketry.ROOT.resolve("docs"))) {
            for (Path page : files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                if (BLOCK.matcher(Files.readString(page)).find()) {
                    pages.add("docs/" + page.getFileName());
                }
            }
        }
        return pages.stream();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandSucceedsAndPrintsWhatIsShown(String page) throws Exception {
        Path start = Files.createTempDirectory(scratch, "page");
        Files.createSymbolicLink(start.resolve("examples"), installed.home().resolve("examples"));
        Files.copy(Basketry.example("start.yaml"), start.resolve("start.yaml"));
        Files.createSymbolicLink(start.resolve("basketry"), scratch.resolve("bin/basketry"));
        Path place = Files.writeString(start.resolve("place"), start.toString());
        for (MatchResult block : BLOCK.matcher(Files.readString(Basketry.ROOT.resolve(page)))
                .results()
                .toList()) {
            String commands = RUN_ELSEWHERE.matcher(block.group(1)).replaceAll("");
            Basketry.Run run = installed.exec(
                    environment, "sh", "-ec", "cd \"$(cat \"$0\")\"\n" + commands + "pwd >\"$0\"", place);
            assertThat(run.status()).as(commands + run.out() + run.err()).isZero();
            if (block.group(2) != null) {
                assertThat(run.out().lines().map(String::stripTrailing))
                        .as(commands)
                        .containsSubsequence(block.group(2)
                                .lines()
                                .filter(line -> !line.isBlank() && !line.equals("..."))
                                .toList());
            }
        }
    }
}
