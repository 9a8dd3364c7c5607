package dev.basketry.methods.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.Basket;
import dev.basketry.core.Posterior;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.PopulationFit;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PopulationTest {
    private static PopulationFit fit(MethodSpec method, List<Basket> baskets, String counts) {
        return method.model(baskets)
                .population()
                .orElseThrow()
                .fit(FitRequest.of(Trials.counts(counts), new SplittableRandom(1)));
    }

    static Stream<Object[]> cases() {
        return Stream.of(
                new Object[] {Hierarchical.bhmHalfNormal(0, 2, 1), "2/20 5/20 9/20 0/3"},
                new Object[] {Hierarchical.bhmHalfNormal(-1, 3, 0.3), "0/20 0/20 1/5 0/0"},
                new Object[] {Hierarchical.bhm().with("sd_scale", 5).with("offset", "none"), "16/20 15/17 3/7 0/2"},
                new Object[] {Hierarchical.bhm().with("sd_prior", "half-cauchy"), "20/100 30/100 45/100 3/20"},
                new Object[] {Hierarchical.bhm().with("sd_prior", "fixed").with("sd_scale", 0.7), "2/20 5/20 9/20 0/3"
                });
    }

    @ParameterizedTest(name = "{0} on {1}")
    @MethodSource("cases")
    void theSamplerAndQuadratureAgree(MethodSpec method, String counts) {
        List<Basket> baskets = Trials.withNullRates(0.1, 0.2, 0.3, 0.15);
        PopulationFit exact = fit(Hierarchical.byQuadrature(method), baskets, counts);
        PopulationFit drawn = fit(Hierarchical.byMcmc(method, 4, 2000, 40_000), baskets, counts);
        Basket unseen = Basket.of("New", 0.25);
        assertAgree(exact.typical(unseen), drawn.typical(unseen));
        assertAgree(exact.newBasket(unseen), drawn.newBasket(unseen));
        for (double level : new double[] {0.25, 0.5, 0.9}) {
            assertThat(drawn.sigmaQuantile(level) / exact.sigmaQuantile(level)).isCloseTo(1, within(0.03));
        }
    }

    private static void assertAgree(Posterior exact, Posterior drawn) {
        assertThat(drawn.mean()).isCloseTo(exact.mean(), within(0.003));
        for (double level : new double[] {0.025, 0.5, 0.975}) {
            assertThat(exact.survival(drawn.quantile(level))).isCloseTo(1 - level, within(0.008));
        }
    }
}
