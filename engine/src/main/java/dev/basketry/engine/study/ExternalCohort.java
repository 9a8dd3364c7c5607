package dev.basketry.engine.study;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.math.Logit;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Patients from outside the trial, who only lend. A method sees them as one more complete basket, with the default prior of
 * their null rate. They have no verdict, are in no metric, and are the same in every scenario and in calibration.
 *
 * @param name its name, which no basket has
 * @param patients its n
 * @param responses its y
 * @param nullRate the rate of no interest in its population; it may be left out where the study has just one
 */
public record ExternalCohort(String name, int patients, int responses, OptionalDouble nullRate) {
    /** The most external cohorts in a study. */
    public static final int MAX_COHORTS = 20;

    /** Checks the name, the counts and the rate. */
    public ExternalCohort {
        if (name.isBlank()) {
            throw new InvalidInputException(Problem.of("a cohort has no name", "Give it one."));
        }
        if (patients < 1 || patients > Counts.MAX_PATIENTS) {
            throw new InvalidInputException(Problem.at(
                    "n", patients + " is out of range", "Give from 1 to " + Counts.MAX_PATIENTS + " patients."));
        }
        if (responses < 0 || responses > patients) {
            throw new InvalidInputException(Problem.at(
                    "responses",
                    responses + " responses cannot occur in " + patients + " patients",
                    "Give from 0 to " + patients + "."));
        }
        nullRate.ifPresent(rate -> Basket.of(name, rate));
    }

    /** A cohort at the study's one null rate. */
    public static ExternalCohort of(String name, int patients, int responses) {
        return new ExternalCohort(name, patients, responses, OptionalDouble.empty());
    }

    /**
     * As a method sees it beside these baskets. Some defaults need a target rate, which plays no other part: it has the mean odds
     * ratio of the baskets that share its null rate, or else of all.
     */
    Basket beside(List<Basket> baskets) {
        Basket own = Basket.of(name, nullRate.orElse(baskets.get(0).nullRate()));
        if (baskets.stream().anyMatch(basket -> basket.targetRate().isEmpty())) {
            return own;
        }
        List<Basket> alike = baskets.stream()
                .filter(basket -> basket.nullRate() == own.nullRate())
                .toList();
        if (alike.stream().map(Basket::targetRate).distinct().count() == 1) {
            return own.withTargetRate(alike.get(0).targetRate().orElseThrow());
        }
        double gain = (alike.isEmpty() ? baskets : alike)
                .stream()
                        .mapToDouble(
                                basket -> Logit.of(basket.targetRate().orElseThrow()) - Logit.of(basket.nullRate()))
                        .sorted()
                        .average()
                        .orElseThrow();
        return own.withTargetRate(Logit.toRate(Logit.of(own.nullRate()) + gain));
    }
}
