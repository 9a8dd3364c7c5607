package dev.basketry.engine.assurance;

import dev.basketry.core.design.Ending;
import dev.basketry.engine.fit.SingleBaskets;
import dev.basketry.engine.job.Job;
import dev.basketry.engine.outcome.Cells;
import dev.basketry.engine.proof.Axis;
import dev.basketry.engine.proof.Rejection;
import dev.basketry.engine.proof.VerdictTable;
import dev.basketry.engine.study.Belief;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.TrialState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** The chances under one belief, summed over all outcomes with beta-binomial weights. */
final class ExactChances {
    private final Job job;
    private final Study study;
    private final List<BelievedCohort> rates;

    ExactChances(Job job, Belief belief) {
        this.job = job;
        study = job.method().study();
        rates = BelievedCohort.of(study, belief);
    }

    /** For baskets that no other affects. */
    Chances byBasket() {
        SingleBaskets singles = new SingleBaskets(job.method());
        List<Chances.OfBasket> baskets = new ArrayList<>();
        double none = 1;
        for (int i = 0; i < rates.size(); i++) {
            double promising = 0;
            double both = 0;
            for (Ending ending : singles.endings(i, rates.get(i).forecast().chances())) {
                if (singles.isPromising(
                        i, ending, job.method().candidate().cutoffs().get(i))) {
                    promising += ending.probability();
                    both += ending.probability() * rates.get(i).active(ending.patients(), ending.responses());
                }
            }
            baskets.add(new Chances.OfBasket(promising, rates.get(i).active(0, 0), both));
            none *= 1 - promising;
        }
        return new Chances(1 - none, baskets);
    }

    Chances from(VerdictTable table) {
        int[] axisOf = new int[rates.size()];
        IntStream.range(0, table.axes.size())
                .forEach(a -> IntStream.of(table.axes.get(a).members).forEach(i -> axisOf[i] = a));
        List<Levels> levels = IntStream.range(0, rates.size())
                .mapToObj(i -> levels(i, table.axes.get(axisOf[i])))
                .toList();
        ToDoubleBiFunction<Rejection, Integer> overOthers = (start, own) -> {
            Rejection rest = start;
            for (int i = 0; i < axisOf.length; i++) {
                rest = i == own ? rest : rest.given(axisOf[i], levels.get(i).all());
            }
            return rest.values()[0];
        };
        return new Chances(
                overOthers.applyAsDouble(
                        Rejection.ofAny(table, axisOf[0], levels.get(0).all()), 0),
                IntStream.range(0, rates.size())
                        .mapToObj(i -> new Chances.OfBasket(
                                overOthers.applyAsDouble(
                                        Rejection.of(
                                                table, axisOf[i], levels.get(i).all()),
                                        i),
                                rates.get(i).active(0, 0),
                                overOthers.applyAsDouble(
                                        Rejection.of(
                                                table, axisOf[i], levels.get(i).active()),
                                        i)))
                        .toList());
    }

    /** A basket's factor in the chance of an outcome at each level of its axis, and the part in which it is active. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Levels(double[] all, double[] active) {}

    private Levels levels(int basket, Axis axis) {
        Cells cells = job.space().cells(basket);
        BelievedCohort rate = rates.get(basket);
        Map<Ending, Integer> levelOf = new HashMap<>();
        for (int level = 0; level < axis.cells.length; level++) {
            int cell = axis.cells[level];
            levelOf.put(new Ending(cells.patients(cell), cells.responses(cell), cells.status(cell), 0), level);
        }
        Levels levels = new Levels(new double[axis.cells.length], new double[axis.cells.length]);
        for (Ending ending : job.space().hasRule() ? whateverThePath(levelOf.keySet(), rate) : byBoundaries(basket)) {
            // Stops of one kind may share a cell that has no data.
            int level = Optional.ofNullable(
                            levelOf.get(new Ending(ending.patients(), ending.responses(), ending.status(), 0)))
                    .orElseGet(() -> Objects.requireNonNull(levelOf.get(new Ending(0, 0, ending.status(), 0))));
            levels.all()[level] += ending.probability();
            levels.active()[level] += ending.probability() * rate.active(ending.patients(), ending.responses());
        }
        return levels;
    }

    private List<Ending> byBoundaries(int basket) {
        return job.fitter()
                .walk()
                .endingsAlone(
                        TrialState.start(rates.size()),
                        basket,
                        rates.get(basket).forecast().chances());
    }

    /** The table itself holds the share of the paths in which a rule leads to these counts. */
    private static List<Ending> whateverThePath(Set<Ending> cells, BelievedCohort rate) {
        Map<Integer, double[]> byPatients = new HashMap<>();
        return cells.stream()
                .map(cell -> new Ending(
                        cell.patients(),
                        cell.responses(),
                        cell.status(),
                        byPatients
                                .computeIfAbsent(
                                        cell.patients(), n -> rate.forecast().next(0, 0, n))[cell.responses()]))
                .toList();
    }
}
