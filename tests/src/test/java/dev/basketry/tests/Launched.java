package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The packaged program in a process of its own, on the module path, as users run it. */
final class Launched implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    static final Path HOME =
            Basketry.ROOT.resolve(Boolean.getBoolean("quick") ? "runner/target/quick" : "runner/target");

    private final Process process;
    private final Path out;
    private final Path err;

    /** Its output goes to new files in {@code folder}. */
    Launched(Path folder, Map<String, String> environment, Object... args) throws IOException {
        this("", folder, environment, args);
    }

    /** The same after some lines of shell, such as {@code ulimit -f 8}. */
    Launched(String before, Path folder, Map<String, String> environment, Object... args) throws IOException {
        out = Files.createTempFile(folder, "out", ".txt");
        err = Files.createTempFile(folder, "err", ".txt");
        Stream<Object> launcher = Stream.of(
                "sh",
                "-c",
                before + "\nexec sh \"$0\" \"$@\"",
                Basketry.ROOT.resolve("runner/src/main/dist/bin/basketry"));
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(launcher, Stream.of(args)).map(String::valueOf).toList());
        builder.environment().put("BASKETRY_HOME", HOME.toString());
        builder.environment().putAll(environment);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        process = builder.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
    }

    /** Waits until something is so, and fails the test if it never is. */
    static void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.call()) {
            assertThat(System.nanoTime()).as("waiting until " + what).isLessThan(deadline);
            Thread.sleep(50);
        }
    }

    String outSoFar() throws IOException {
        return Files.readString(out);
    }

    long pid() {
        return process.pid();
    }

    String errSoFar() throws IOException {
        return Files.readString(err);
    }

    Basketry.Run finish() throws Exception {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("it ends")
                .isTrue();
        return new Basketry.Run(process.exitValue(), Files.readString(out), errSoFar());
    }

    /** As kill does. */
    void terminate() {
        process.destroy();
        process.onExit().join();
    }

    void type(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
    }

    /** As kill -9 does. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
