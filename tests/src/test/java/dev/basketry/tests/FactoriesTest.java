package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.design.DesignSpec;
import dev.basketry.core.design.Look;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.method.WeightMatrix;
import dev.basketry.designs.Designs;
import dev.basketry.engine.study.Study;
import dev.basketry.methods.localpp.PowerPriors;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The typed factories that only embedders call. */
class FactoriesTest {
    private static Schedule schedule(DesignSpec design) {
        return Study.builder(List.of(Basket.of("A", 0.1).withTargetRate(0.3)), design)
                .method("IM", PowerPriors.independent())
                .build()
                .plan()
                .schedules()
                .get(0);
    }

    /** Simon (1989), for rates of 0.1 and 0.3, alpha 0.05 and power 0.8. */
    @Test
    void simonsDesignsAreThePublishedOnes() {
        assertThat(schedule(Designs.simonOptimal(0.05, 0.8)))
                .isEqualTo(new Schedule(29, List.of(Look.futility(10, 1))));
        assertThat(schedule(Designs.simonMinimax(0.05, 0.8)))
                .isEqualTo(new Schedule(25, List.of(Look.futility(15, 1))));
    }

    @Test
    void aSymmetricWeightIsTheMeanOfTheTwoOneWayWeights() {
        List<Basket> baskets = Basket.listOf(0.15, "A", "B");
        Counts data = Counts.of(new int[] {26, 8}, new int[] {3, 3});
        WeightMatrix oneWay =
                PowerPriors.peb().model(baskets).fit(data).weights().orElseThrow();
        WeightMatrix both =
                PowerPriors.symmetricPeb().model(baskets).fit(data).weights().orElseThrow();
        assertThat(oneWay.weight(0, 1)).isNotEqualTo(oneWay.weight(1, 0));
        assertThat(both.weight(0, 1))
                .isEqualTo(both.weight(1, 0))
                .isCloseTo((oneWay.weight(0, 1) + oneWay.weight(1, 0)) / 2, within(1e-12));
    }
}
