package dev.basketry.tests;

import static dev.basketry.tests.PluginJars.SOUND;
import static dev.basketry.tests.PluginJars.method;

import java.io.IOException;
import java.nio.file.Path;

/** Methods that hang, throw, give NaN or end Java, and one that is sound. Those that hang say so on standard error. */
final class FaultyPlugins {
    // It sleeps through interrupts, as a call into native code would.
    static final String HANG =
            "System.err.println(\"hanging\"); for (long end = System.nanoTime() + Long.MAX_VALUE / 2; System.nanoTime() < end; ) { try { Thread.sleep(1000); } catch (InterruptedException e) { } }";

    private FaultyPlugins() {}

    static String study(String method) {
        return "{baskets: 3, size: 10, null_rate: 0.2, target_rate: 0.4, calibration: {alpha: 0.1}, methods: {M: "
                + method + "}}";
    }

    /** Builds them, and gives their folder. */
    static Path in(Path scratch) throws IOException {
        return jar(
                scratch,
                "faulty",
                method("f", "sound", SOUND, ""),
                method("f", "early", HANG + SOUND, ""),
                method("f", "late", "return request -> {" + HANG + "return null; };", ""),
                method("f", "boom", "return request -> { throw new IllegalStateException(\"boom\"); };", ""),
                method("f", "fatal", "throw new Error(\"boom\");", ""),
                method("f", "fatalfit", "return request -> { throw new Error(\"boom\"); };", ""),
                method("f", "quits", "return request -> { System.exit(0); return null; };", ""),
                method(
                        "f",
                        "nan",
                        "return request -> basket -> new Posterior() { public double survival(double rate) { return Double.NaN; } public double mean() { return 0.5; } };",
                        ""));
    }

    static Path jar(Path scratch, String name, String... sources) throws IOException {
        return new PluginJars(
                        scratch, Launched.HOME.resolve("lib/basketry-core.jar").toString())
                .jar(scratch.resolve(name).resolve(name + ".jar"), sources)
                .getParent();
    }
}
