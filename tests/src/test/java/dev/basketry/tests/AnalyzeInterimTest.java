package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.core.Posterior;
import dev.basketry.core.design.Status;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.designs.Designs;
import dev.basketry.engine.Engine;
import dev.basketry.engine.analysis.Analyzer;
import dev.basketry.engine.analysis.Monitoring;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Monitoring. The predictive chances are sums of beta-binomial terms, worked out in R from lbeta and pbeta. */
final class AnalyzeInterimTest {
    private static final String TWO_LOOKS = """
            baskets: [A, B]
            size: 25
            null_rate: 0.15
            design: {id: futility, looks: [10, 18], stop_at_most: [1, 3]}
            methods: {IM: {id: im, cutoff: 0.857}, PP: {id: local-pp-peb, cutoff: 0.9}}
            """;
    private static final double FROM_ONE_IN_SIX = 0.166711727455;

    @TempDir
    Path folder;

    private Basketry.Run interim(String study, String rows, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), study);
        return AnalyzeTest.analyze(
                AnalyzeTest.HEADER + rows,
                Stream.concat(Stream.of("--study", file), Stream.of(options)).toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, not_yet_due, next look at 10",
        "10, 1, stop_for_futility, at most 1 of 10",
        "10, 2, continue, at most 1 of 10",
        "12, 4, not_yet_due, next look at 18",
        "12, 3, look_passed, (3/12) do not settle",
        "12, 1, stop_for_futility, shows that it stops for futility",
        "20, 9, not_yet_due, final analysis at 25"
    })
    void saysWhatTheDesignCallsFor(int n, int y, String action, String rule) throws IOException {
        Basketry.Run run = interim(TWO_LOOKS, "A," + n + "," + y + ",open\nB,25,9,complete\n");
        JsonNode basket = run.json().at("/methods/0/baskets/0");
        assertThat(basket.get("action").asText()).isEqualTo(action);
        assertThat(basket.get("rule").asText()).contains(rule);
        assertThat(basket.get("promising").asText()).isEqualTo(action.equals("stop_for_futility") ? "false" : "null");
        assertThat(run.json().get("provisional").booleanValue()).isEqualTo(!action.equals("stop_for_futility"));
        assertThat(run.err().contains("past its look")).isEqualTo(n == 12 && y < 4);
    }

    @Test
    void predictsThroughTheLooksToCome() throws IOException {
        JsonNode baskets =
                interim(TWO_LOOKS, "A,6,1,open\nB,10,1,open\n").json().at("/methods/0/baskets");
        assertThat(baskets.at("/0/predictive").doubleValue()).isCloseTo(FROM_ONE_IN_SIX, within(1e-10));
        assertThat(baskets.at("/0/predictive_engine").asText()).isEqualTo("exact");
        assertThat(baskets.at("/1/predictive").doubleValue()).isZero();
    }

    @Test
    void simulationAgreesWithTheExactChanceOnAnyThreads() throws IOException {
        String rows = "A,6,1,open\nB,13,5,open\n";
        JsonNode exact = interim(TWO_LOOKS, rows).json().at("/methods/1/baskets");
        JsonNode simulated = interim(TWO_LOOKS, rows, "--engine", "simulation", "--threads", 1)
                .json();
        for (int i = 0; i < 2; i++) {
            JsonNode basket = simulated.at("/methods/1/baskets/" + i);
            assertThat(basket.get("predictive").doubleValue())
                    .isCloseTo(
                            exact.get(i).get("predictive").doubleValue(),
                            within(4 * basket.get("predictive_se").doubleValue()));
        }
        assertThat(interim(TWO_LOOKS, rows, "--engine", "simulation", "--threads", 3)
                        .json())
                .isEqualTo(simulated);
    }

    @Test
    void appliesARuleThatAsksForTheFit() throws IOException {
        String study =
                TWO_LOOKS.replaceAll("design.*", "design: {id: posterior, looks: [10], futility: 0.3, efficacy: 0.99}");
        JsonNode baskets = interim(study, "A,6,1,open\nB,10,7,open\n").json().at("/methods/0/baskets");
        assertThat(baskets.at("/0/predictive").doubleValue()).isCloseTo(0.170636221275, within(1e-10));
        assertThat(baskets.at("/1/action").asText()).isEqualTo("stop_for_efficacy");
        assertThat(baskets.at("/1/rule").asText())
                .contains("above 0.99", "other counts than planned for this look in A");
        assertThat(baskets.at("/1/predictive").doubleValue()).isEqualTo(1);
    }

    @Test
    void predictsFromAPosteriorThatIsNoBeta() {
        BorrowingMethod disguised = new BorrowingMethod() {
            @Override
            public Descriptor descriptor() {
                return Descriptor.of("disguised", "A Beta that does not say so");
            }

            @Override
            public Model configure(Context context) {
                return new Model() {
                    @Override
                    public Fit fit(FitRequest request) {
                        return i -> new Disguised(new Beta(0.15, 0.85)
                                .after(
                                        request.data().responses(i),
                                        request.data().failures(i)));
                    }

                    @Override
                    public boolean drawsRandomNumbers() {
                        return false;
                    }
                };
            }
        };
        Study study = Study.builder(Basket.listOf(0.15, "A"), Designs.futility(List.of(10, 18), List.of(1, 3)))
                .size(25)
                .methods(List.of(new Candidate("D", MethodSpec.of(disguised), List.of(0.857))))
                .build();
        Monitoring monitoring = Analyzer.of(Engine.create())
                .analyze(study, List.of(Observation.of("A", 6, 1).withStatus(Status.OPEN)))
                .methods()
                .get(0)
                .baskets()
                .get(0)
                .monitoring()
                .orElseThrow();
        assertThat(monitoring.predictive().orElseThrow().value()).isCloseTo(FROM_ONE_IN_SIX, within(5e-5));
    }

    private record Disguised(Beta beta) implements Posterior {
        @Override
        public double survival(double rate) {
            return beta.survival(rate);
        }

        @Override
        public double mean() {
            return beta.mean();
        }
    }
}
