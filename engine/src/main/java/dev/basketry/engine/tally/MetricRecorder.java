package dev.basketry.engine.tally;

import dev.basketry.core.design.Status;
import dev.basketry.engine.fit.FitFigures;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.trial.Truth;
import dev.basketry.engine.work.Tally;
import java.util.Collections;
import java.util.List;

/** The sums behind every operating characteristic, however the outcomes were found. One thread uses it. */
public final class MetricRecorder {
    /** Any value leaves the family's errors unbiased. This one suits baskets that are held near 0.1. */
    private static final double USUAL_ERROR = 0.1;

    /** Likewise for the chance of any true success: that of a miss in one more active basket. */
    private static final double USUAL_MISS = 0.2;

    private final List<Truth> scenarios;
    private final FitFigures figures;
    private final int baskets;
    private final long[] nullBaskets; // by scenario
    private final int[][] trueRate; // by scenario and basket: its place among the figures' rates
    private final double[] alone; // by scenario: roughly the chance that all active baskets but one fail
    private final double[] sums;

    public MetricRecorder(List<Truth> scenarios, FitFigures figures) {
        this.scenarios = scenarios;
        this.figures = figures;
        baskets = figures.baskets();
        nullBaskets = scenarios.stream().mapToLong(Truth::nullBaskets).toArray();
        trueRate = scenarios.stream()
                .filter(any -> figures.estimation())
                .map(truth -> truth.cohorts().stream()
                        .mapToInt(cohort -> Collections.binarySearch(figures.trueRates(), cohort.rate()))
                        .toArray())
                .toArray(int[][]::new);
        alone = scenarios.stream()
                .mapToDouble(truth -> Math.pow(USUAL_MISS, Math.max(0, baskets - truth.nulls() - 1)))
                .toArray();
        sums = new double[2 * Statistic.COUNT * baskets * scenarios.size()];
    }

    /** Records one outcome, with a bit for each promising basket. */
    public void verdicts(int scenario, long promising, double weight) {
        if (promising != 0) {
            counts(scenario, Long.bitCount(promising & nullBaskets[scenario]), Long.bitCount(promising), weight);
        }
        for (long rest = promising; rest != 0; rest &= rest - 1) {
            rejection(scenario, Long.numberOfTrailingZeros(rest), weight);
        }
    }

    /**
     * Records one simulated trial, with each basket's chance of being promising given the others' counts. The family's
     * errors need the verdicts themselves. Their luck is taken off them, by how far the false positives are from their mean.
     */
    public void chances(int scenario, double[] rejection, long promising) {
        double wrong = 0;
        double right = 0;
        for (int i = 0; i < baskets; i++) {
            add(Statistic.REJECTION, scenario, i, 1, rejection[i]);
            boolean isNull = (nullBaskets[scenario] >>> i & 1) != 0;
            wrong += isNull ? rejection[i] : 0;
            right += isNull ? 0 : rejection[i];
        }
        add(Statistic.TRUE_POSITIVES, scenario, 0, 1, right);
        add(Statistic.TRUE_LESS_FALSE_POSITIVES, scenario, 0, 1, right - wrong);
        add(Statistic.FALSE_POSITIVES, scenario, 0, 1, wrong);
        int nulls = Long.bitCount(nullBaskets[scenario]);
        int falsePositives = Long.bitCount(promising & nullBaskets[scenario]);
        int positives = Long.bitCount(promising);
        double luck = (falsePositives - wrong) / (1 + USUAL_ERROR * (nulls - 1) * (1 + USUAL_ERROR * nulls));
        add(Statistic.ANY_FALSE_POSITIVE, scenario, 0, 1, ErrorRate.FWER.inTrial(falsePositives, positives) - luck);
        add(
                Statistic.FALSE_SHARE,
                scenario,
                0,
                1,
                ErrorRate.FDR.inTrial(falsePositives, positives) - luck / (1 + baskets - nulls));
        int truePositives = positives - falsePositives;
        add(
                Statistic.ANY_TRUE_POSITIVE,
                scenario,
                0,
                1,
                Math.min(1, truePositives) - (truePositives - right) * alone[scenario]);
    }

    /** Records the trial's part of an outcome. */
    public void counts(int scenario, int falsePositives, int positives, double weight) {
        add(Statistic.TRUE_POSITIVES, scenario, 0, weight, positives - falsePositives);
        add(Statistic.TRUE_LESS_FALSE_POSITIVES, scenario, 0, weight, positives - 2 * falsePositives);
        add(Statistic.ANY_TRUE_POSITIVE, scenario, 0, weight, Math.min(1, positives - falsePositives));
        if (falsePositives > 0) {
            add(Statistic.FALSE_POSITIVES, scenario, 0, weight, ErrorRate.FPR.inTrial(falsePositives, positives));
            add(Statistic.ANY_FALSE_POSITIVE, scenario, 0, weight, ErrorRate.FWER.inTrial(falsePositives, positives));
            add(Statistic.FALSE_SHARE, scenario, 0, weight, ErrorRate.FDR.inTrial(falsePositives, positives));
        }
    }

    /** Records one promising basket's part of that. */
    public void rejection(int scenario, int basket, double weight) {
        add(Statistic.REJECTION, scenario, basket, weight, 1);
    }

    public void ending(int scenario, int basket, Status status, int patients, double weight) {
        add(Statistic.EARLY_STOP, scenario, basket, weight, status.isStopped() ? 1 : 0);
        add(Statistic.TOXICITY_STOP, scenario, basket, weight, status == Status.TOXIC ? 1 : 0);
        add(Statistic.SIZE, scenario, basket, weight, patients);
    }

    /** Records whether a fit's values meet the claim. */
    public void claim(int scenario, double[] values, double weight) {
        add(Statistic.CLAIM, scenario, 0, weight, figures.claim(values));
    }

    /** Records an outcome in which a sampler did poorly. */
    public void poorFit(int scenario, double weight) {
        add(Statistic.POOR_FIT, scenario, 0, weight, 1);
    }

    /** Records the figures of the basket that stands in one slot of a fit's values. */
    public void figures(int scenario, int basket, boolean promising, double[] values, int slot, double weight) {
        add(Statistic.BORROWED, scenario, basket, weight, figures.borrowed(values, slot));
        if (!promising) {
            add(figures.isNoGo(values, slot) ? Statistic.NO_GO : Statistic.CONSIDER, scenario, basket, weight, 1);
        }
        if (figures.estimation()) {
            double error = figures.mean(values, slot)
                    - scenarios.get(scenario).cohorts().get(basket).rate();
            add(Statistic.ERROR, scenario, basket, weight, error);
            add(Statistic.SQUARED_ERROR, scenario, basket, weight, error * error);
            add(Statistic.COVERED, scenario, basket, weight, figures.covers(values, slot, trueRate[scenario][basket]));
        }
    }

    private void add(Statistic statistic, int scenario, int basket, double weight, double value) {
        int key = statistic.key(scenario, basket, baskets);
        sums[key] += weight * value;
        sums[key + 1] += weight * value * value;
    }

    public Tally tally() {
        return addTo(new Tally(), 0);
    }

    /** Adds its sums to a tally that holds others too, under keys from this one on. */
    public Tally addTo(Tally tally, long firstKey) {
        for (int key = 0; key < sums.length; key++) {
            if (sums[key] != 0) {
                tally.add(firstKey + key, sums[key]);
            }
        }
        return tally;
    }
}
