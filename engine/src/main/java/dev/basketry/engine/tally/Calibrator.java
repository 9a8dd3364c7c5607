package dev.basketry.engine.tally;

import dev.basketry.core.Cancellation;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.design.Ending;
import dev.basketry.engine.fit.SingleBaskets;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.outcome.Batch;
import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Truth;
import dev.basketry.engine.trial.Verdicts;
import dev.basketry.engine.work.Tally;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToIntBiFunction;

/**
 * Finds cutoffs from one tally on the grid of Q, with no sorting of outcomes. A q falls in bin b when it is above the
 * first b points of the grid, 0 among them, so the error at point k is the weight in the bins past k. There is a row of
 * bins for each error that must be held: one for each scenario, or under BWER for each kind of null basket in each.
 */
public final class Calibrator {
    /** The rows from this one on hold the steps of squares, where a trial adds chances and not verdicts. */
    private static final int SQUARES = Study.MAX_BASKETS * (Study.MAX_SCENARIOS + 1);

    private static final int PART_BITS = 16;
    private static final double NEAR = 1.5;
    private static final double CLEAR_OF_THE_GRID = 1e-3; // in steps

    private final Candidate candidate;
    private final Calibration calibration;
    private final Study study;
    private final Symmetry symmetry;
    private final ErrorLimit limit;
    private final List<Truth> scenarios;
    private final List<Integer> trials;
    private final int baskets;
    private final int steps;
    private final int[][] rowOf; // by scenario and basket

    /**
     * @param symmetry the method's, or a finer one for baskets that differ in more than the method can see
     * @param trials by scenario; 0 where weights are probabilities
     */
    public Calibrator(StudyMethod method, Symmetry symmetry, ErrorLimit limit, List<Integer> trials) {
        this.symmetry = symmetry;
        this.limit = limit;
        this.trials = trials;
        scenarios = limit.scenarios();
        candidate = method.candidate();
        study = method.study();
        calibration = study.calibration().orElseThrow();
        baskets = method.study().baskets().size();
        steps = BigInteger.TEN.pow(calibration.digits()).intValueExact();
        rowOf = new int[scenarios.size()][baskets];
        for (int s = 0; s < rowOf.length; s++) {
            Symmetry folded = symmetry.refinedBy(scenarios.get(s).cohorts());
            for (int i = 0; i < baskets; i++) {
                rowOf[s][i] = s * baskets + (limit.error() == ErrorRate.BWER ? folded.leader(i) : 0);
            }
        }
    }

    /** By the same comparison that gives verdicts, so that the error found here is the error at Q as printed. */
    private int bin(double q) {
        double scaled = q * steps;
        int below = (int) scaled;
        if (scaled - below > CLEAR_OF_THE_GRID && scaled - below < 1 - CLEAR_OF_THE_GRID && below < steps) {
            return below + 1;
        }
        int bin = (int) Math.max(0, Math.min(steps, scaled - 1));
        while (bin <= steps && Verdicts.isPromising(q, (double) bin / steps)) {
            bin++;
        }
        return bin;
    }

    private static long key(int row, int bin) {
        return (long) row << Integer.SIZE | bin;
    }

    private static long keyOfSquares(long key) {
        return key + key(SQUARES, 0);
    }

    public Recorder recorder() {
        return new Recorder();
    }

    /** Tallies the outcomes of one chunk. One thread uses it. */
    public final class Recorder {
        private final Tally tally = new Tally();
        private final int[] bins = new int[baskets];
        private final int[] slots = new int[baskets]; // by falling q

        private long[] parts = new long[64]; // of the trial in hand: its key, and its place among the chances
        private double[] chances = new double[parts.length];
        private int size;

        /** Records that a null basket has this score with this chance, given the others' counts in the trial in hand. */
        public void part(int scenario, int basket, double score, double chance) {
            int bin = chance > 0 ? bin(score) : 0;
            if (bin > 0) {
                if (size == parts.length) {
                    parts = Arrays.copyOf(parts, 2 * size);
                    chances = Arrays.copyOf(chances, 2 * size);
                }
                parts[size] = key(rowOf[scenario][basket], bin) << PART_BITS | size;
                chances[size++] = chance;
            }
        }

        /** Lowers Q past one part at a time, and adds the steps of the trial's error and of its square. */
        public void endTrial() {
            Arrays.sort(parts, 0, size);
            double error = 0;
            for (long row = -1; size > 0; ) {
                long key = parts[--size] >>> PART_BITS;
                double chance = chances[(int) (parts[size] & (1 << PART_BITS) - 1)];
                error = key >>> Integer.SIZE == row ? error : 0;
                row = key >>> Integer.SIZE;
                tally.add(key, chance);
                tally.add(keyOfSquares(key), chance * (2 * error + chance));
                error += chance;
            }
        }

        /** Records every outcome of one data set, given the score of each slot. */
        public void record(Batch batch, int dataSet, double[] values) {
            for (int slot = 0; slot < baskets; slot++) {
                bins[slot] = bin(values[slot]);
                int at = slot;
                for (; at > 0 && bins[slots[at - 1]] < bins[slot]; at--) {
                    slots[at] = slots[at - 1];
                }
                slots[at] = slot;
            }
            for (int outcome = batch.firstOutcome(dataSet); outcome < batch.firstOutcome(dataSet + 1); outcome++) {
                record(batch, outcome);
            }
        }

        /** Lowers Q past one basket at a time, and adds the step that the trial's error takes there. */
        private void record(Batch batch, int outcome) {
            ErrorRate error = limit.error();
            int falsePositives = 0;
            for (int passed = 0; passed < baskets && bins[slots[passed]] > 0; passed++) {
                int slot = slots[passed];
                int isNull = (int) (batch.nullSlots(outcome) >>> slot & 1);
                double step =
                        error.inTrial(falsePositives + isNull, passed + 1) - error.inTrial(falsePositives, passed);
                falsePositives += isNull;
                if (step != 0) {
                    tally.add(
                            key(rowOf[batch.scenario(outcome)][batch.basketAt(outcome, slot)], bins[slot]),
                            step * batch.weight(outcome));
                }
            }
        }

        public Tally tally() {
            return tally;
        }
    }

    /** The tally that the recorders would give, from baskets that are independent. */
    public Tally tally(SingleBaskets singles) {
        Tally tally = new Tally();
        for (int s = 0; s < rowOf.length; s++) {
            Truth scenario = scenarios.get(s);
            NavigableMap<Integer, double[]> chancesByBin = new TreeMap<>(Comparator.reverseOrder());
            for (int i = 0; i < baskets; i++) {
                for (Ending ending : singles.endings(i, scenario.cohorts().get(i))) {
                    int bin = bin(singles.score(i, ending));
                    chancesByBin.computeIfAbsent(bin, first -> new double[baskets])[i] += ending.probability();
                }
            }
            chancesByBin.remove(0);
            lowerCutoff(s, chancesByBin, tally);
        }
        return tally;
    }

    /** Lowers Q past one bin at a time, and adds the step that the error takes there. */
    private void lowerCutoff(int s, Map<Integer, double[]> chancesByBin, Tally tally) {
        Truth scenario = scenarios.get(s);
        double[] rejection = new double[baskets];
        double error = 0;
        for (Map.Entry<Integer, double[]> bin : chancesByBin.entrySet()) {
            Cancellation.check();
            Arrays.setAll(rejection, i -> rejection[i] + bin.getValue()[i]);
            if (limit.error().isFamilyWise()) {
                double[] lower = {0};
                IndependentVerdicts.forEach(
                        scenario,
                        rejection,
                        (v, r, chance) -> lower[0] += chance * limit.error().inTrial(v, r));
                tally.add(key(rowOf[s][0], bin.getKey()), lower[0] - error);
                error = lower[0];
            } else {
                for (int i = 0; i < baskets; i++) {
                    if (scenario.isNull(i)) {
                        tally.add(key(rowOf[s][i], bin.getKey()), bin.getValue()[i]);
                    }
                }
            }
        }
    }

    public Cutoffs cutoffs(Tally tally) {
        return cutoffs(tally, Collections.nCopies(baskets, 0.0));
    }

    /** The lowest cutoffs that hold the error, and are no lower than these points of the grid. */
    public Cutoffs cutoffs(Tally tally, List<Double> floors) {
        return cutoffs(tally, (basket, curves) -> Math.max(lowestHolding(basket, curves), point(floors.get(basket))));
    }

    /** These cutoffs, each raised only if its error is above alpha by more than chance would explain. */
    public Cutoffs raisedWhereExceeded(Tally tally, List<Double> cutoffs) {
        return cutoffs(tally, (basket, curves) -> {
            int point = point(cutoffs.get(basket));
            Estimate error = highest(curves, point);
            boolean exceeded = error.value() - Calibration.DEFAULT_STANDARD_ERRORS * error.standardError()
                    > limit.limits().get(basket);
            return exceeded ? lowestHolding(basket, curves) : point;
        });
    }

    private int point(double cutoff) {
        return (int) Math.round(cutoff * steps);
    }

    private Cutoffs cutoffs(Tally tally, ToIntBiFunction<Integer, List<ErrorCurve>> choice) {
        long[] keys = tally.keys();
        List<Double> values = new ArrayList<>();
        List<Estimate> attained = new ArrayList<>();
        List<Estimate> lower = new ArrayList<>();
        for (int i = 0; i < baskets; i++) {
            List<ErrorCurve> curves = List.copyOf(curves(i, tally, keys).values());
            int point = choice.applyAsInt(i, curves);
            values.add((double) point / steps);
            attained.add(highest(curves, point));
            lower.add(highest(curves, Math.max(0, point - 1)));
        }
        return new Cutoffs(values, attained, lower);
    }

    private int lowestHolding(int basket, List<ErrorCurve> curves) {
        double alpha = limit.limits().get(basket);
        String name = limit.isCap() ? "bwer_max" : "alpha";
        int point = curves.stream()
                .mapToInt(curve -> curve.lowestPointWithin(alpha, calibration.standardErrors()))
                .max()
                .orElseThrow();
        if (point > steps) {
            double error = highest(curves, steps).value();
            throw new InvalidInputException(Problem.of(
                            String.format(
                                    Locale.ROOT,
                                    "under %s, stops for efficacy alone give a %s of %.4f, %s %s = %s, so no cutoff can hold it",
                                    candidate.label(),
                                    limit.error(),
                                    error,
                                    error > alpha ? "above" : "within simulation error of",
                                    name,
                                    alpha),
                            "Make the design's efficacy threshold stricter, or raise " + name + "."
                                    + (error > alpha ? "" : " More trials may settle it."))
                    .under("design"));
        }
        return point;
    }

    /**
     * A simulated error is a mean of values in [0, 1], so the binomial standard error bounds its own. Where the squares
     * were tallied they give it, with one trial's worth more for a change that no trial showed.
     */
    private static Estimate estimate(double sum, double squares, int trials) {
        Estimate plain = Estimate.proportion(sum / Math.max(1, trials), trials);
        return squares == 0
                ? plain
                : plain.with(
                        plain.value(),
                        Math.hypot(Estimate.mean(sum, squares, trials).standardError(), plain.value() / trials));
    }

    /** By scenario, the largest standard error of an error that is near enough to its limit to decide these cutoffs. */
    public double[] standardErrors(Tally tally, Cutoffs cutoffs) {
        long[] keys = tally.keys();
        double[] largest = new double[scenarios.size()];
        for (int i = 0; i < baskets; i++) {
            for (Map.Entry<Integer, ErrorCurve> row : curves(i, tally, keys).entrySet()) {
                ErrorCurve curve = row.getValue();
                int point = point(cutoffs.values().get(i));
                if (curve.at(Math.max(0, point - 1)).upper(NEAR * calibration.standardErrors() + NEAR)
                        > limit.limits().get(i)) {
                    largest[row.getKey() / baskets] = Math.max(
                            largest[row.getKey() / baskets], curve.at(point).standardError());
                }
            }
        }
        return largest;
    }

    /**
     * The errors that bind a basket's cutoff, by row. Interchangeable baskets share one, as all do unless each basket's own
     * error is held, so each binds all of them.
     */
    private Map<Integer, ErrorCurve> curves(int basket, Tally tally, long[] keys) {
        Map<Integer, Integer> nullsInRow = new TreeMap<>();
        for (int s = 0; s < rowOf.length; s++) {
            for (int i = 0; i < baskets; i++) {
                if (scenarios.get(s).isNull(i)
                        && (study.error() != ErrorRate.BWER || symmetry.leader(i) == symmetry.leader(basket))) {
                    nullsInRow.merge(rowOf[s][i], 1, Integer::sum);
                }
            }
        }
        boolean meanOverBaskets = !limit.error().isFamilyWise();
        Map<Integer, ErrorCurve> curves = new TreeMap<>();
        nullsInRow.forEach((row, nulls) -> {
            // Bin 0 is never tallied, so neither search finds its key.
            long[] own = Arrays.copyOfRange(
                    keys, -Arrays.binarySearch(keys, key(row, 0)) - 1, -Arrays.binarySearch(keys, key(row + 1, 0)) - 1);
            int among = meanOverBaskets ? nulls : 1;
            curves.put(
                    row,
                    new ErrorCurve(
                            own,
                            tally,
                            Calibrator::keyOfSquares,
                            (sum, squares) ->
                                    estimate(sum / among, squares / among / among, trials.get(row / baskets))));
        });
        return curves;
    }

    private static Estimate highest(List<ErrorCurve> curves, int point) {
        return curves.stream()
                .map(curve -> curve.at(point))
                .max(Comparator.comparingDouble(Estimate::value))
                .orElseThrow();
    }
}
