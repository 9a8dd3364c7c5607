package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.Scores;
import dev.basketry.methods.averaging.ModelAveraging;
import dev.basketry.methods.mcmc.Hierarchical;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** cbhm, prune-pool and predictive looks. Figures are from an independent implementation, unless they say otherwise. */
class RivalsTest {
    private static final Counts BRAF = Counts.of(new int[] {19, 10, 26, 8, 14, 7}, new int[] {8, 0, 1, 1, 6, 2});
    private static final List<Basket> SIX = Collections.nCopies(6, Basket.of("B", 0.15));

    @Test
    void cbhmOnARealTrial() {
        Fit fit = Hierarchical.cbhm()
                .with("intercept", -3)
                .with("slope", 1.2)
                .model(SIX)
                .fit(BRAF);
        assertThat(IntStream.range(0, 6)
                        .mapToDouble(i -> fit.posterior(i).survival(0.15))
                        .toArray())
                .containsExactly(
                        new double[] {0.994575723, 0.124291675, 0.052311887, 0.419981628, 0.98491301, 0.744604797},
                        within(2e-5));
        assertThat(IntStream.range(0, 6)
                        .mapToDouble(i -> fit.posterior(i).mean())
                        .toArray())
                .containsExactly(
                        new double[] {0.380431245, 0.0785171193, 0.0689479038, 0.151222418, 0.375017976, 0.247575987},
                        within(2e-5));
    }

    /** A trial that misses its sizes keeps the protocol's constants, for its verdicts and for their error alike. */
    @Test
    void cbhmIsNotCalibratedAgainAtTheSizesReached(@TempDir Path folder) throws IOException {
        String study =
                "{baskets: [A, B, C], size: 15, null_rate: 0.15, target_rate: 0.45, calibration: {alpha: 0.1}, methods: {M: {id: cbhm}}}";
        JsonNode echo = Basketry.study("compare", study).json().at("/study/methods/M");
        String typed =
                study.replace("cbhm", "cbhm, intercept: " + echo.get("intercept") + ", slope: " + echo.get("slope"));
        List<JsonNode> results = new ArrayList<>();
        for (String each : List.of(study, typed)) {
            results.add(Basketry.pipe(
                            "basket,n,responses,status\nA,9,4,complete\nB,22,3,complete\nC,15,5,complete\n"
                                    .getBytes(StandardCharsets.UTF_8),
                            "analyze",
                            "-",
                            "--study",
                            Files.writeString(folder.resolve("study.yaml"), each),
                            "--format",
                            "json")
                    .json()
                    .at("/methods/0/baskets"));
        }
        assertThat(results.get(0).at("/0/error_at_actual_sizes").doubleValue()).isPositive();
        assertThat(results.get(0)).isEqualTo(results.get(1));
    }

    @Test
    void prunePoolOnARealTrial() {
        Scores scores = (Scores) ModelAveraging.prunePool(0.6).model(SIX).fit(BRAF);
        assertThat(IntStream.range(0, 6).mapToDouble(scores::score).toArray())
                .containsExactly(new double[] {0.999889798, 0, 0, 0, 0.999889798, 0.999889798}, within(1e-9));
    }

    /** By hand: the p-values are 0.25 exactly, 0.1 and 1, and all three pooled patients respond with chance 0.025. */
    @Test
    void prunePoolKeepsEachNullRateAndABasketOnItsLimit() {
        Scores scores = (Scores) ModelAveraging.prunePool(0.25)
                .model(List.of(Basket.of("A", 0.5), Basket.of("B", 0.1), Basket.of("C", 0.3)))
                .fit(Counts.of(new int[] {2, 1, 4}, new int[] {2, 1, 0}));
        assertThat(IntStream.range(0, 3).mapToDouble(scores::score).toArray())
                .containsExactly(new double[] {0.975, 0.975, 0}, within(1e-12));
    }

    /** From a plain list of all 12,600 outcomes, with SciPy. Nothing here is alike across the baskets. */
    @Test
    void unequalBasketsAreCalibratedAsAListOfOutcomesIs() {
        JsonNode result = Basketry.study(
                        "compare",
                        "{baskets: 4, size: [9, 14, 6, 11], null_rate: [0.1, 0.25, 0.2, 0.1], target_rate: [0.45, 0.6, 0.55, 0.4],"
                                + " calibration: {alpha: 0.07, digits: 3}, scenarios: {S: [0.1, 0.6, 0.2, 0.4]},"
                                + " methods: {C: {id: cbhm}, P: {id: prune-pool, prune: 0.3}}}")
                .json();
        assertThat(result.at("/study/methods/C/intercept").doubleValue()).isCloseTo(-5.608041080, within(1e-8));
        assertThat(result.at("/study/methods/C/slope").doubleValue()).isCloseTo(4.464832160, within(1e-8));
        assertThat(Basketry.numbers(result.at("/methods/1/cutoffs"))).containsExactly(0.948, 0.947, 0.902, 0.911);
        assertThat(Basketry.numbers(result.at("/methods/1/scenarios/0/rejection")))
                .containsExactly(new double[] {0.22210977, 0.96347367, 0.09874783, 0.87891476}, within(1e-8));
    }

    private static String predictive(int step, String more) {
        return "{baskets: 1, size: 95, null_rate: 0.1, prior: [0.5, 0.5], scenarios: {S1: 0.1, S2: 0.2}, methods: {IM: {id: im, cutoff: 0.92}},"
                + " design: {id: predictive, threshold: 0.92, futility: 0.1, looks: "
                + IntStream.rangeClosed(1, 90 / step).mapToObj(k -> k * step).toList() + more + "}}";
    }

    /** The one-sample design of the R package ppseq, worked out exactly. */
    @Test
    void predictiveBoundaries() {
        JsonNode plan = Basketry.study("plan", predictive(5, "")).json();
        assertThat(Basketry.numbers(plan.at("/baskets/0/stop_at_most")))
                .containsExactly(-1, 0, 0, 1, 1, 2, 2, 3, 4, 4, 5, 6, 7, 8, 8, 9, 10, 11);
        assertThat(plan.at("/methods/0/scenarios/1/rejection/0").doubleValue()).isCloseTo(0.790865904, within(1e-8));
    }

    @Test
    void predictiveEfficacyIsABetaBinomialSum() {
        JsonNode boundaries = Basketry.study("plan", predictive(30, ", efficacy: 0.95"))
                .json()
                .at("/baskets/0/stop_at_least");
        Beta prior = new Beta(0.5, 0.5);
        for (int look = 0; look < 3; look++) {
            int n = 30 * (look + 1);
            IntToDoubleFunction pp = y -> IntStream.rangeClosed(0, 95 - n)
                    .filter(more -> prior.after(y + more, 95 - y - more).survival(0.1) > 0.92)
                    .mapToDouble(more -> Math.exp(CombinatoricsUtils.binomialCoefficientLog(95 - n, more)
                            + prior.after(y, n - y).logMarginal(more, 95 - n - more)))
                    .sum();
            assertThat(boundaries.get(look).intValue())
                    .isEqualTo(IntStream.rangeClosed(0, n)
                            .filter(y -> pp.applyAsDouble(y) > 0.95)
                            .min()
                            .orElseThrow());
        }
    }

    @Test
    void manyLooksAreATable(@TempDir Path folder) throws IOException {
        Path study = Files.writeString(folder.resolve("study.yaml"), predictive(3, ""));
        for (String command : List.of("compare", "plan")) {
            String text = Basketry.run(command, study, "--out", folder.resolve(command))
                    .out();
            assertThat(text.replaceAll("\\s+", " "))
                    .contains(command.equals("plan") ? "looks; see the boundaries)" : "list each basket's boundaries")
                    .doesNotContain("of its first");
            assertThat(Files.readString(folder.resolve(command).resolve("report.html")))
                    .containsPattern("Boundaries</(h\\d|caption)>")
                    .doesNotContain("of its first");
        }
    }
}
