package dev.basketry.engine.trial;

import dev.basketry.core.Basket;
import dev.basketry.engine.study.Cohort;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One scenario, as the engine reads it.
 *
 * @param cohorts where the data come from
 * @param nullBaskets a bit for each hypothesis that is false, so that to accept it is a type I error
 */
public record Truth(List<Cohort> cohorts, long nullBaskets) {
    public static Truth of(Scenario scenario, Study study) {
        List<Basket> baskets = study.baskets();
        return new Truth(
                study.cohorts(scenario),
                IntStream.range(0, baskets.size())
                        .filter(i -> scenario.isNull(i, baskets))
                        .mapToLong(i -> 1L << i)
                        .sum());
    }

    /** The global null, then the chosen scenarios of a study, each set of rates once. */
    public static List<Truth> of(Study study, Predicate<Scenario> chosen) {
        return Stream.concat(
                        Stream.of(Scenario.globalNull(study.baskets())),
                        study.scenarios().stream().filter(chosen))
                .map(scenario -> of(scenario, study))
                .distinct()
                .toList();
    }

    /** The global null, then every scenario of a study. */
    public static List<Truth> all(Study study) {
        return of(study, scenario -> true);
    }

    /** The rates under which a calibration must hold its error. */
    public static List<Truth> ofCalibration(Study study) {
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
