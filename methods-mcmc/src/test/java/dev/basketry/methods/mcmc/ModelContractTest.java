package dev.basketry.methods.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.Posterior;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Memo;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the engine may assume of all three models. */
class ModelContractTest {
    static Stream<MethodSpec> methods() {
        return Stream.of("bhm", "exnex", "bchm").flatMap(id -> Stream.of(Trials.sampled(id), Trials.integrated(id)));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void orderAndEmptyBasketsChangeNothing(MethodSpec method) {
        double[] q = Trials.q(Trials.fit(method, "2/20 7/25 0/9"), 3);
        double[] shuffled = Trials.q(Trials.fit(method, "0/9 0/0 2/20 0/0 7/25"), 5);
        assertThat(new double[] {shuffled[2], shuffled[4], shuffled[0]}).containsExactly(q, within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aLoneBasketGetsItsOwnBeta(MethodSpec method) {
        Fit fit = Trials.fit(method, "0/0 7/25 0/0");
        assertThat(fit.posterior(1)).isEqualTo(new Beta(0.15, 0.85).after(7, 18));
        assertThat(fit.diagnostics(1)).isEmpty();
        assertThat(Trials.fit(method, "0/0 0/0").posterior(0)).isEqualTo(new Beta(0.15, 0.85));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void survivalMeanAndQuantileDescribeOneDistribution(MethodSpec method) {
        Posterior posterior = Trials.fit(method, "5/25 4/20 9/25").posterior(0);
        double area = IntStream.range(0, 100)
                        .mapToDouble(k -> posterior.survival((k + 0.5) / 100))
                        .sum()
                / 100;
        assertThat(area).isCloseTo(posterior.mean(), within(2e-4));
        assertThat(posterior.survival(posterior.quantile(0.975))).isCloseTo(0.025, within(3e-4));
        assertThat(posterior.survival(0)).isOne();
        assertThat(posterior.survival(1)).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"3/20 6/20 0/8 5/9", "3/20 6/20 0/8 5/9 1/4 2/30 7/7 4/25"})
    void qIsThePointOfTheSurvivalCurveAtTheNullRate(String counts) {
        Posterior posterior = Trials.fit(Trials.integrated("exnex"), counts).posterior(0);
        assertThat(posterior.survival(Math.nextUp(Trials.NULL_RATE)))
                .isCloseTo(posterior.survival(Trials.NULL_RATE), within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bhm", "exnex", "bchm"})
    void quadratureDependsOnNeitherHistoryNorThreadNorEviction(String id) {
        MethodSpec method = Trials.integrated(id);
        List<Counts> trials = Stream.of("3/25 7/25 0/0", "3/25 7/25 8/25", "3/25 7/25 30/90", "0/25 25/25 7/25")
                .map(Trials::counts)
                .toList();
        List<List<Double>> fresh = trials.stream()
                .map(data -> read(method.model(Trials.baskets(3)).fit(data)))
                .toList();
        for (Memo memo : List.of(Memo.create(), Memo.ofBytes(100_000))) {
            Model shared = method.model(method.context(Trials.baskets(3)).withMemo(memo));
            assertThat(IntStream.range(0, 3 * trials.size())
                            .parallel()
                            .allMatch(k -> read(shared.fit(trials.get(k % trials.size())))
                                    .equals(fresh.get(k % trials.size()))))
                    .isTrue();
        }
    }

    private static List<Double> read(Fit fit) {
        return List.of(
                fit.posterior(0).survival(0.15),
                fit.posterior(1).survival(0.3),
                fit.posterior(1).mean());
    }

    @Test
    void exnexWithOneComponentIsBhm() {
        MethodSpec exnex = Hierarchical.exnex(List.of(0.0, 1.0, 0.0), List.of(5.0, -1.0), List.of(1.0, 2.0));
        assertThat(Trials.q(Trials.fit(Hierarchical.byQuadrature(exnex), Trials.BRAF), 6))
                .containsExactly(Trials.q(
                        Trials.fit(Hierarchical.byQuadrature(Hierarchical.bhmHalfNormal(-1, 2, 1)), Trials.BRAF), 6));
    }

    @Test
    void bchmClustersFourteenBaskets() {
        double[] q = Trials.q(Trials.fit(Trials.integrated("bchm"), "3/25 ".repeat(7) + "20/25 ".repeat(7)), 14);
        double[] low = Trials.q(Trials.fit(Trials.integrated("bchm"), "3/25 ".repeat(7)), 7);
        assertThat(q[0]).isCloseTo(low[0], within(1e-9));
    }

    @Test
    void shortChainsAreReportedAsPoor() {
        Fit fit = Trials.fit(Hierarchical.byMcmc(Hierarchical.bhm(), 2, 0, 30), Trials.BRAF);
        assertThat(fit.diagnostics(0).orElseThrow().isPoor()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bhm", "exnex", "bchm"})
    void statesItsTraits(String id) {
        Model sampled = Trials.sampled(id).model(Trials.baskets(5));
        Model integrated = Trials.integrated(id).model(Trials.baskets(5));
        assertThat(sampled.drawsRandomNumbers()).isTrue();
        assertThat(sampled.fasterAlternative().orElseThrow()).contains("inference: quadrature");
        assertThat(integrated.drawsRandomNumbers()).isFalse();
        assertThat(integrated.fasterAlternative()).isEmpty();
        assertThat(integrated.orderMatters()).isFalse();
        assertThat(integrated.borrowsRawRates()).isTrue();
    }
}
