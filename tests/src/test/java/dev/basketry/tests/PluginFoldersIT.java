package dev.basketry.tests;

import static dev.basketry.tests.PluginJars.SOUND;
import static dev.basketry.tests.PluginJars.design;
import static dev.basketry.tests.PluginJars.method;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sound and faulty plug-ins side by side, loaded by the packaged program. */
@Tag("slow")
class PluginFoldersIT {
    private static final String MODULE =
            "module %s { requires dev.basketry.core; %s provides dev.basketry.core.method.BorrowingMethod with %s; }";
    private static final String HELPER =
            "package lib; public class Helper { public static String version() { return \"%s\"; } }";
    private static final String LAZY =
            "return PowerPrior.pairwise(context, (i, j) -> lib.Helper.version().length() * 0.1);";
    private static final String THROWS = "throw new ArithmeticException(\"boom\");";
    private static final String LOOKS =
            "return Plan.of(java.util.Collections.nCopies(2, new Schedule(6, java.util.List.of(Look.at(3)))))";

    private static Distribution installed;
    private static Path mixed;
    private static Path late;
    private static Basketry.Run listing;

    @BeforeAll
    static void build(@TempDir Path folder) throws Exception {
        installed = Distribution.unpackedIn(folder);
        PluginJars jars = new PluginJars(
                folder,
                installed.jars(
                        "basketry-core",
                        "jspecify",
                        "commons-math3",
                        "commons-numbers-gamma",
                        "commons-numbers-core",
                        "commons-numbers-fraction"));
        mixed = folder.resolve("mixed plug-ins");
        late = folder.resolve("late");
        sound(jars, mixed);
        faulty(jars.using(mixed.resolve("one/helper.jar")), mixed);
        jars.jar(
                late.resolve("late.jar"),
                method("l", "configure", THROWS, ""),
                method("l", "fit", "return request -> {" + THROWS + "};", ""),
                method(
                        "l",
                        "nan",
                        "return request -> basket -> new Posterior() { public double survival(double rate) { return Double.NaN; } public double mean() { return 0.5; } };",
                        ""),
                method(
                        "l",
                        "formulas",
                        SOUND,
                        "public Formulas formulas(Context context) { return Formulas.of(\"It is\", \"(a\"); }"),
                method("l", "chatty", "System.out.println(\"hello\");" + SOUND, ""),
                design("l", "plan", THROWS),
                design("l", "rule", LOOKS + ".withRule((trial, basket) -> {" + THROWS + "}, \"Words.\");"),
                design(
                        "l",
                        "asks",
                        LOOKS
                                + ".withRule((trial, basket) -> trial.probability(basket) < 0.1 ? Decision.STOP_FOR_FUTILITY : Decision.CONTINUE, \"Words.\");"));
        jars.jar(folder.resolve("variable/variable.jar"), method("v", "variable", SOUND, ""));
        jars.jar(installed.work().resolve("plugins/here.jar"), method("h", "here", SOUND, ""));
        listing = installed.exec(
                Map.of("BASKETRY_PLUGINS", ":" + folder.resolve("variable")),
                installed.launcher(),
                "methods",
                "--plugins",
                mixed,
                "--plugins",
                late,
                "--plugins",
                mixed.resolve("one"),
                "--format",
                "json");
    }

    private static void sound(PluginJars jars, Path folder) throws IOException {
        jars.jar(folder.resolve("1 odd (2).jar"), method("", "unnamed", SOUND, ""));
        Path shared = jars.jar(
                folder.resolve("shared-1.0.jar"), HELPER.formatted("shared").replace("lib;", "shared;"));
        String title =
                "public Descriptor descriptor() { return Descriptor.of(\"%s-\" + %s.Helper.version(), \"Title\"); }";
        jars.using(shared)
                .jar(folder.resolve("plain.jar"), method("p", "plain", SOUND, title.formatted("plain", "shared")));
        jars.using(shared)
                .jar(
                        folder.resolve("modular.jar"),
                        MODULE.formatted("m", "requires shared;", "m.MODULAR"),
                        method("m", "modular", SOUND, title.formatted("modular", "shared")));
        for (String version : List.of("one", "two")) {
            Path helper = jars.jar(folder.resolve(version + "/helper.jar"), HELPER.formatted(version));
            jars.using(helper)
                    .jar(
                            folder.resolve(version + "/own.jar"),
                            method("o", "own", SOUND, title.formatted("own", "lib")));
        }
    }

    private static void faulty(PluginJars jars, Path folder) throws IOException {
        Files.writeString(folder.resolve("corrupt.jar"), "half a download");
        Files.copy(installed.home().resolve("lib/basketry-core.jar"), folder.resolve("stray.jar"));
        jars.jar(folder.resolve("lazy.jar"), method("z", "lazy", LAZY, ""));
        jars.jar(
                folder.resolve("needy.jar"),
                MODULE.formatted("n", "requires helper;", "n.NEEDY"),
                method("n", "needy", LAZY, ""));
        PluginJars.pack(
                folder.resolve("newer.jar"),
                PluginJars.fromTheFuture(jars.classes(method("f", "newer", SOUND, "")), "f/NEWER.class"));
        PluginJars.pack(
                folder.resolve("newer-module.jar"),
                PluginJars.fromTheFuture(
                        jars.classes(MODULE.formatted("g", "", "g.NEWER"), method("g", "newer", SOUND, "")),
                        "module-info.class"));
        jars.jar(
                folder.resolve("throwing.jar"),
                method("t", "constructor", SOUND, "public CONSTRUCTOR() {" + THROWS + "}"),
                method("t", "descriptor", SOUND, "public Descriptor descriptor() {" + THROWS + "}"),
                method("t", "initializer", SOUND, "static int x = Integer.parseInt(\"boom\");"),
                method("t", "survivor", SOUND, ""));
        Path twin = jars.jar(folder.resolve("twin-1.0.jar"), method("w", "twin", SOUND, ""));
        Files.copy(twin, folder.resolve("twin-2.0.jar"));
        jars.jar(folder.resolve("usurper.jar"), method("u", "im", THROWS, ""));
        jars.jar(folder.resolve("forgot/forgot.jar"), HELPER.formatted("none"));
    }

    @Test
    void soundPluginsLoadWithTheirOwnLibrariesAndOnlyFromChosenFolders() {
        assertThat(listing.json()
                        .get("methods")
                        .valueStream()
                        .map(method -> method.get("id").asText()))
                .contains(
                        "unnamed",
                        "plain-shared",
                        "modular-shared",
                        "own-one",
                        "own-two",
                        "survivor",
                        "variable",
                        "chatty")
                .containsOnlyOnce("im")
                .doesNotContain("here", "twin", "lazy", "needy", "newer", "constructor", "descriptor", "initializer");
        assertThat(listing.err().lines()).hasSize(12).allMatch(line -> line.startsWith("warning: "));
    }

    @ParameterizedTest
    @CsvSource({
        "corrupt.jar, cannot be read as a jar",
        "stray.jar, own copy of dev.basketry.core",
        "lazy.jar, lib.Helper is missing",
        "needy.jar, Module helper not found",
        "newer.jar, newer Java",
        "newer-module.jar, newer Java",
        "throwing.jar, t.CONSTRUCTOR .*boom",
        "throwing.jar, t.DESCRIPTOR .*boom",
        "throwing.jar, t.INITIALIZER .*boom",
        "twin-1.0.jar, twin-2.0.jar",
        "usurper.jar, belongs to a built-in",
        "forgot.jar, META-INF/services"
    })
    void aFaultNamesItsJar(String jar, String cause) {
        assertThat(listing.err().lines())
                .anyMatch(line -> line.contains(jar)
                        && Pattern.compile(cause).matcher(line).find());
    }

    @Test
    void aRepeatedIdHasNoWinnerAndReplacesNothing() throws Exception {
        Basketry.Run run = compare(mixed, "fixed", "twin");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).containsPattern("error: .*twin");
        assertThat(compare(mixed, "fixed", "im").json().at("/methods/0/id").asText())
                .isEqualTo("im");
    }

    @ParameterizedTest
    @CsvSource({
        "fixed, configure, The method configure .*late.jar.* failed in configure: .*boom",
        "fixed, formulas, The method formulas .*late.jar.* failed in formulas: .*cannot be read",
        "plan, im, The design plan .*late.jar.* failed in plan: .*boom",
        "rule, im, The design rule .*late.jar.* failed at look 1.*/3.*boom",
        "fixed, fit, The method M \\(fit\\) failed on the data .*/6.*boom",
        "fixed, nan, The method M \\(nan\\) failed on the data .*/6.*NaN",
        "asks, nan, The method M \\(nan\\) failed on the data .*NaN"
    })
    void aFailureInARunIsOneLineAndNoResult(String design, String method, String message) throws Exception {
        Basketry.Run run = compare(late, design, method);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).matches("error: " + message + ".*\\R");
    }

    @Test
    void whatAPluginPrintsStaysOutOfTheResult() throws Exception {
        Basketry.Run run = compare(late, "asks", "chatty");
        assertThat(run.json().at("/methods/0/id").asText()).isEqualTo("chatty");
        assertThat(run.out()).doesNotContain("hello");
        assertThat(run.err()).contains("hello");
    }

    @Test
    void aFolderThatIsMissingOrAFileIsBadInput() {
        assertThat(Basketry.run("methods", "--plugins", "nowhere", "--plugins", late.resolve("late.jar"))
                        .refusal())
                .contains("'nowhere' (--plugins) does not exist", "late.jar' (--plugins) is a file");
    }

    private static Basketry.Run compare(Path plugins, String design, String method) throws Exception {
        Path study = Files.writeString(installed.work().resolve("study.yaml"), """
                baskets: 2
                size: 6
                null_rate: 0.15
                target_rate: 0.4
                calibration: {alpha: 0.1}
                engine: {trials: 1000}
                design: {id: %s}
                methods: {M: {id: %s}}
                """.formatted(design, method));
        return installed.basketry("compare", study, "--plugins", plugins, "--format", "json");
    }
}
