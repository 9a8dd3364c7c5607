package dev.basketry.methods.averaging.activity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.math.Logit;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.plugin.Memo;
import dev.basketry.methods.averaging.ModelAveraging;
import dev.basketry.methods.averaging.Trials;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActivityTest {
    @ParameterizedTest
    @CsvSource({
        "3/10, 0.33",
        "8/19 0/10 1/26 1/8 6/14 2/7, 0.33",
        "0/10 7/7 1/1 0/30, 0",
        "21900/100000 21880/100000 0/100000 100000/100000, 0.9",
        "11890/100000 31890/100000, 1"
    })
    void simonMatchesAListOfAllPatterns(String text, double homogeneity) {
        Counts data = Trials.counts(text);
        int size = data.baskets();
        double[] posterior = Trials.normalised(IntStream.range(0, 1 << size).mapToDouble(pattern -> {
            int ones = Integer.bitCount(pattern);
            double log = Math.log((1 - homogeneity) * Math.pow(0.4, ones) * Math.pow(0.6, size - ones)
                    + homogeneity * ((ones == 0 ? 0.6 : 0) + (ones == size ? 0.4 : 0)));
            for (int i = 0; i < size; i++) {
                double rate = ((pattern >> i) & 1) == 1 ? 0.3 : 0.15;
                log += data.responses(i) * Math.log(rate) + data.failures(i) * Math.log(1 - rate);
            }
            return log;
        }));
        Fit fit = Trials.fit(ModelAveraging.simon(homogeneity, 0.4), data);
        for (int i = 0; i < size; i++) {
            double active = 0;
            for (int pattern = 0; pattern < posterior.length; pattern++) {
                active += posterior[pattern] * ((pattern >> i) & 1);
            }
            assertThat(fit.posterior(i).survival(0.15)).isCloseTo(active, within(1e-9));
            assertThat(fit.posterior(i).mean()).isCloseTo(0.15 + 0.15 * active, within(1e-9));
            assertThat(fit.posterior(i).quantile(0.5)).isEqualTo(active > 0.5 ? 0.3 : 0.15);
        }
    }

    @Test
    void simonNeedsTargetRates() {
        assertThatThrownBy(() -> ModelAveraging.simon(0.33, 0.5).model(Basket.listOf(0.15, "A", "B")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("target_rate");
    }

    /** The figures come from an independent implementation. */
    @Test
    void robotsMomentsAreRight() {
        double[][] moments = new DirichletPatterns.Moments().compute();
        assertThat(IntStream.rangeClosed(0, 4).mapToDouble(a -> moments[a][0]).toArray())
                .containsExactly(new double[] {1, 0.5, 0.3199050233, 0.2298575349, 0.1774988533}, within(2e-10));
    }

    @Test
    void robotsPatternsMatchAListOfAllPartitions() {
        Memo memo = Memo.create();
        double[][] moments = memo.get(new DirichletPatterns.Moments());
        double[] logs = new DirichletPatterns(0.7, 5, memo).compute();
        for (int ones = 0; ones <= 5; ones++) {
            double sum = 0;
            for (List<Integer> blocks : Trials.partitions(5)) {
                double product = 1 / (0.7 * 1.7 * 2.7 * 3.7 * 4.7);
                for (int block : blocks) {
                    int size = Integer.bitCount(block);
                    int active = Integer.bitCount(block & ((1 << ones) - 1));
                    product *= 0.7 * Math.exp(LogGamma.value(size)) * moments[active][size - active];
                }
                sum += product;
            }
            assertThat(logs[ones]).isCloseTo(Math.log(sum), within(1e-12));
        }
    }

    @Test
    void patternPriorsSumToOne() {
        Memo memo = Memo.create();
        for (Memo.Key<double[]> prior : List.<Memo.Key<double[]>>of(
                new DirichletPatterns(1e-300, 50, memo),
                new DirichletPatterns(2, 50, memo),
                new DirichletPatterns(1e300, 50, memo),
                new ProbitPatterns(0.5, 0, 50),
                new ProbitPatterns(-30, 1e4, 50),
                new ProbitPatterns(1e4, 3, 50))) {
            double[] logs = prior.compute();
            assertThat(Arrays.stream(logs)).allMatch(Double::isFinite);
            assertThat(IntStream.rangeClosed(0, 50)
                            .mapToDouble(k -> Math.exp(logs[k] + CombinatoricsUtils.binomialCoefficientLog(50, k)))
                            .sum())
                    .as("%s", prior)
                    .isCloseTo(1, within(1e-9));
        }
    }

    /** With equal variances and mean 0, the chance of activity is uniform. */
    @Test
    void mucesPatternsMatchAClosedForm() {
        double[] logs = new ProbitPatterns(0, 1, 12).compute();
        for (int k = 0; k <= 12; k++) {
            assertThat(logs[k]).isCloseTo(LogBeta.value(k + 1, 12 - k + 1), within(1e-11));
        }
    }

    /**
     * From 500,000 draws of JAGS 4.3.1, which was given the hierarchy itself: a shared normal term, a latent score for
     * each basket, and a half-Cauchy distance from logit p0 on the score's side. The tolerances are four times the
     * largest Monte Carlo error of each figure.
     */
    @ParameterizedTest
    @CsvSource({
        "2.5, 0, 1, 2, 0.9968 0.5348 0.3007 0.8984 0.9987 0.4884, 0.7260 0.2551 0.0065 0.9867 0.9944 0.0470, 0.3882 0.2521 0.0397 0.5236 0.9174 0.1500",
        "1, -0.7, 3, 0.5, 0.9968 0.7864 0.7192 0.9466 0.9976 0.7720, 0.6016 0.3478 0.0064 0.9943 0.9797 0.0477, 0.3475 0.2805 0.0719 0.5168 0.8599 0.1820"
    })
    void muceAgreesWithJags(
            double scale, double mean, double shared, double own, String q, String above, String means) {
        double[] nullRates = {0.1, 0.25, 0.05, 0.4, 0.2, 0.15};
        Fit fit = MethodSpec.of(new MuceMethod())
                .with(MuceMethod.SCALE, scale)
                .with(MuceMethod.MEAN, mean)
                .with(MuceMethod.SHARED_VARIANCE, shared)
                .with(MuceMethod.OWN_VARIANCE, own)
                .model(Arrays.stream(nullRates)
                        .mapToObj(rate -> Basket.of("B", rate))
                        .toList())
                .fit(Trials.counts("5/12 7/30 0/7 11/21 3/3 2/16"));
        assertFigures(i -> fit.posterior(i).survival(nullRates[i]), q, 4 * 0.0022);
        assertFigures(i -> fit.posterior(i).survival(0.3), above, 4 * 0.0012);
        assertFigures(i -> fit.posterior(i).mean(), means, 4 * 0.0006);
    }

    private static void assertFigures(IntToDoubleFunction found, String expected, double tolerance) {
        double[] figures = Arrays.stream(expected.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(IntStream.range(0, figures.length).mapToDouble(found).toArray())
                .containsExactly(figures, within(tolerance));
    }

    @ParameterizedTest
    @CsvSource({"0, 10", "3, 7", "7, 0", "0, 100000", "15100, 84900", "30000, 70000", "100000, 0"})
    void sidesMatchAFineGrid(int responses, int failures) {
        for (boolean upper : new boolean[] {false, true}) {
            assertMatchesGrid(
                    new CauchySide(2.5, responses, failures, 0.15, upper),
                    logit -> Math.log(2.5 / (6.25 + Math.pow(logit - Logit.of(0.15), 2))),
                    responses,
                    failures,
                    upper);
            Beta prior = new Beta(0.5, 0.5);
            double constant = Logs.betaTail(prior, 0.15, upper) + LogBeta.value(0.5 + responses, 0.5 + failures);
            assertMatchesGrid(
                    new BetaSide(prior, responses, failures, 0.15, upper),
                    logit -> (Logit.toLogRate(logit) + Logit.toLogRate(-logit)) / 2 - constant,
                    responses,
                    failures,
                    upper);
        }
    }

    /** The trapezoid rule on the log of the distance from the null rate's log-odds. */
    private static void assertMatchesGrid(
            Sides.Side side, DoubleUnaryOperator logPrior, int responses, int failures, boolean upper) {
        double step = 1.0 / 1024;
        double[] logDistances = IntStream.range(-40 * 1024, 25 * 1024)
                .mapToDouble(k -> (k + 0.5) * step)
                .toArray();
        DoubleUnaryOperator toLogit = u -> Logit.of(0.15) + (upper ? 1 : -1) * Math.exp(u);
        double[] logs = Arrays.stream(logDistances)
                .map(u -> {
                    double logit = toLogit.applyAsDouble(u);
                    return u
                            + logPrior.applyAsDouble(logit)
                            + responses * Logit.toLogRate(logit)
                            + failures * Logit.toLogRate(-logit);
                })
                .toArray();
        double[] shares = Trials.normalised(Arrays.stream(logs));
        double mean = 0;
        double beyond = 0;
        int top = 0;
        for (int k = 0; k < logs.length; k++) {
            mean += shares[k] * Logit.toRate(toLogit.applyAsDouble(logDistances[k]));
            beyond += logDistances[k] > -1 ? shares[k] : 0;
            top = logs[k] > logs[top] ? k : top;
        }
        assertThat(side.logLikelihood()).isCloseTo(logs[top] + Math.log(step / shares[top]), within(1e-8));
        assertThat(side.mean()).isCloseTo(mean, within(1e-9));
        assertThat(side.beyond(Logit.toRate(toLogit.applyAsDouble(-1)))).isCloseTo(beyond, within(1e-6));
    }
}
