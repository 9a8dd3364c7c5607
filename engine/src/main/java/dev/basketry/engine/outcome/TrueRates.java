package dev.basketry.engine.outcome;

import dev.basketry.core.Basket;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The true rates of one scenario.
 *
 * @param rates a rate for each basket
 * @param nullBaskets a bit for each basket whose rate is at most its null rate
 */
public record TrueRates(List<Double> rates, long nullBaskets) {
    public static TrueRates of(Scenario scenario, List<Basket> baskets) {
        return new TrueRates(
                scenario.rates(),
                IntStream.range(0, baskets.size())
                        .filter(i -> scenario.isNull(i, baskets))
                        .mapToLong(i -> 1L << i)
                        .sum());
    }

    /** The global null, then the chosen scenarios of a study, each set of rates once. */
    public static List<TrueRates> of(Study study, Predicate<Scenario> chosen) {
        return Stream.concat(
                        Stream.of(Scenario.globalNull(study.baskets())),
                        study.scenarios().stream().filter(chosen))
                .map(scenario -> of(scenario, study.baskets()))
                .distinct()
                .toList();
    }

    /** The rates under which a calibration must hold its error. */
    public static List<TrueRates> ofCalibration(Study study) {
        return of(study, scenario -> isCalibratedIn(study, scenario)).stream()
                .filter(rates -> rates.nulls() > 0)
                .toList();
    }

    /** Whether the study's calibration names a scenario. */
    public static boolean isCalibratedIn(Study study, Scenario scenario) {
        return study.calibration()
                .filter(given -> given.scenarios().contains(scenario.name()))
                .isPresent();
    }

    public boolean isNull(int basket) {
        return (nullBaskets >>> basket & 1) != 0;
    }

    public int nulls() {
        return Long.bitCount(nullBaskets);
    }
}
