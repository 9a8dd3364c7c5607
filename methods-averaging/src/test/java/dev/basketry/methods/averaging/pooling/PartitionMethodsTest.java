package dev.basketry.methods.averaging.pooling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.WeightMatrix;
import dev.basketry.methods.averaging.ModelAveraging;
import dev.basketry.methods.averaging.Trials;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.LogBeta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** BMA and local-MEM against a list of all partitions. */
class PartitionMethodsTest {
    private static final Beta JEFFREYS = new Beta(0.5, 0.5);

    static Stream<Counts> trials() {
        return Stream.of(
                        "3/10",
                        "8/19 0/10 1/26 1/8 6/14 2/7",
                        "0/10 7/7 1/1 0/30",
                        "4/25 4/25 4/25 4/25 4/25",
                        "2/10 5/10 8/10",
                        "0/1 0/1 0/1 1/1 1/1 1/1 0/1",
                        "49700/100000 50000/100000 50300/100000 0/100000 100000/100000")
                .map(Trials::counts);
    }

    @ParameterizedTest
    @MethodSource("trials")
    void bmaMatchesTheDefinition(Counts data) {
        List<List<Integer>> partitions = Trials.partitions(data.baskets());
        double[] posterior = Trials.normalised(
                partitions.stream().mapToDouble(blocks -> 0.7 * blocks.size() + logLikelihood(data, blocks)));
        Fit fit = Trials.fit(ModelAveraging.bma(JEFFREYS, 0.7), data);
        for (int i = 0; i < data.baskets(); i++) {
            double q = 0;
            double mean = 0;
            double withFirst = 0;
            for (int k = 0; k < posterior.length; k++) {
                int block = blockOf(partitions.get(k), i);
                q += posterior[k] * pooled(data, block).survival(0.15);
                mean += posterior[k] * pooled(data, block).mean();
                withFirst += posterior[k] * (block & 1);
            }
            assertThat(fit.posterior(i).survival(0.15)).isCloseTo(q, within(1e-9));
            assertThat(fit.posterior(i).mean()).isCloseTo(mean, within(1e-9));
            assertThat(fit.weights().orElseThrow().weight(i, 0)).isCloseTo(withFirst, within(1e-9));
        }
    }

    @ParameterizedTest
    @MethodSource("trials")
    void localMemMatchesTheDefinition(Counts data) {
        List<List<Integer>> partitions = Trials.partitions(data.baskets());
        for (double delta : new double[] {-100, 0, 2, 4, 100}) {
            double[] posterior = Trials.normalised(partitions.stream()
                    .mapToDouble(blocks -> delta * Math.log(blocks.size()) + logLikelihood(data, blocks)));
            double best = Arrays.stream(posterior).max().orElseThrow();
            List<List<Integer>> tied = IntStream.range(0, posterior.length)
                    .filter(k -> posterior[k] >= best * (1 - 1e-9))
                    .mapToObj(partitions::get)
                    .toList();
            WeightMatrix weights =
                    Trials.fit(ModelAveraging.localMem(delta), data).weights().orElseThrow();
            for (int i = 0; i < data.baskets(); i++) {
                for (int j = 0; j < i; j++) {
                    double joined = 0;
                    for (List<Integer> blocks : tied) {
                        joined += blockOf(blocks, i) == blockOf(blocks, j) ? best / tied.size() : 0;
                    }
                    assertThat(weights.weight(i, j))
                            .isCloseTo(joined, within(1e-9))
                            .isEqualTo(weights.weight(j, i));
                }
            }
        }
    }

    @Test
    void aTieIsSharedEvenly() {
        WeightMatrix weights = Trials.fit(ModelAveraging.localMem(0), Trials.counts("5/20 10/20 15/20"))
                .weights()
                .orElseThrow();
        assertThat(weights.weight(1, 0)).isPositive().isCloseTo(weights.weight(1, 2), within(1e-12));
        assertThat(weights.weight(0, 2)).isZero();
    }

    @Test
    void fourteenBasketsFindTheirTwoClusters() {
        Counts data = Trials.counts("100/1000 500/1000 ".repeat(7).strip());
        for (MethodSpec method : List.of(ModelAveraging.localMem(0), ModelAveraging.bma(JEFFREYS, -3))) {
            WeightMatrix weights = Trials.fit(method, data).weights().orElseThrow();
            assertThat(weights.weight(0, 12)).isGreaterThan(0.05);
            assertThat(weights.weight(0, 13)).isLessThan(1e-12);
        }
    }

    @Test
    void refusesTooManyBaskets() {
        assertThatThrownBy(() -> ModelAveraging.localMem(2).model(Trials.baskets(70)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("at most 18 baskets");
    }

    private static int blockOf(List<Integer> blocks, int basket) {
        return blocks.stream()
                .filter(block -> ((block >> basket) & 1) == 1)
                .findAny()
                .orElseThrow();
    }

    private static Beta pooled(Counts data, int block) {
        Beta pooled = JEFFREYS;
        for (int j = 0; j < data.baskets(); j++) {
            pooled = ((block >> j) & 1) == 1 ? pooled.after(data.responses(j), data.failures(j)) : pooled;
        }
        return pooled;
    }

    private static double logLikelihood(Counts data, List<Integer> blocks) {
        return blocks.stream()
                .map(block -> pooled(data, block))
                .mapToDouble(beta -> LogBeta.value(beta.b1(), beta.b2()) - LogBeta.value(0.5, 0.5))
                .sum();
    }
}
