package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher, in surroundings that are not ours to choose. */
@Tag("slow")
class LauncherIT {
    @ParameterizedTest
    @CsvSource({
        "LC_ALL, xx_XX.UTF-8",
        "LC_ALL, C",
        "LC_TIME, xx_XX.UTF-8",
        "BASKETRY_OPTS, -Xmx200m -XX:+UseG1GC",
        "JAVA_TOOL_OPTIONS, -XX:+UseSerialGC"
    })
    void readsAFileWhoseNameIsNotAscii(String variable, String value, @TempDir Path folder) throws Exception {
        // The shell makes the name, since this JVM may itself be in a locale that cannot.
        ProcessBuilder builder = new ProcessBuilder(
                "sh",
                "-c",
                "f=$(printf 'd\\303\\244.csv'); printf 'basket,n,responses\\nLung,9,3\\n' >\"$f\";"
                        + " exec sh \"$0\" analyze \"$f\" --null-rate 0.15 --method im",
                Basketry.ROOT.resolve("runner/src/main/dist/bin/basketry").toString());
        builder.environment().put(variable, value);
        builder.environment()
                .put("BASKETRY_HOME", Basketry.ROOT.resolve("runner/target").toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process =
                builder.directory(folder.toFile()).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).contains("Lung (3/9)");
    }

    /** A stand-in for Java, which notes each rehearsal. */
    private static void installJava(Path home, String version, boolean archives) throws IOException {
        Path java = Files.createDirectories(home.resolve("bin")).resolve("java");
        Files.writeString(java, """
                #!/bin/sh
                case "$*" in
                  -version) echo %1$s ;;
                  *Rehearsal)
                    echo %1$s >>../rehearsals
                    %2$s && [ -z "$JAVA_TOOL_OPTIONS" ] || exit 1
                    for word; do case $word in -XX:ArchiveClassesAtExit=*) echo %1$s >"${word#*=}" ;; esac; done ;;
                  *) echo "$*" ;;
                esac
                """.formatted(version, archives));
        assertThat(java.toFile().setExecutable(true)).isTrue();
    }

    private static String launch(Path home, String before) throws Exception {
        Files.createDirectories(home.resolve("lib"));
        Map<String, String> there = Map.of("BASKETRY_HOME", home.toString(), "JAVA_TOOL_OPTIONS", "");
        try (Launched launched = new Launched("JAVA_HOME=$BASKETRY_HOME\n" + before, home, there)) {
            return Distribution.succeeded(launched.finish());
        }
    }

    @Test
    void aBrokenJavaDoesNotStopAnotherFromMakingTheArchive(@TempDir Path home) throws Exception {
        installJava(home, "broken", false);
        assertThat(launch(home, "")).doesNotContain("SharedArchiveFile");
        installJava(home, "sound", true);
        assertThat(launch(home, "")).contains("SharedArchiveFile");
        assertThat(launch(home, "")).contains("SharedArchiveFile");
        assertThat(home.resolve("rehearsals")).hasContent("broken\nsound");
    }

    @Test
    void aFailureHoldsForADay(@TempDir Path home) throws Exception {
        Path date =
                Files.writeString(Files.createDirectory(home.resolve("bin")).resolve("date"), "#!/bin/sh\necho $DAY");
        assertThat(date.toFile().setExecutable(true)).isTrue();
        String on = "export PATH=$JAVA_HOME/bin:$PATH DAY=";
        installJava(home, "17", false);
        launch(home, on + 1);
        installJava(home, "17", true);
        assertThat(launch(home, on + 1)).doesNotContain("SharedArchiveFile");
        assertThat(launch(home, on + 2)).contains("SharedArchiveFile");
    }

    @Test
    void theOptionsOfTheFirstRunDoNotSpoilTheArchive(@TempDir Path home) throws Exception {
        installJava(home, "17", true);
        assertThat(launch(home, "JAVA_TOOL_OPTIONS=-XX:+UseSerialGC")).contains("SharedArchiveFile");
    }

    /** The build cannot run the one for Windows. */
    @Test
    void bothLaunchersLookForTheSameCollectorsInTheSameVariables() throws IOException {
        assertThat(collectorsAndVariables("basketry.cmd"))
                .contains("JAVA_TOOL_OPTIONS", "UseG1GC")
                .isEqualTo(collectorsAndVariables("basketry"));
    }

    private static Set<String> collectorsAndVariables(String launcher) throws IOException {
        return Pattern.compile("Use\\w+GC|\\w+_OPT(ION)?S")
                .matcher(Files.readString(Basketry.ROOT.resolve("runner/src/main/dist/bin/" + launcher)))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }
}
