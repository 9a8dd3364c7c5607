package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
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
}
