package dev.basketry.core.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartitionsTest {
    @ParameterizedTest
    @CsvSource({"0, 1", "1, 1", "2, 2", "3, 5", "5, 52", "10, 115975"})
    void equalWeightsCountThePartitions(int items, double bellNumber) {
        assertThat(Partitions.of(new double[1 << items]).logTotal()).isCloseTo(Math.log(bellNumber), within(1e-12));
    }

    @Test
    void matchesAListOfAllPartitions() {
        double[] logWeights = new SplittableRandom(1).doubles(64, -4, 4).toArray();
        logWeights[0b11] = Double.NEGATIVE_INFINITY;
        double total = 0;
        double[] withBlock = new double[64];
        double together = 0;
        for (List<Integer> blocks : partitionsOf(63)) {
            double weight = Math.exp(
                    blocks.stream().mapToDouble(block -> logWeights[block]).sum());
            total += weight;
            for (int block : blocks) {
                withBlock[block] += weight;
                together += (block & 0b10010) == 0b10010 ? weight : 0;
            }
        }
        Partitions partitions = Partitions.of(logWeights);
        assertThat(partitions.logTotal()).isCloseTo(Math.log(total), within(1e-12));
        for (int block = 0; block < 64; block++) {
            assertThat(partitions.probability(block)).isCloseTo(withBlock[block] / total, within(1e-12));
        }
        assertThat(partitions.together(1, 4)).isCloseTo(together / total, within(1e-12));
        assertThat(partitions.together(4, 4)).isEqualTo(1);
    }

    @Test
    void weightsFarOutsideTheRangeOfADoubleStayRight() {
        Partitions partitions = Partitions.of(new double[] {0, -50_000, -50_000, -100_000 + Math.log(3)});
        assertThat(partitions.together(0, 1)).isCloseTo(0.75, within(1e-10));
    }

    @Test
    void refusesWeightsThatMakeNoDistribution() {
        double never = Double.NEGATIVE_INFINITY;
        for (double[] logWeights : new double[][] {{}, {0, 0, 0}, {0, Double.NaN}, {0, 0, never, never}}) {
            assertThatThrownBy(() -> Partitions.of(logWeights)).isInstanceOf(IllegalArgumentException.class);
        }
    }

    private static List<List<Integer>> partitionsOf(int items) {
        if (items == 0) {
            return List.of(List.of());
        }
        return IntStream.rangeClosed(1, items)
                .filter(block -> (block & ~items) == 0 && (block & Integer.highestOneBit(items)) != 0)
                .boxed()
                .flatMap(block -> partitionsOf(items ^ block).stream()
                        .map(rest ->
                                Stream.concat(rest.stream(), Stream.of(block)).toList()))
                .toList();
    }
}
