package dev.basketry.engine.timeline;

import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.result.Summary;
import dev.basketry.engine.result.Timeline;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Truth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.InverseErfc;

/** Whether a method's error holds alpha in calendar time. */
final class AlphaCheck {
    private static final double FALSE_ALARMS = 0.025;

    /** An error, with the basket whose alpha limits it. */
    private record Held(Estimate error, int basket) {}

    private AlphaCheck() {}

    /** With {@code certain}, the cutoffs are known to hold alpha, and a simulated error can only scatter round it. */
    static Timeline.Overall overall(
            Study study, ScenarioResult globalNull, List<ScenarioResult> scenarios, boolean certain) {
        int errors = study.calibration().isEmpty()
                ? 0
                : study.error() == ErrorRate.BWER ? study.baskets().size() : 1;
        List<Held> held = Stream.concat(
                        Stream.of(globalNull),
                        scenarios.stream().filter(result -> Truth.isCalibratedIn(study, result.scenario())))
                .flatMap(result -> IntStream.range(0, errors)
                        .boxed()
                        .flatMap(i -> result.error(study.error(), i).map(error -> new Held(error, i)).stream()))
                .toList();
        // The highest of several errors is often two standard errors above its truth, so the test allows for their
        // number.
        double margin = Math.sqrt(2) * InverseErfc.value(2 * FALSE_ALARMS / Math.max(1, held.size()));
        // Where alphas differ, the highest error may be within its own while a lower one is not.
        Optional<Held> worst = held.stream()
                .max(Comparator.comparingDouble(each -> each.error().value() - study.alpha(each.basket())));
        boolean alphasDiffer = held.stream()
                        .mapToDouble(each -> study.alpha(each.basket()))
                        .distinct()
                        .count()
                > 1;
        return new Timeline.Overall(
                Summary.of(globalNull.fpr().orElseThrow(), scenarios),
                worst.map(Held::error),
                worst.filter(any -> alphasDiffer).stream()
                        .mapToInt(Held::basket)
                        .findFirst(),
                !certain && held.stream().anyMatch(each -> each.error().lower(margin) > study.alpha(each.basket())));
    }
}
