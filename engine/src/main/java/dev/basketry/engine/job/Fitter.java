package dev.basketry.engine.job;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.Posterior;
import dev.basketry.core.design.Status;
import dev.basketry.core.method.Diagnostics;
import dev.basketry.core.method.Fit;
import dev.basketry.engine.outcome.Cells;
import dev.basketry.engine.outcome.InterimFits;
import dev.basketry.engine.outcome.PathTable;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fits canonical data sets, and reduces each fit to the few numbers that tallies need. They lie in one array: q for each
 * slot, a flag for poor diagnostics, and, for estimation, each slot's mean and whether its interval covers each true rate.
 */
public final class Fitter implements InterimFits {
    /** The q of a basket that cannot be promising: below every cutoff. */
    public static final double NEVER = -1;

    /** The q of a basket that stopped for efficacy: above every cutoff. */
    public static final double ALWAYS = 2;

    private static final double TAIL = 0.025;

    private final CheckedModel model;
    private final Space space;
    private final Basket[] baskets;
    private final boolean lend;
    private final boolean sampled;
    private final double[] trueRates; // ascending; empty without estimation
    private final @Nullable FitCache cache;
    private @Nullable PathTable paths;

    Fitter(CheckedModel model, Study study, Space space, double dataSetsToKeep, long cacheBytes) {
        this.model = model;
        this.space = space;
        baskets = study.baskets().toArray(Basket[]::new);
        lend = study.stoppedBasketsLend();
        sampled = model.traits().drawsRandomNumbers();
        trueRates = Stream.concat(Stream.of(Scenario.globalNull(study.baskets())), study.scenarios().stream())
                .filter(scenario -> study.estimation())
                .flatMap(scenario -> scenario.rates().stream())
                .mapToDouble(Double::doubleValue)
                .distinct()
                .sorted()
                .toArray();
        cache = space.isPackable() && dataSetsToKeep > 0 ? new FitCache(dataSetsToKeep, width(), cacheBytes) : null;
    }

    /** The length of the array that {@link #fit} fills. */
    public int width() {
        return baskets.length + 1 + (trueRates.length == 0 ? 0 : baskets.length * (1 + trueRates.length));
    }

    boolean isPoor(double[] values) {
        return values[baskets.length] != 0;
    }

    double mean(double[] values, int slot) {
        return values[estimates(slot)];
    }

    /** 1 if the slot's 95% interval holds the rate, which is one of the study's true rates. */
    double covers(double[] values, int slot, double rate) {
        return values[estimates(slot) + 1 + Arrays.binarySearch(trueRates, rate)];
    }

    private int estimates(int slot) {
        return baskets.length + 1 + slot * (1 + trueRates.length);
    }

    /** Fills in the values of a data set. With {@code keep}, they are cached for when it comes again. */
    public void fit(int[] cells, double[] values, boolean keep) {
        long key = cache == null ? 0 : space.pack(cells);
        if (cache != null && cache.read(key, values)) {
            return;
        }
        Counts data = space.counts(cells, lend);
        if (data.totalPatients() == 0) {
            reduce(cells, data, slot -> baskets[slot].prior(), values);
        } else {
            model.read(data, fit -> reduce(cells, data, fit, values));
        }
        if (cache != null && keep) {
            cache.write(key, values);
        }
    }

    private double[] reduce(int[] cells, Counts data, Fit fit, double[] values) {
        boolean poor = false;
        for (int slot = 0; slot < cells.length; slot++) {
            Status status = space.cells(slot).status(cells[slot]);
            int twin = space.symmetry().previous(slot);
            boolean tied = !sampled && twin >= 0 && cells[twin] == cells[slot];
            if (status.isStopped() || data.patients(slot) == 0) {
                values[slot] = status == Status.EFFECTIVE ? ALWAYS : NEVER;
            } else {
                values[slot] = tied
                        ? values[twin]
                        : CheckedModel.proportion(fit.posterior(slot).survival(baskets[slot].nullRate()));
                poor |= sampled
                        && fit.diagnostics(slot).filter(Diagnostics::isPoor).isPresent();
            }
            if (trueRates.length > 0 && tied) {
                System.arraycopy(values, estimates(twin), values, estimates(slot), 1 + trueRates.length);
            } else if (trueRates.length > 0) {
                estimate(
                        data.patients(slot) > 0 ? fit.posterior(slot) : ownPosterior(slot, cells[slot]),
                        values,
                        estimates(slot));
            }
        }
        values[cells.length] = poor ? 1 : 0;
        return values;
    }

    private Posterior ownPosterior(int slot, int cell) {
        Cells own = space.cells(slot);
        return baskets[slot].prior().after(own.responses(cell), own.patients(cell) - own.responses(cell));
    }

    /** Coverage from tails, which cost far less than quantiles. The second tail finds mass on the rate itself. */
    private void estimate(Posterior posterior, double[] values, int at) {
        values[at] = CheckedModel.proportion(posterior.mean());
        for (int k = 0; k < trueRates.length; k++) {
            double above = CheckedModel.proportion(posterior.survival(trueRates[k]));
            boolean covered = above <= 1 - TAIL
                    && (above > TAIL
                            || trueRates[k] == 0
                            || CheckedModel.proportion(posterior.survival(Math.nextDown(trueRates[k]))) > TAIL);
            values[at + 1 + k] = covered ? 1 : 0;
        }
    }

    @Override
    public double[] probabilitiesByBasket(int[] cells) {
        int[] canonical = cells.clone();
        int[] basketAt = new int[cells.length];
        space.symmetry().canonicalize(canonical, basketAt);
        double[] values = new double[width()];
        fit(canonical, values, true);
        double[] byBasket = new double[cells.length];
        for (int slot = 0; slot < cells.length; slot++) {
            byBasket[basketAt[slot]] = values[slot];
        }
        return byBasket;
    }

    /** A bit for each slot whose q is above its cutoff. */
    public static long promising(double[] values, double[] cutoffs) {
        long promising = 0;
        for (int slot = 0; slot < cutoffs.length; slot++) {
            promising |= values[slot] > cutoffs[slot] ? 1L << slot : 0;
        }
        return promising;
    }

    @Override
    public synchronized PathTable paths() {
        if (paths == null) {
            paths = PathTable.of(space, this);
        }
        return paths;
    }

    long bytes() {
        return cache == null ? 0 : cache.bytes();
    }
}
