package dev.basketry.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.basketry.core.math.Logit;
import java.util.SplittableRandom;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BetaTest {
    @Test
    void theTailAgreesWithTheLibraryAtAllShapes() {
        SplittableRandom random = new SplittableRandom(1);
        for (int k = 0; k < 200_000; k++) {
            double a = Math.exp(random.nextDouble(-4, 6.5));
            double b = k % 5 == 0 ? random.nextInt(1, 60) : Math.exp(random.nextDouble(-4, 6.5));
            double x = k % 2 == 0 ? random.nextDouble() : Logit.toRate(random.nextDouble(-11, 11));
            double expected = RegularizedBeta.complement(x, a, b);
            double actual = new Beta(a, b).survival(x);
            if (!(Math.abs(actual - expected) <= 1e-12 * expected + 1e-300)) {
                assertThat(actual).as("Beta(%s, %s) above %s", a, b, x).isEqualTo(expected);
            }
        }
    }

    @Test
    void quantilesKeepTheirPrecisionFarIntoTheTail() {
        // R 4.2: qbeta(c(0.025, 0.975), 0.15, 10.85)
        assertThat(new Beta(0.15, 10.85).quantile(0.025)).isCloseTo(1.26095466e-12, withinPercentage(1e-5));
        assertThat(new Beta(0.15, 10.85).quantile(0.975)).isCloseTo(0.114824101, within(1e-9));
        assertThat(new Beta(2, 3).quantile(0)).isZero();
        assertThat(new Beta(2, 3).quantile(1)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void badShapesAreRefused(double shape) {
        assertThatThrownBy(() -> new Beta(shape, 1)).isInstanceOf(IllegalArgumentException.class);
    }
}
