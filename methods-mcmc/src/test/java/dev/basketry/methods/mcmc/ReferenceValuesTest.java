package dev.basketry.methods.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.method.Fit;
import dev.basketry.core.method.MethodSpec;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Both kinds of inference against other programs. */
class ReferenceValuesTest {
    @ParameterizedTest(name = "{0}, {1}")
    @CsvFileSource(resources = "/trials.csv", delimiter = '|')
    void quadratureGivesTheReferenceValues(String trial, String id, String counts, String q, String means) {
        Fit fit = Trials.fit(Trials.integrated(id), counts);
        // The reference for bchm is itself good to 5e-5 only. BruteForceTest holds that model closer.
        check(fit, q, means, id.equals("bchm") ? 1e-4 : 2e-6);
    }

    @ParameterizedTest(name = "{0}, {1}")
    @CsvFileSource(resources = "/trials.csv", delimiter = '|')
    void mcmcGivesTheReferenceValues(String trial, String id, String counts, String q, String means) {
        Fit fit = Trials.fit(Hierarchical.byMcmc(Trials.sampled(id), 4, 1000, 40_000), counts);
        check(fit, q, means, 0.01);
    }

    @ParameterizedTest(name = "{0}, {1}")
    @CsvFileSource(resources = "/trials.csv", delimiter = '|')
    void theDefaultChainsConverge(String trial, String id, String counts) {
        Fit fit = Trials.fit(Trials.sampled(id), counts);
        for (int i = 0; i < Trials.counts(counts).baskets(); i++) {
            assertThat(fit.diagnostics(i).orElseThrow().isPoor()).isFalse();
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/bhmbasket.csv", delimiter = '|')
    void agreesWithBhmbasket(String id, String q) {
        MethodSpec method = id.equals("bhm")
                ? Hierarchical.bhmHalfNormal(0, 2.615939, 1).with("offset", "null_rate")
                : Hierarchical.exnex(List.of(0.5, 0.5), List.of(-1.734601), List.of(2.615939))
                        .with("nex_mean", -1.734601)
                        .with("nex_sd", 2.80056);
        check(Trials.fit(Hierarchical.byQuadrature(method), Trials.BRAF), q, null, 0.004);
    }

    private static void check(Fit fit, String q, String means, double tolerance) {
        double[] expected = Trials.numbers(q);
        assertThat(Trials.q(fit, expected.length)).containsExactly(expected, within(tolerance));
        if (means != null) {
            assertThat(Trials.means(fit, expected.length)).containsExactly(Trials.numbers(means), within(tolerance));
        }
    }
}
