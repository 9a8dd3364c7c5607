package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archives and jars that the build makes, and the programs that embed them. */
@Tag("slow")
class DistributionIT {
    private static final String[] FIT = {
        "basketry-core",
        "basketry-methods-localpp",
        "commons-math3",
        "commons-numbers-core",
        "commons-numbers-fraction",
        "commons-numbers-gamma"
    };
    private static final String[] COMPARE = {
        "basketry-engine", "basketry-designs", "commons-rng-core", "commons-rng-client-api"
    };

    private static Distribution installed;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        installed = Distribution.unpackedIn(folder);
    }

    @Test
    void runsTheMainJobBehindLinksToTheLauncherAndToItsFolder() throws Exception {
        Files.createSymbolicLink(
                installed.work().resolve("linked bin"), installed.home().resolve("bin"));
        Path link = Files.createSymbolicLink(installed.work().resolve("b"), Path.of("linked bin/basketry"));
        assertMainJob(link, Distribution.JDK.toString());
    }

    @Test
    @EnabledIfSystemProperty(named = "basketry.otherJdk", matches = ".+")
    void runsTheMainJobOnAnotherJdk() throws Exception {
        assertMainJob(installed.launcher(), System.getProperty("basketry.otherJdk"));
    }

    @Test
    void aCopyMadeAfterTheFirstRunLoadsNothingFromTheOriginal(@TempDir Path folder) throws Exception {
        // Unpacked anew, since JDK 17 makes no archive under a name with a space.
        Distribution.succeeded(installed.exec(Map.of(), "tar", "-xzf", Distribution.archive("tar.gz"), "-C", folder));
        Path original = folder.resolve(installed.home().getFileName());
        Distribution.succeeded(installed.exec(Map.of(), original.resolve("bin/basketry"), "--version"));
        Path copy = folder.resolve("copy");
        Distribution.succeeded(installed.exec(Map.of(), "cp", "-pR", original, copy));
        Map<String, String> showFlags = Map.of("BASKETRY_OPTS", "-XX:+PrintCommandLineFlags");
        assertThat(Distribution.succeeded(installed.exec(showFlags, original.resolve("bin/basketry"), "--version")))
                .contains("SharedArchiveFile");
        assertThat(Distribution.succeeded(installed.exec(showFlags, copy.resolve("bin/basketry"), "--version")))
                .doesNotContain("SharedArchiveFile");
    }

    private static void assertMainJob(Path launcher, String jdk) throws Exception {
        Path study = installed.home().resolve("examples/start.yaml");
        Basketry.Run run = installed.exec(Map.of("JAVA_HOME", jdk), launcher, "compare", study);
        assertThat(Distribution.succeeded(run))
                .isEqualTo(Basketry.run("compare", study).out());
        assertThat(run.err()).doesNotContain("WARNING");
    }

    @Test
    void bothArchivesHoldTheSameFiles() throws Exception {
        try (ZipFile zip = new ZipFile(Distribution.archive("zip").toFile());
                Stream<Path> unpacked = Files.walk(installed.home())) {
            List<String> files = unpacked.filter(Files::isRegularFile)
                    .filter(file ->
                            !file.getFileName().toString().startsWith("basketry.jsa")) // the first run makes them
                    .map(file -> installed.home().relativize(file).toString())
                    .toList();
            assertThat(zip.stream()
                            .filter(entry -> !entry.isDirectory())
                            .map(entry -> Path.of(entry.getName())
                                    .normalize()
                                    .toString()
                                    .split("/", 2)[1]))
                    .containsExactlyInAnyOrderElementsOf(files);
            assertThat(files)
                    .contains("bin/basketry.cmd", "plugins/README.txt", "docs/embedding.md", "examples/plugin/pom.xml")
                    .noneMatch(file -> file.contains("target/") || file.contains("junit"));
            assertThat(files.contains("README.md")).isEqualTo(Files.exists(Basketry.ROOT.resolve("README.md")));
        }
    }

    /** A paragraph of the notice is "LICENCE: FILE", and then the names of the libraries under it. */
    @Test
    void everyLibraryHasTheTextOfItsLicence() throws Exception {
        List<String> covered = new ArrayList<>();
        List<String> paragraphs = List.of(
                Files.readString(installed.home().resolve("THIRD-PARTY.txt")).split("\\R\\R", -1));
        for (String paragraph : paragraphs.subList(1, paragraphs.size())) {
            String heading = paragraph.lines().findFirst().orElseThrow();
            if (!heading.equals("Public domain")) {
                // A pointer to a licence, as some jars have, is not its text.
                assertThat(shipped(heading.substring(heading.indexOf(": ") + 2)))
                        .as(heading)
                        .containsIgnoringCase("copyright")
                        .containsIgnoringCase("warranties");
            }
            covered.addAll(List.of(paragraph.substring(heading.length()).split("[\\s,]+", -1)));
        }
        try (Stream<Path> jars = Files.list(installed.home().resolve("lib"))) {
            assertThat(covered)
                    .contains("Liberation", "lit-html")
                    .containsAll(jars.map(jar -> jar.getFileName().toString().replace(".jar", ""))
                            .filter(name -> !name.startsWith("basketry-"))
                            .toList());
        }
    }

    /** A file of the archive, or one inside a jar, after a "!". */
    private static String shipped(String path) throws Exception {
        String[] parts = path.split("!", 2);
        if (parts.length == 1) {
            return Files.readString(installed.home().resolve(path));
        }
        try (ZipFile jar = new ZipFile(installed.home().resolve(parts[0]).toFile())) {
            return new String(jar.getInputStream(jar.getEntry(parts[1])).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "core",
                "engine",
                "designs",
                "methods-localpp",
                "methods-jsd",
                "methods-mcmc",
                "methods-averaging",
                "testkit",
                "tasks"
            })
    void librariesHaveSourcesAndJavadoc(String module) throws Exception {
        String stem = Basketry.ROOT
                .resolve(module + "/target/basketry-" + module + "-" + Distribution.VERSION)
                .toString();
        try (ZipFile sources = new ZipFile(stem + "-sources.jar");
                ZipFile javadoc = new ZipFile(stem + "-javadoc.jar")) {
            assertThat(sources.getEntry("module-info.java")).isNotNull();
            assertThat(javadoc.stream().map(ZipEntry::getName)).anyMatch(name -> name.endsWith("package-summary.html"));
        }
    }

    @Test
    void theClassPathFindsTheProvidersThatTheModulePathDoes() throws Exception {
        List<ModuleReference> providers = ModuleFinder.of(installed.home().resolve("lib")).findAll().stream()
                .filter(module -> module.descriptor().name().startsWith("dev.basketry.")
                        && !module.descriptor().provides().isEmpty())
                .toList();
        assertThat(providers).isNotEmpty();
        for (ModuleReference module : providers) {
            try (var jar = module.open()) {
                for (var provides : module.descriptor().provides()) {
                    try (InputStream in =
                            jar.open("META-INF/services/" + provides.service()).orElseThrow()) {
                        assertThat(new String(in.readAllBytes(), StandardCharsets.UTF_8).lines())
                                .containsExactlyInAnyOrderElementsOf(provides.providers());
                    }
                }
            }
        }
    }

    @Test
    void aFitNeedsOnlyCoreAndOneMethod() throws Exception {
        JsonNode lung = Basketry.pipe(
                        "basket,n,responses\nLung,24,9\nColon,20,2\nThyroid,14,5\n".getBytes(StandardCharsets.UTF_8),
                        "analyze",
                        "-",
                        "--null-rate",
                        0.15,
                        "--method",
                        "local-pp-peb:a=0.9,delta=0.4",
                        "--format",
                        "json")
                .json()
                .at("/methods/0/baskets/0");
        assertEmbedded(
                "fit",
                "FitOneTrial",
                installed.jars(FIT),
                String.format(
                        Locale.ROOT,
                        "P(p > 0.15) = %.4f, mean = %.4f\n",
                        lung.get("probability").asDouble(),
                        lung.get("mean").asDouble()));
    }

    @Test
    void aComparisonNeedsNoRunner() throws Exception {
        String expected = Basketry.study("compare", """
                baskets: 3
                size: 20
                null_rate: 0.15
                calibration: {error: bwer, alpha: 0.1}
                scenarios: {S: [0.35, 0.15, 0.35]}
                methods: {No borrowing: {id: im}, Local-PP: {id: local-pp-peb, a: 0.9, delta: 0.4}}
                """)
                .json()
                .get("methods")
                .valueStream()
                .map(method -> String.format(
                        Locale.ROOT,
                        "%s: cutoff %.4f, power %.4f\n",
                        method.get("label").asText(),
                        method.at("/cutoffs/0").asDouble(),
                        method.at("/scenarios/0/rejection/0").asDouble()))
                .collect(Collectors.joining());
        assertEmbedded("compare", "CompareMethods", installed.jars(FIT) + ":" + installed.jars(COMPARE), expected);
    }

    @Test
    void anyTaskRunsFromAProgramOfOnesOwn() throws Exception {
        Path study = Basketry.example("start.yaml");
        Path out = installed.work().resolve("protocol");
        Path program = installed.home().resolve("examples/embed/tasks/org/example/tasks/RunTasks.java");
        assertThat(Distribution.succeeded(installed.exec(
                        Map.of(),
                        Distribution.JDK.resolve("bin/java"),
                        "-cp",
                        installed.home().resolve("lib") + "/*",
                        program,
                        study,
                        out)))
                .contains("Local-PP: [0.877, 0.871, 0.861]");
        assertThat(out.resolve("result.json"))
                .hasContent(Basketry.run("plan", study, "--format", "json").out());
    }

    private static void assertEmbedded(String example, String main, String jars, String expected) throws Exception {
        Path source = installed.home().resolve("examples/embed/" + example);
        Path classes = installed.work().resolve(example);
        String module = "org.example." + example;
        Distribution.tool(
                "javac",
                "-d",
                classes,
                "--module-path",
                jars + ":" + installed.jars("jspecify"),
                source.resolve("module-info.java"),
                source.resolve("org/example/" + example + "/" + main + ".java"));
        Path java = Distribution.JDK.resolve("bin/java");
        String path = classes + ":" + jars;
        String english = "-Duser.language=en";
        assertThat(Distribution.succeeded(
                        installed.exec(Map.of(), java, english, "-p", path, "-m", module + "/" + module + "." + main)))
                .isEqualTo(expected);
        assertThat(Distribution.succeeded(installed.exec(Map.of(), java, english, "-cp", path, module + "." + main)))
                .isEqualTo(expected);
        assertThat(Basketry.ROOT.resolve("docs/embedding.md")).content().contains(expected);
    }
}
