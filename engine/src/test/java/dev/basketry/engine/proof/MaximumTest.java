package dev.basketry.engine.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.basketry.engine.proof.Coefficients.Group;
import dev.basketry.engine.proof.Coefficients.Point;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The chance that just one of three patients responds in each of two like baskets is highest at rates of a third. */
class MaximumTest {
    private static final double HIGHEST = Math.pow(4.0 / 9, 2);

    private static Maximum after(double steps) {
        Multisets levels = new Multisets(4);
        double[] values = new double[levels.count(2)];
        values[levels.extensions(1)[levels.levels() + 1]] = 1;
        Maximum maximum = new Maximum(
                new Maximum.Aim(1e-6, Double.POSITIVE_INFINITY), new Steps(steps), new Point(0, List.of(0.0, 0.0)));
        maximum.include(budget -> new Coefficients(List.of(new Group(List.of(0, 1), levels, 0, 1, false)), values), 1);
        return maximum;
    }

    @Test
    void theBoundClosesOnAMaximumInsideTheBox() {
        Maximum maximum = after(1e9);
        assertThat(maximum.bound()).isBetween(HIGHEST, HIGHEST + 2e-6);
        assertThat(maximum.best().rates()).allMatch(rate -> Math.abs(rate - 1.0 / 3) < 0.002);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 100, 300, 700, 1000, 1500})
    void pastTheLimitOfWorkABoundIsLooseAndStillTrue(double steps) {
        Maximum maximum = after(steps);
        assertThat(maximum.bound()).isGreaterThan(HIGHEST + 1e-4);
        assertThat(maximum.best().value()).isLessThanOrEqualTo(HIGHEST);
    }
}
