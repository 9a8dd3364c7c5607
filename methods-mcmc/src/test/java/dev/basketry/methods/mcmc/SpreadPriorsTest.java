package dev.basketry.methods.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.method.MethodSpec;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Each prior of sigma by quadrature, against the plain integral. AgreementTest holds the sampler to quadrature. */
class SpreadPriorsTest {
    private static final String COUNTS = "5/19 0/10 9/26";
    private static final BruteForce PLAIN =
            new BruteForce(Trials.counts(COUNTS), List.of(0.0, 0.0, 0.0), List.of(1.0, 1.0, 1.0), 0, 10);
    private static final MethodSpec BHM = Trials.integrated("bhm");

    private static void assertQ(MethodSpec method, double expected) {
        assertThat(expected).isBetween(0.5, 0.99);
        assertThat(Trials.fit(method, COUNTS).posterior(0).survival(0.15)).isCloseTo(expected, within(1e-5));
    }

    @Test
    void halfCauchy() {
        for (double scale : new double[] {0.02, 1, 25}) {
            assertQ(
                    BHM.with("sd_prior", "half-cauchy").with("sd_scale", scale),
                    PLAIN.survival(0.15, sigma -> 1 / (1 + sigma * sigma / (scale * scale)), 1e-9, 5000));
        }
    }

    @Test
    void inverseGammaIsOnTheVariance() {
        for (double[] prior : new double[][] {{0.0005, 0.000005}, {2, 1}}) {
            DoubleUnaryOperator ofVariance = v -> Math.pow(v, -prior[0] - 1) * Math.exp(-prior[1] / v);
            assertQ(
                    Trials.inverseGamma(BHM, prior[0], prior[1]),
                    PLAIN.survival(0.15, sigma -> sigma * ofVariance.applyAsDouble(sigma * sigma), 1e-5, 5000));
        }
    }

    @Test
    void fixed() {
        for (double sigma : new double[] {0.001, 0.7, 100}) {
            assertQ(BHM.with("sd_prior", "fixed").with("sd_scale", sigma), PLAIN.survival(0.15, sigma));
        }
    }

    /** Standing alone has next to no weight, so this is the exchangeable model, but by the mixture's own sums. */
    @Test
    void exnexTakesThemToo() {
        MethodSpec nearlyBhm =
                Hierarchical.byQuadrature(Hierarchical.exnex(List.of(1 - 1e-9, 1e-9), List.of(0.0), List.of(10.0)));
        assertQ(nearlyBhm.with("sd_prior", "fixed").with("sd_scale", 0.7), PLAIN.survival(0.15, 0.7));
        assertQ(
                nearlyBhm.with("sd_prior", "half-cauchy"),
                PLAIN.survival(0.15, sigma -> 1 / (1 + sigma * sigma), 1e-9, 5000));
    }

    @Test
    void aParameterThatThePriorDoesNotUseIsRefusedAndNeverEchoed() {
        assertThatThrownBy(() -> Trials.fit(BHM.with("variance_shape", 2), COUNTS))
                .hasMessageContaining("variance_shape")
                .hasMessageContaining("does not use it");
        assertThatThrownBy(() -> Trials.fit(Trials.inverseGamma(BHM, 2, 1).with("sd_scale", 2), COUNTS))
                .hasMessageContaining("sd_scale");
        assertThatThrownBy(() -> Trials.fit(BHM.with("sd_prior", "inverse-gamma"), COUNTS))
                .hasMessageContaining("Give variance_shape and variance_rate");
        assertThatThrownBy(() -> Trials.fit(Trials.inverseGamma(Trials.sampled("exnex"), 0.001, 0.001), COUNTS))
                .hasMessageContaining("inference: quadrature");
        assertThat(BHM.context(Trials.baskets(3)).resolved())
                .containsKey("sd_scale")
                .doesNotContainKeys("variance_shape", "variance_rate");
    }
}
