package dev.basketry.methods.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.Counts;
import dev.basketry.core.math.Logit;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.MethodSpec;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Quadrature on hard cases, against an integral that is slow but plain. */
class BruteForceTest {
    private static final double TOLERANCE = 1e-5;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            huge baskets          | 15100/100000 14900/100000 790/5000 | 0    | 10   | uniform     | 100   | 0.1505
            huge beside tiny      | 1/4 15000/100000 15050/100000      | 0    | 10   | half-normal | 1     | 0.151
            none respond          | 0/10 0/25                          | 0    | 10   | uniform     | 100   | 0.001
            tight sigma           | 8/19 0/10 1/26                     | 0    | 10   | half-normal | 0.001 | 0.2
            tight mu              | 8/19 0/10 1/26                     | -1.7 | 0.01 | half-normal | 0.1   | 0.16
            sigma against its end | 60/200 20/200 35/200               | 0    | 10   | uniform     | 0.05  | 0.21
            wide priors           | 3/20 9/20 0/5                      | 0    | 1000 | half-normal | 50    | 0.1
            """)
    void bhm(String name, String counts, double muMean, double muSd, String prior, double scale, double rate) {
        Counts data = Trials.counts(counts);
        MethodSpec method = Hierarchical.byQuadrature(
                Hierarchical.bhmHalfNormal(muMean, muSd, scale).with("sd_prior", prior));
        BruteForce plain = new BruteForce(data, List.of(0.0, 0.0, 0.0), List.of(1.0, 1.0, 1.0), muMean, muSd);
        double expected = prior.equals("uniform")
                ? plain.survival(rate, sigma -> 1, 1e-8, scale)
                : plain.survival(rate, sigma -> Math.exp(-0.5 * sigma * sigma / (scale * scale)), 1e-8, 8 * scale);
        assertThat(expected).isBetween(0.01, 0.99);
        assertThat(Trials.fit(method, counts).posterior(0).survival(rate)).isCloseTo(expected, within(TOLERANCE));
    }

    @Test
    void unequalNullRatesWithOffsets() {
        double[] nullRates = {0.05, 0.2, 0.6};
        Counts data = Trials.counts("3/40 70/300 8/12");
        List<Double> offsets = DoubleStream.of(nullRates).mapToObj(Logit::of).toList();
        double expected =
                new BruteForce(data, offsets, List.of(1.0, 1.0, 1.0), 0, 10).survival(0.05, sigma -> 1, 1e-7, 100);
        Fit fit = Trials.integrated("bhm")
                .with("offset", "null_rate")
                .model(Trials.withNullRates(nullRates))
                .fit(data);
        assertThat(fit.posterior(0).survival(0.05)).isCloseTo(expected, within(TOLERANCE));
    }

    @Test
    void bchmWithALenderFromAnotherCluster() {
        String counts = "3/25 3/25 20/25";
        double expected = new BruteForce(
                        Trials.counts(counts), List.of(0.0, 0.0, 0.0), List.of(1.0, 1.0, 0.3), Logit.of(0.15), 10)
                .survival(0.15, sigma -> Math.exp(-101 * Math.log(sigma) - 10 / (sigma * sigma)), 0.2, 50);
        Fit fit = Trials.fit(Trials.integrated("bchm").with("min_similarity", 0.3), counts);
        assertThat(fit.posterior(0).survival(0.15)).isCloseTo(expected, within(TOLERANCE));
    }
}
