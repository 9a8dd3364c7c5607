package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the shipped example with Maven, drops its jar into the plugins folder, and uses it. */
@Tag("slow")
class ExamplePluginIT {
    private static Distribution installed;
    private static Path example;

    @BeforeAll
    static void build(@TempDir Path folder) throws Exception {
        installed = Distribution.unpackedIn(folder);
        example = installed.home().resolve("examples/plugin");
        // A scratch repository holds the jars just built.
        Path repository = folder.resolve("repository");
        install(repository, "parent", Basketry.ROOT.resolve("pom.xml"), "pom");
        for (String module : List.of("core", "methods-mcmc", "testkit")) {
            Path root = Basketry.ROOT.resolve(module);
            install(repository, module, root.resolve("pom.xml"), "pom");
            install(
                    repository,
                    module,
                    root.resolve("target/basketry-" + module + "-" + Distribution.VERSION + ".jar"),
                    "jar");
        }
        String log = installed.maven(folder, example);
        assertThat(log).containsPattern("Tests run: [1-9]\\d+, Failures: 0, Errors: 0, Skipped: 0\\R");
        Files.copy(
                example.resolve("target/example-plugin.jar"), installed.home().resolve("plugins/example-plugin.jar"));
    }

    private static void install(Path repository, String module, Path file, String extension) throws IOException {
        Path folder = Files.createDirectories(
                repository.resolve("dev/basketry/basketry-" + module + "/" + Distribution.VERSION));
        Files.copy(file, folder.resolve("basketry-" + module + "-" + Distribution.VERSION + "." + extension));
    }

    @Test
    void givesTheProbabilitiesOfTheRPackageBasksim() throws Exception {
        JsonNode baskets = installed
                .basketry(
                        "analyze",
                        Basketry.example("braf.csv"),
                        "--null-rate",
                        0.15,
                        "--prior",
                        "1,1",
                        "--method",
                        "app",
                        "--format",
                        "json")
                .json()
                .at("/methods/0/baskets");
        assertThat(baskets.valueStream()
                        .mapToDouble(basket -> basket.get("probability").asDouble())
                        .toArray())
                .containsExactly(
                        new double[] {0.999788, 0.330599, 0.143773, 0.743799, 0.999315, 0.944974}, within(5e-7));
    }

    @Test
    void isCalibratedComparedAndTunedExactly() throws Exception {
        JsonNode methods = installed
                .basketry("compare", example.resolve("study.yaml"), "--format", "json")
                .json()
                .get("methods");
        assertThat(methods.at("/0/id").asText()).isEqualTo("app");
        assertThat(methods.at("/0/engine").asText()).isEqualTo("exact");
        assertThat(methods.at("/0/summary/fpr").asDouble()).isBetween(0.09, 0.1);
        assertThat(methods.at("/0/summary/tpr_avg").asDouble())
                .isGreaterThan(methods.at("/1/summary/tpr_avg").asDouble());

        // A share of 0 is no borrowing, and a share of 1 is app.
        JsonNode points = installed
                .basketry("tune", example.resolve("tune.yaml"), "--format", "json")
                .json()
                .get("points");
        assertThat(points.at("/0/cutoffs")).hasSize(3).isEqualTo(methods.at("/1/cutoffs"));
        assertThat(points.at("/10/cutoffs")).hasSize(3).isEqualTo(methods.at("/0/cutoffs"));
    }

    /** With a million degrees of freedom the t is normal, and the example is bhm, which quadrature gives exactly. */
    @Test
    void itsSampledModelAgreesWithQuadrature() throws Exception {
        JsonNode methods = installed
                .basketry(
                        "analyze",
                        Basketry.example("braf.csv"),
                        "--null-rate",
                        0.15,
                        "--method",
                        "robust-bhm:degrees=1000000",
                        "--method",
                        "bhm:mu_sd=2,sd_prior=half-normal,offset=null_rate,inference=quadrature",
                        "--format",
                        "json")
                .json()
                .get("methods");
        for (int i = 0; i < 6; i++) {
            JsonNode sampled = methods.at("/0/baskets/" + i);
            assertThat(sampled.get("r_hat").asDouble()).isLessThan(1.01);
            assertThat(sampled.get("probability").asDouble())
                    .isCloseTo(
                            methods.at("/1/baskets/" + i + "/probability").asDouble(),
                            within(4 * sampled.get("monte_carlo_error").asDouble()));
        }
    }

    @Test
    void itsDesignStopsAsOftenAsTheBinomialSays() throws Exception {
        var responses = new org.apache.commons.math3.distribution.BinomialDistribution(10, 0.15);
        double stops = IntStream.rangeClosed(0, 10)
                .mapToDouble(y -> responses.probability(y) * (1 - Math.pow(responses.cumulativeProbability(y + 3), 2)))
                .sum();
        JsonNode result = installed
                .basketry("compare", example.resolve("laggards.yaml"), "--format", "json")
                .json();
        assertThat(result.at("/methods/0/scenarios/0/early_stop/0").asDouble()).isCloseTo(stops, within(1e-8));
    }
}
