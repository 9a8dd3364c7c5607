package dev.basketry.engine.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One basket's chance of being called promising, at true rates of its own that rise in even steps from 0 to 1.
 *
 * @param othersNull with every other basket at its null rate
 * @param othersTarget with every other basket at its target rate; empty without target rates
 * @param allAlike with every other basket at the same rate as this one
 */
public record PowerCurve(List<Estimate> othersNull, Optional<List<Estimate>> othersTarget, List<Estimate> allAlike) {
    /** Copies the lists. */
    public PowerCurve {
        othersNull = List.copyOf(othersNull);
        othersTarget = othersTarget.map(List::copyOf);
        allAlike = List.copyOf(allAlike);
    }

    /** The rates of a curve of so many steps, each as a user would type it. */
    public static List<Double> rates(int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> (double) step / steps)
                .toList();
    }

    /** Its own true rates. */
    public List<Double> rates() {
        return rates(othersNull.size() - 1);
    }

    /** False if the figures come from simulated trials. */
    public boolean exact() {
        return othersNull.get(0).isExact();
    }
}
