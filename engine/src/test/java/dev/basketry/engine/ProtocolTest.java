package dev.basketry.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.Counts;
import dev.basketry.core.design.DesignSpec;
import dev.basketry.core.design.Status;
import dev.basketry.core.method.Model;
import dev.basketry.designs.Designs;
import dev.basketry.engine.NaiveTrial.End;
import dev.basketry.engine.result.DecisionTable;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.study.Study;
import dev.basketry.methods.localpp.LocalPowerPrior;
import dev.basketry.methods.localpp.PowerPriors;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The command {@code plan}, against a naive enumeration. */
class ProtocolTest {
    private static double rejection(Study study, List<Double> rates, int basket, double cutoff) {
        return NaiveTrial.mean(NaiveTrial.ends(study, rates), end -> end.q().get(basket) > cutoff ? 1 : 0);
    }

    @ParameterizedTest
    @MethodSource("dev.basketry.engine.Studies#named")
    void decisionsAndWorstCasesMatch(Study study) {
        Protocol.Method method = Engine.create().plan(study).methods().get(0);
        assertThat(method.exhaustive()).isTrue();
        List<End> ends = NaiveTrial.ends(study, Collections.nCopies(4, 0.5));
        for (int basket : List.of(1, 3)) {
            double cutoff = method.result().cutoffs().values().get(basket);
            Map<Integer, Set<Boolean>> verdicts = ends.stream()
                    .filter(end -> end.statuses().get(basket) == Status.COMPLETE)
                    .collect(Collectors.groupingBy(
                            end -> end.data().responses(basket),
                            TreeMap::new,
                            Collectors.mapping(end -> end.q().get(basket) > cutoff, Collectors.toSet())));
            Function<Set<Boolean>, List<Integer>> counts = kind -> verdicts.keySet().stream()
                    .filter(y -> verdicts.get(y).equals(kind))
                    .toList();
            DecisionTable table = method.decisions().get(basket);
            assertThat(List.of(table.never(), table.depends(), table.always()))
                    .containsExactly(
                            counts.apply(Set.of(false)), counts.apply(Set.of(false, true)), counts.apply(Set.of(true)));

            Protocol.WorstCase worst = method.worstCases().get(basket);
            assertThat(worst.rates().get(basket)).isEqualTo(0.2);
            assertThat(worst.error().value()).isCloseTo(rejection(study, worst.rates(), basket, cutoff), within(1e-12));
            Map<Counts, Double> promising = ends.stream()
                    .filter(end -> end.q().get(basket) > cutoff)
                    .collect(Collectors.toMap(End::data, End::probability, Double::sum));
            SplittableRandom random = new SplittableRandom(basket);
            for (int k = 0; k < 300; k++) {
                double[] rates = IntStream.range(0, 4)
                        .mapToDouble(i -> i == basket ? 0.2 : random.nextInt(11) / 10.0)
                        .toArray();
                assertThat(promising.entrySet().stream()
                                .mapToDouble(end -> end.getValue() * likelihoodRatio(end.getKey(), rates))
                                .sum())
                        .isLessThanOrEqualTo(worst.error().value() + 1e-9);
            }
        }
    }

    /** Against rates of one half. */
    private static double likelihoodRatio(Counts data, double[] rates) {
        double ratio = 1;
        for (int i = 0; i < rates.length; i++) {
            ratio *= Math.pow(2 * rates[i], data.responses(i)) * Math.pow(2 - 2 * rates[i], data.failures(i));
        }
        return ratio;
    }

    @Test
    void overrulingFutilityIsTheFixedDesignAtTheSameCutoff() {
        for (DesignSpec design :
                List.of(Designs.futility(List.of(3), List.of(0)), Designs.posterior(List.of(3), 0.3, 1))) {
            Protocol.Method method = Engine.create()
                    .plan(Studies.base(design, 7, 7, 7, 7)
                            .method("M", LocalPowerPrior.peb(1, 0.4))
                            .build())
                    .methods()
                    .get(0);
            Study fixed = Studies.base(Designs.fixed(), 7, 7, 7, 7)
                    .method("M", LocalPowerPrior.peb(1, 0.4))
                    .build();
            assertThat(method.errors().get(0).futilityOverruled().value())
                    .isCloseTo(
                            rejection(
                                    fixed,
                                    Collections.nCopies(4, 0.2),
                                    0,
                                    method.result().cutoffs().values().get(0)),
                            within(1e-9));
        }
    }

    @Test
    void everyReversalIsReal() {
        Study study = Studies.base(Designs.fixed(), 9, 8, 9, 6)
                .method("M", PowerPriors.geb())
                .build();
        Protocol.Method method = Engine.create().plan(study).methods().get(0);
        Model model = PowerPriors.geb().model(study.baskets());
        assertThat(method.monotone()).contains(false);
        for (int i = 0; i < 4; i++) {
            for (DecisionTable.Reversal reversal : method.decisions().get(i).reversals()) {
                assertThat(method.result().cutoffs().values().get(i))
                        .isLessThan(model.fit(reversal.promising()).posterior(i).survival(0.2))
                        .isGreaterThanOrEqualTo(
                                model.fit(reversal.notPromising()).posterior(i).survival(0.2));
                assertThat(IntStream.range(0, 4))
                        .allMatch(j -> reversal.notPromising().responses(j)
                                >= reversal.promising().responses(j));
            }
        }
    }
}
