package dev.basketry.engine.tally;

import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Truth;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a calibration holds: one kind of error, in some scenarios, to a limit for each basket. Alpha counts on no stop for toxicity.
 *
 * @param isCap whether it is the cap on each basket's error in every scenario, and not alpha
 */
public record ErrorLimit(ErrorRate error, List<Truth> scenarios, List<Double> limits, boolean isCap) {
    public static ErrorLimit alpha(Study study) {
        return new ErrorLimit(
                study.error(),
                Truth.ofCalibration(study.withoutToxicity()),
                IntStream.range(0, study.baskets().size())
                        .mapToObj(study::alpha)
                        .toList(),
                false);
    }

    /** Of scenarios that differ only by which of some interchangeable baskets is which, one stands for all. */
    public static Optional<ErrorLimit> cap(Study study, Symmetry symmetry) {
        int baskets = study.baskets().size();
        Set<Map<List<Object>, Long>> seen = new HashSet<>();
        return study.bwerMax().stream()
                .mapToObj(cap -> new ErrorLimit(
                        ErrorRate.BWER,
                        Truth.all(study).stream()
                                .filter(truth -> truth.nulls() > 0)
                                .filter(truth -> seen.add(IntStream.range(0, baskets)
                                        .mapToObj(i -> List.<Object>of(
                                                symmetry.leader(i),
                                                truth.cohorts().get(i)))
                                        .collect(Collectors.groupingBy(basket -> basket, Collectors.counting()))))
                                .toList(),
                        Collections.nCopies(baskets, cap),
                        true))
                .findFirst();
    }

    public double lowest() {
        return Collections.min(limits);
    }
}
