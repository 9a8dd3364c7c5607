package dev.basketry.engine.protocol;

import dev.basketry.core.Basket;
import dev.basketry.engine.fit.OwnVerdicts;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.outcome.InverseCdf;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.PowerCurve;
import dev.basketry.engine.run.Simulator;
import dev.basketry.engine.run.Streams;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.study.EngineSettings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Simulates the other baskets, and sums over one basket's own count, for a pairwise power prior at typed cutoffs. */
final class OwnSimulation {

    private static final int TRIALS_PER_BLOCK = 4096;
    private static final int MOST_TRIALS = 200_000;
    private static final int CURVE_STEPS = 100;
    private static final double CURVE_VARIANCE = 0.003;

    private final StudyMethod method;
    private final Space space;
    private final OwnVerdicts verdicts;

    OwnSimulation(StudyMethod method) {
        this.method = method;
        space = method.space();
        verdicts = new OwnVerdicts(
                method,
                space,
                method.candidate().cutoffs().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
    }

    StudyMethod method() {
        return method;
    }

    OwnVerdicts verdicts() {
        return verdicts;
    }

    double[] chances(int basket, double rate) {
        return space.cells(basket).probabilities(method.study().cohort(basket, rate));
    }

    /** Each trial's cells. Those of one purpose come from the same uniform numbers at any rates. */
    void forEachTrial(String purpose, List<Double> rates, int trials, Consumer<int[]> trial) {
        InverseCdf[] draws = IntStream.range(0, rates.size())
                .mapToObj(i -> new InverseCdf(chances(i, rates.get(i))))
                .toArray(InverseCdf[]::new);
        Simulator simulator = new Simulator(
                Streams.key(method.study().engine().seed(), purpose, List.of()), trials, TRIALS_PER_BLOCK);
        int[] cells = new int[draws.length];
        for (int block = 0; block < simulator.blocks(); block++) {
            simulator.run(block, uniform -> {
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = draws[i].draw(uniform.getAsDouble());
                }
                trial.accept(cells);
            });
        }
    }

    /** A basket's chance of being promising at each of some rates of its own, with the others at these. */
    List<Estimate> rejection(String purpose, int basket, List<Double> ownRates, List<Double> rates, int trials) {
        int[] inDoubt = verdicts.inDoubt(basket);
        // Few sets of counts ever pass together, so each is weighed once.
        Map<BitSet, int[]> passing = new LinkedHashMap<>();
        forEachTrial(purpose, rates, trials, cells -> {
            int patients = verdicts.kernel().patients(cells);
            BitSet passes = new BitSet(inDoubt.length);
            for (int k = 0; k < inDoubt.length; k++) {
                passes.set(k, verdicts.passes(basket, k, cells, patients));
            }
            passing.computeIfAbsent(passes, first -> new int[1])[0]++;
        });
        return ownRates.stream()
                .map(rate -> {
                    double[] chances = chances(basket, rate);
                    double sure = verdicts.sure(basket, chances);
                    double sum = 0;
                    double squares = 0;
                    for (Map.Entry<BitSet, int[]> set : passing.entrySet()) {
                        double chance = sure
                                + set.getKey().stream()
                                        .mapToDouble(k -> chances[inDoubt[k]])
                                        .sum();
                        sum += set.getValue()[0] * Math.min(1, chance);
                        squares += set.getValue()[0] * chance * chance;
                    }
                    return Estimate.mean(sum, squares, trials);
                })
                .toList();
    }

    /** The chance of any false positive at these rates. */
    Estimate familyError(String purpose, List<Double> rates, int trials) {
        int[] nulls = IntStream.range(0, rates.size())
                .filter(i -> rates.get(i) <= method.study().baskets().get(i).nullRate())
                .toArray();
        int[] errors = {0};
        forEachTrial(purpose, rates, trials, cells -> {
            int patients = verdicts.kernel().patients(cells);
            int k = 0;
            while (k < nulls.length && !verdicts.isPromising(nulls[k], cells, patients)) {
                k++;
            }
            errors[0] += k < nulls.length ? 1 : 0;
        });
        return Estimate.proportion((double) errors[0] / trials, trials);
    }

    /** The trials that bring a chance to the study's precision, or else the study's own. */
    int trials(double variance) {
        EngineSettings settings = method.study().engine();
        return settings.precision().stream()
                .mapToInt(error -> (int) Math.max(1000, Math.min(MOST_TRIALS, variance / (error * error))))
                .findFirst()
                .orElse(Math.min(MOST_TRIALS, settings.trials()));
    }

    /** A power curve for each basket. */
    List<PowerCurve> curves(Workers workers) {
        List<Basket> baskets = method.study().baskets();
        List<Double> rates = PowerCurve.rates(CURVE_STEPS);
        int trials = trials(CURVE_VARIANCE);
        int[] leaders = method.symmetry().leaders();
        List<PowerCurve> ofLeaders =
                workers.map("power curves of " + method.candidate().label(), leaders.length, k -> {
                    Function<List<Double>, List<Estimate>> beside =
                            others -> rejection("curves", leaders[k], rates, others, trials);
                    return new PowerCurve(
                            beside.apply(baskets.stream().map(Basket::nullRate).toList()),
                            Optional.of(baskets)
                                    .filter(all -> all.stream()
                                            .allMatch(basket ->
                                                    basket.targetRate().isPresent()))
                                    .map(all -> beside.apply(all.stream()
                                            .map(basket -> basket.targetRate().orElseThrow())
                                            .toList())),
                            rates.stream()
                                    .map(rate -> rejection(
                                                    "curves",
                                                    leaders[k],
                                                    List.of(rate),
                                                    Collections.nCopies(baskets.size(), rate),
                                                    trials / 6 + 1)
                                            .get(0))
                                    .toList());
                });
        return IntStream.range(0, baskets.size())
                .mapToObj(i -> ofLeaders.get(
                        Arrays.binarySearch(leaders, method.symmetry().leader(i))))
                .toList();
    }
}
