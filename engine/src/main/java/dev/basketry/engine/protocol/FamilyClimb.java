package dev.basketry.engine.protocol;

import dev.basketry.engine.result.Protocol.WorstCase;
import dev.basketry.engine.run.Workers;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the highest chance of any false positive under a pairwise power prior. Making a basket active takes one chance
 * of an error away, and lifts the others. It climbs one basket's rate at a time, and measures the top on fresh trials.
 */
record FamilyClimb(OwnSimulation simulation, Workers workers) {

    private static final String SEARCH = "family, searched";
    private static final int TRIALS = 6000;
    private static final int SWEEPS = 2;
    private static final double USUAL_GAIN = 0.2;
    private static final List<Double> GAINS = List.of(0.0, 0.1, 0.15, USUAL_GAIN, 0.3, 0.4);

    WorstCase find() {
        int baskets = simulation.method().study().baskets().size();
        List<Double> rates = best(IntStream.rangeClosed(0, baskets / 2)
                .mapToObj(active -> IntStream.range(0, baskets)
                        .mapToObj(i -> rate(i, i < active ? USUAL_GAIN : 0))
                        .toList())
                .toList());
        for (int step = 0; step < SWEEPS * baskets; step++) {
            int basket = step % baskets;
            List<Double> from = rates;
            rates = best(GAINS.stream()
                    .map(gain -> IntStream.range(0, baskets)
                            .mapToObj(i -> i == basket ? rate(i, gain) : from.get(i))
                            .toList())
                    .toList());
        }
        return new WorstCase(simulation.familyError("family, measured", rates, simulation.trials(0.25)), rates);
    }

    private double rate(int basket, double gain) {
        double nullRate = simulation.method().study().baskets().get(basket).nullRate();
        return gain == 0 ? nullRate : Math.min(1, Math.round(100 * (nullRate + gain)) / 100.0);
    }

    private List<Double> best(List<List<Double>> candidates) {
        return Collections.max(
                        Workers.quiet(workers.threads())
                                .map(
                                        SEARCH,
                                        candidates.size(),
                                        k -> new WorstCase(
                                                simulation.familyError(SEARCH, candidates.get(k), TRIALS),
                                                candidates.get(k))),
                        Comparator.comparingDouble(worst -> worst.error().value()))
                .rates();
    }
}
