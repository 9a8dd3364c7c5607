package dev.basketry.engine.result;

import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.design.Status;
import dev.basketry.engine.study.Cohort;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The most powerful test of each basket's own data that keeps its boundaries. It rejects for the highest final counts, and
 * randomises on the last, so that its size is just what is asked, or all that the boundaries leave.
 */
final class NoBorrowing {
    private final Study study;
    private final Map<List<Object>, List<Ending>> endings = new ConcurrentHashMap<>();

    private final Map<Scenario, List<Cohort>> cohorts = new ConcurrentHashMap<>();

    NoBorrowing(Study study) {
        this.study = study;
    }

    /** TPR-avg, at a size for each basket. Empty where a rule decides the looks, or no scenario has an active basket. */
    OptionalDouble meanPower(IntToDoubleFunction size) {
        if (study.plan().rule().isPresent()) {
            return OptionalDouble.empty();
        }
        return study.scenarios().stream()
                .flatMapToDouble(scenario -> IntStream.range(0, study.baskets().size())
                        .filter(i -> !scenario.isNull(i, study.baskets()))
                        .mapToDouble(i -> power(
                                i,
                                size.applyAsDouble(i),
                                cohorts.computeIfAbsent(scenario, study::cohorts)
                                        .get(i)))
                        .average()
                        .stream())
                .average();
    }

    /** The same at sizes that may be simulated. Its standard error is how far it moves as they all move by theirs. */
    Optional<Estimate> atErrors(IntFunction<Estimate> size) {
        double spread = meanPower(i -> size.apply(i).upper(1)).orElse(0)
                - meanPower(i -> size.apply(i).lower(1)).orElse(0);
        return meanPower(i -> size.apply(i).value()).stream()
                .mapToObj(power -> size.apply(0).with(power, spread / 2))
                .findFirst();
    }

    private double power(int basket, double size, Cohort cohort) {
        List<Ending> underNull =
                endings(basket, study.cohort(basket, study.baskets().get(basket).nullRate()));
        List<Ending> underRate = endings(basket, cohort);
        double left = size - stopsForEfficacy(underNull);
        double power = stopsForEfficacy(underRate);
        // Complete endings come last, by rising responses.
        for (int k = underNull.size() - 1;
                k >= 0 && left > 0 && underNull.get(k).status() == Status.COMPLETE;
                k--) {
            double chance = underNull.get(k).probability();
            power += (chance <= left ? 1 : left / chance) * underRate.get(k).probability();
            left -= chance;
        }
        return Math.min(1, power);
    }

    private static double stopsForEfficacy(List<Ending> endings) {
        return endings.stream()
                .filter(ending -> ending.status() == Status.EFFECTIVE)
                .mapToDouble(Ending::probability)
                .sum();
    }

    private List<Ending> endings(int basket, Cohort cohort) {
        Schedule schedule = study.plan().schedules().get(basket);
        return endings.computeIfAbsent(List.of(schedule, cohort), key -> cohort.endings(schedule));
    }
}
