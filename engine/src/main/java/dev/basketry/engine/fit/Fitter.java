package dev.basketry.engine.fit;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Status;
import dev.basketry.core.kernel.Bracketed;
import dev.basketry.core.kernel.Monotone;
import dev.basketry.core.kernel.PowerForm;
import dev.basketry.core.method.Diagnostics;
import dev.basketry.core.method.Fit;
import dev.basketry.core.powerprior.PowerPrior;
import dev.basketry.engine.outcome.Cells;
import dev.basketry.engine.outcome.InterimFits;
import dev.basketry.engine.outcome.PathTable;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.TrialWalk;
import dev.basketry.engine.trial.Truth;
import dev.basketry.engine.trial.Verdicts;
import dev.basketry.engine.work.Store;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Fits canonical data sets, and reduces each fit to the few numbers that tallies need. They lie in one array: the score of each
 * slot, a flag for poor diagnostics, and any {@link FitFigures}.
 */
public final class Fitter implements InterimFits {

    private final StudyMethod method;
    private final CheckedModel model;
    private final boolean keyHasAlpha;
    private final TrialWalk walk;
    private final TooFew tooFew;
    private final Space space;
    private final Basket[] baskets;
    private final boolean lend;
    private final boolean sampled;
    private final FitFigures figures;
    private final @Nullable FitTable table;
    private final @Nullable Power power;
    private final Basket newBasket;
    private final Map<Truth, PathTable> pathsByScenario = new ConcurrentHashMap<>();
    private @Nullable PathTable paths;

    /** What a power prior offers beyond its fits. Estimation reads whole posteriors, and has no use for it. */
    private record Power(
            PowerForm form, CellTable cells, @Nullable PairKernel kernel) {}

    /** Fits are shared through a table in the store
     * that has room for this many data sets.
     */
    public Fitter(StudyMethod method, Space space, FitFigures figures, double dataSetsToKeep) {
        this.method = method;
        this.space = space;
        Study study = method.study();
        model = method.model();
        baskets = study.baskets().toArray(Basket[]::new);
        lend = study.stoppedBasketsLend();
        newBasket = study.newBasket();
        sampled = method.claims().sampled();
        tooFew = new TooFew(study, space);
        walk = new TrialWalk(study, state -> byBasket(space.outcome(state)));
        this.figures = figures;
        keyHasAlpha = method.readsAlpha();
        power = figures.areWanted()
                ? null
                : method.powerForm().flatMap(this::power).orElse(null);
        Store store = method.store();
        int slots = FitTable.slots(dataSetsToKeep, width(), store.largestValue() / 2);
        table = space.isPackable() && dataSetsToKeep > 0
                ? store.get(
                        List.of("fits", method.key(), space, figures, slots),
                        () -> new FitTable(slots, width()),
                        FitTable::bytes)
                : null;
    }

    /** Without tables, the judge reads lenders' counts as they stand, which only a plain power prior allows. */
    private Optional<Power> power(PowerForm form) {
        return method.kernel(space)
                .map(kernel -> new Power(form, kernel.table, kernel))
                .or(() -> Optional.of(method.traits())
                        .filter(PowerPrior.class::isInstance)
                        .map(any -> new Power(form, new CellTable(space, form.priors(), method.study()), null)));
    }

    /**
     * Makes a judge for each thread, which gives the verdicts that {@link #fit} would lead to. With {@code keep}, fits
     * are cached, unless they are too cheap for that. With {@code everyDataSet}, the judges will see all that matter, so a fit
     * that settles its neighbours is repaid.
     */
    public Supplier<Judge> judges(double[] cutoffs, boolean keep, boolean everyDataSet) {
        Supplier<Judge> byQ = judgesOfQ(cutoffs, keep, everyDataSet);
        return () -> tooFew.after(byQ.get());
    }

    private Supplier<Judge> judgesOfQ(double[] cutoffs, boolean keep, boolean everyDataSet) {
        if (power != null && (power.kernel() != null || !keep)) {
            Judge shared = new PowerJudge(method, space, power.form(), power.cells(), power.kernel(), cutoffs);
            FitTable fitted = power.kernel() == null ? table : null;
            return () -> fitted == null ? shared : afterTable(fitted, cutoffs, shared);
        }
        if (everyDataSet
                && method.traits() instanceof Monotone monotone
                && monotone.risesWithOwnResponses()
                && MonotoneJudge.serves(space)) {
            return new MonotoneJudge(space, this, cutoffs, keep)::judge;
        }
        return () -> {
            double[] values = new double[width()];
            return cells -> {
                fitAsIs(cells, values, keep);
                return Verdicts.promising(values, cutoffs);
            };
        };
    }

    /** A judge that is asked only of data sets that were not fitted already. */
    private Judge afterTable(FitTable fitted, double[] cutoffs, Judge judge) {
        double[] values = new double[width()];
        return cells ->
                fitted.read(space.pack(cells), values) ? Verdicts.promising(values, cutoffs) : judge.promising(cells);
    }

    /** The length of the array that {@link #fit} fills. */
    public int width() {
        return figures.end();
    }

    public boolean isPoor(double[] values) {
        return values[baskets.length] != 0;
    }

    /** Fills in the values of a data set. With {@code keep}, they are cached for when it comes again. */
    public void fit(int[] cells, double[] values, boolean keep) {
        fitAsIs(cells, values, keep);
        tooFew.lower(cells, values);
    }

    private void fitAsIs(int[] cells, double[] values, boolean keep) {
        long key = table == null ? 0 : space.pack(cells);
        if (table != null && table.read(key, values)) {
            return;
        }
        if (power != null && power.kernel() != null) {
            power.kernel().score(cells, values);
            values[cells.length] = 0;
        } else {
            fitInFull(cells, values);
        }
        // A model that reads alpha only now has left the table that serves every alpha.
        if (table != null && keep && keyHasAlpha == method.readsAlpha()) {
            table.write(key, values);
        }
    }

    /**
     * As {@link #fit}, but where a model's bounds put every q clear of its cutoff, the nearer bound stands for each. With
     * {@code keep}, fits are whole, since they may meet other cutoffs.
     */
    void fitAgainst(double[] cutoffs, int[] cells, double[] values, boolean keep) {
        if (keep) {
            fitAsIs(cells, values, true);
        } else if (table == null || !table.read(space.pack(cells), values)) {
            Counts data = space.counts(cells, lend);
            model.read(
                    data,
                    fit -> bracket(cutoffs, cells, data, fit, values) ? values : reduce(cells, data, fit, values));
        }
    }

    private boolean bracket(double[] cutoffs, int[] cells, Counts data, Fit fit, double[] values) {
        for (int slot = 0; slot < cells.length; slot++) {
            Status status = space.cells(slot).status(cells[slot]);
            if (!Verdicts.restsOnFit(status, data.patients(slot))) {
                values[slot] = Verdicts.fixedScore(status);
            } else if (fit.posterior(slot) instanceof Bracketed q) {
                double highest = q.highestQ();
                values[slot] = highest < cutoffs[slot] ? highest : q.lowestQ();
                if (!(highest < cutoffs[slot] - Monotone.SLACK || values[slot] > cutoffs[slot] + Monotone.SLACK)) {
                    return false;
                }
            } else {
                return false;
            }
        }
        return true;
    }

    private void fitInFull(int[] cells, double[] values) {
        Counts data = space.counts(cells, lend);
        model.read(data, fit -> reduce(cells, data, fit, values));
        if (figures.claim().isPresent()) {
            figures.putClaim(values, model.meetsClaim(space.counts(cells, true), newBasket));
        }
    }

    private double[] reduce(int[] cells, Counts data, Fit fit, double[] values) {
        boolean poor = false;
        for (int slot = 0; slot < cells.length; slot++) {
            Status status = space.cells(slot).status(cells[slot]);
            int twin = space.symmetry().previous(slot);
            boolean tied = !sampled && twin >= 0 && cells[twin] == cells[slot];
            if (!Verdicts.restsOnFit(status, data.patients(slot))) {
                values[slot] = Verdicts.fixedScore(status);
            } else {
                values[slot] = tied ? values[twin] : CheckedModel.q(fit, slot, baskets[slot].nullRate());
                poor |= sampled
                        && fit.diagnostics(slot).filter(Diagnostics::isPoor).isPresent();
            }
            if (figures.areWanted() && tied) {
                figures.copy(values, twin, slot);
            } else if (figures.areWanted()) {
                Cells own = space.cells(slot);
                figures.put(
                        values,
                        method.study(),
                        slot,
                        new Ending(own.patients(cells[slot]), own.responses(cells[slot]), status, 1),
                        data,
                        fit);
            }
        }
        values[cells.length] = poor ? 1 : 0;
        return values;
    }

    /** The score of each basket, when the baskets stand in these cells. */
    public double[] scoresByBasket(int[] cells) {
        double[] scores = byBasket(cells);
        tooFew.lower(cells, scores);
        return scores;
    }

    private double[] byBasket(int[] cells) {
        int[] canonical = cells.clone();
        int[] basketAt = new int[cells.length];
        space.symmetry().canonicalize(canonical, basketAt);
        double[] values = new double[width()];
        fitAsIs(canonical, values, true);
        double[] byBasket = new double[cells.length];
        for (int slot = 0; slot < cells.length; slot++) {
            byBasket[basketAt[slot]] = values[slot];
        }
        return byBasket;
    }

    @Override
    public synchronized PathTable paths() {
        if (paths == null) {
            paths = method.store()
                    .get(
                            List.of(
                                    "paths",
                                    method.keyWithRule(),
                                    method.study().calibration().map(Calibration::alpha),
                                    space),
                            () -> PathTable.of(space, walk),
                            PathTable::bytes);
        }
        return paths;
    }

    @Override
    public PathTable paths(Truth scenario) {
        return pathsByScenario.computeIfAbsent(scenario, truth -> PathTable.in(truth, space, walk));
    }

    @Override
    public TrialWalk walk() {
        return walk;
    }
}
