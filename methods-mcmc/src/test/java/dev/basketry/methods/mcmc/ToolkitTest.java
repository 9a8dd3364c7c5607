package dev.basketry.methods.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.Counts;
import dev.basketry.core.Posterior;
import dev.basketry.core.math.Logit;
import dev.basketry.core.method.Diagnostics;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Arguments;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.methods.mcmc.toolkit.NormalHierarchy;
import dev.basketry.methods.mcmc.toolkit.SampledModel;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a model of one's own gets from the toolkit. */
class ToolkitTest {
    private static final Counts DATA = Trials.counts("5/19 0/10 9/26");
    private static final Context CONTEXT = Context.of(
            Trials.baskets(3),
            Arguments.of(SampledModel.declare(Descriptor.of("mine", "Mine")).parameters(), Map.of()));
    private static final NormalHierarchy HIERARCHY = NormalHierarchy.of(CONTEXT, 0, 10, i -> 0);
    private static final BruteForce PLAIN = new BruteForce(DATA, List.of(0.0, 0.0, 0.0), List.of(1.0, 1.0, 1.0), 0, 10);

    private static Model sampled(int parameters, ToDoubleFunction<double[]> density) {
        return new SampledModel(CONTEXT, parameters) {
            @Override
            protected double logDensity(double[] x, Counts data) {
                return density.applyAsDouble(x);
            }

            @Override
            protected double logOdds(double[] x, int basket) {
                return x[0];
            }
        };
    }

    @Test
    void aStatedPriorOfSigmaIsIntegrated() {
        List<DoubleUnaryOperator> logDensities =
                List.of(sigma -> 7 - 2 * sigma, sigma -> -Math.log(sigma) - 50 * Math.pow(Math.log(sigma / 0.6), 2));
        for (DoubleUnaryOperator logDensity : logDensities) {
            assertThat(HIERARCHY.withSdPrior(logDensity).fit(DATA).posterior(0).survival(0.15))
                    .isCloseTo(
                            PLAIN.survival(0.15, sigma -> Math.exp(logDensity.applyAsDouble(sigma)), 1e-8, 30),
                            within(1e-5));
        }
        assertThatThrownBy(() -> HIERARCHY.withSdPrior(sigma -> 0).fit(DATA)).hasMessageContaining("proper density");
    }

    /** With a prior this narrow, the model is that of a fixed sigma, wherever that lies between two nodes. */
    @Test
    void aNarrowPriorOfSigmaIsResolved() {
        for (double centre : new double[] {0.4, 0.45, 0.5, 0.55}) {
            Model narrow = HIERARCHY.withSdPrior(sigma -> -Math.pow(Math.log(sigma / centre) / 0.004, 2) / 2);
            Model fixed = HIERARCHY.withSd(data -> centre);
            assertThat(narrow.fit(DATA).posterior(1).survival(0.15))
                    .isCloseTo(fixed.fit(DATA).posterior(1).survival(0.15), within(1e-4));
        }
    }

    @Test
    void aPriorOfSigmaWithAJumpIsRefused() {
        for (double beyond : new double[] {-1, Double.NEGATIVE_INFINITY}) {
            Model model = HIERARCHY.withSdPrior(sigma -> sigma < 1.1 ? 0 : beyond - sigma);
            assertThatThrownBy(() -> model.fit(DATA)).hasMessageContaining("has a jump");
        }
    }

    @Test
    void aRefusalNamesNoParameterThatTheModelLacks() {
        Model model = NormalHierarchy.of(
                        Context.of(Trials.baskets(60), Arguments.of(List.of(), Map.of())), 0, 10, i -> 0)
                .withSdPrior(sigma -> -sigma);
        assertThatThrownBy(() -> model.fit(Trials.counts("30000/100000 ".repeat(60))))
                .hasMessageContaining("another method")
                .hasMessageNotContaining("inference");
    }

    @Test
    void aSigmaBetweenTheRungsGivesTheFitAtThatSigma() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 600; trial++) {
            double sigma = Math.exp(random.nextDouble(-4, 4.6));
            int[] n = random.ints(3, 1, trial % 3 == 0 ? 400 : 30).toArray();
            Counts data = Counts.of(
                    n,
                    IntStream.of(n)
                            .map(size -> (int) (Math.pow(random.nextDouble(), 2) * (size + 1)))
                            .toArray());
            Posterior found = HIERARCHY.withSd(any -> sigma).fit(data).posterior(0);
            Posterior expected = Trials.integrated("bhm")
                    .with("sd_prior", "fixed")
                    .with("sd_scale", sigma)
                    .model(Trials.baskets(3))
                    .fit(data)
                    .posterior(0);
            assertThat(found.survival(0.15))
                    .as("%s at %s", data, sigma)
                    .isCloseTo(expected.survival(0.15), within(1e-4));
            assertThat(found.mean()).as("%s at %s", data, sigma).isCloseTo(expected.mean(), within(1e-4));
        }
    }

    @Test
    void theSamplerFindsTheHierarchicalPosterior() {
        Fit fit = new SampledModel(CONTEXT, 5) {
            @Override
            protected double logDensity(double[] x, Counts data) {
                double squares = x[0] * x[0] / 100 + Math.exp(2 * x[1]) + x[2] * x[2] + x[3] * x[3] + x[4] * x[4];
                return x[1] - squares / 2 + logLikelihood(x, data);
            }

            @Override
            protected double logOdds(double[] x, int basket) {
                return x[0] + Math.exp(x[1]) * x[2 + basket];
            }
        }.fit(DATA);
        Fit exact = HIERARCHY.withSdPrior(sigma -> -sigma * sigma / 2).fit(DATA);
        for (int i = 0; i < 3; i++) {
            Diagnostics diagnostics = fit.diagnostics(i).orElseThrow();
            assertThat(diagnostics.isPoor()).isFalse();
            assertThat(fit.posterior(i).survival(0.15))
                    .isCloseTo(exact.posterior(i).survival(0.15), within(4 * diagnostics.monteCarloError()));
        }
    }

    /** Steps along the axes alone would give a few dozen effective draws on this ridge. */
    @Test
    void theSamplerLearnsACorrelation() {
        Fit fit = sampled(2, x -> -x[0] * x[0] / 2 - 200 * Math.pow(x[1] - x[0], 2))
                .fit(DATA);
        assertThat(fit.diagnostics(0).orElseThrow().isPoor()).isFalse();
        assertThat(fit.posterior(0).survival(Logit.toRate(1))).isCloseTo(0.1587, within(0.04));
    }

    @Test
    void mistakesNameTheRemedy() {
        assertThatThrownBy(() -> sampled(1, x -> Double.NaN).fit(DATA)).hasMessageContaining("log density is NaN at [");
        assertThatThrownBy(() -> sampled(1, x -> Double.NEGATIVE_INFINITY).fit(DATA))
                .hasMessageContaining("log or logit scale");
        assertThatThrownBy(() -> HIERARCHY.withSd(data -> 0).fit(DATA)).hasMessageContaining("its sigma is 0.0");
    }

    @Test
    void aCancelledChainStops() {
        Model model = sampled(1, x -> {
            Thread.currentThread().interrupt();
            return -x[0] * x[0];
        });
        try {
            assertThatThrownBy(() -> model.fit(DATA)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
