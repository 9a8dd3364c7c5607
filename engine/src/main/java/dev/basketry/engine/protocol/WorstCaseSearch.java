package dev.basketry.engine.protocol;

import dev.basketry.engine.job.Job;
import dev.basketry.engine.proof.Axis;
import dev.basketry.engine.proof.Rejection;
import dev.basketry.engine.proof.VerdictTable;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.Protocol.WorstCase;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.study.Cohort;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/**
 * Finds a basket's highest type I error on the exact polynomial. It scores many starts, and climbs from the best, one
 * other basket's rate at a time, each over all of [0, 1].
 */
final class WorstCaseSearch {
    private static final int GRID = 100;
    private static final int RANDOM_STARTS = 100;
    private static final int MOST_SWEEPS = 60;
    private static final int FEWEST_CLIMBS = 4;
    private static final int MOST_CLIMBS = 40;
    private static final double CLIMBS_TIMES_TABLE = 1e6;
    private static final double GAIN = 1e-10;

    private record Spot(List<Double> rates, double error) {}

    private final Job job;
    private final int basket;
    private final List<Axis> axes;
    private final int[] axisOf;
    private final int[] others; // in the order of the axes, so that the largest sums run over whole rows
    private final Rejection rejection;
    private final Map<Integer, double[]> chancesOnGrid = new HashMap<>();

    private WorstCaseSearch(Job job, VerdictTable table, int axis) {
        this.job = job;
        axes = table.axes;
        basket = axes.get(axis).members[0];
        axisOf = new int[job.space().baskets()];
        for (int a = 0; a < axes.size(); a++) {
            for (int member : axes.get(a).members) {
                axisOf[member] = a;
            }
        }
        others = axes.stream()
                .flatMapToInt(each -> IntStream.of(each.members))
                .filter(i -> i != basket)
                .toArray();
        rejection = Rejection.of(table, axis, chances(basket, nullRate(basket)));
    }

    /** The worst case of each class, by its leader. */
    static Map<Integer, WorstCase> forEachClass(Job job, VerdictTable table, ShownErrors shown, Workers workers) {
        Map<Integer, WorstCase> found = new ConcurrentHashMap<>();
        workers.forEach(
                "worst case of " + job.method().candidate().label(),
                table.axes.size(),
                axis -> found.put(table.axes.get(axis).members[0], new WorstCaseSearch(job, table, axis).find(shown)));
        return found;
    }

    private WorstCase find(ShownErrors shown) {
        int climbs = (int) Math.max(FEWEST_CLIMBS, Math.min(MOST_CLIMBS, CLIMBS_TIMES_TABLE / rejection.size()));
        // The global null stands until it is beaten, so that a method that does not borrow reports that.
        Spot best = spot(this::nullRate);
        for (Spot start : Stream.concat(starts(), shown.starts(basket).map(rates -> spot(rates::get)))
                .sorted(Comparator.comparingDouble(Spot::error).reversed())
                .limit(climbs)
                .toList()) {
            Spot top = climb(start);
            best = top.error() > best.error() + GAIN ? top : best;
        }
        return new WorstCase(Estimate.exact(Math.min(1, best.error())), best.rates());
    }

    /** All others at one rate, on a grid; then each at its own, with the ends of the range made likely. */
    private Stream<Spot> starts() {
        SplittableRandom random = new SplittableRandom(basket);
        return Stream.concat(
                IntStream.rangeClosed(0, GRID / 4).mapToObj(step -> spot(i -> 4.0 * step / GRID)),
                IntStream.range(0, RANDOM_STARTS)
                        .mapToObj(start -> spot(i -> Math.max(0, Math.min(1, random.nextDouble(-0.15, 1.15))))));
    }

    private Spot spot(IntToDoubleFunction rateOfOther) {
        double[] rates = IntStream.range(0, axisOf.length)
                .mapToDouble(i -> i == basket ? nullRate(i) : rateOfOther.applyAsDouble(i))
                .toArray();
        return new Spot(DoubleStream.of(rates).boxed().toList(), allBut(-1, rates)[0]);
    }

    private Spot climb(Spot start) {
        double[] rates = start.rates().stream().mapToDouble(Double::doubleValue).toArray();
        double error = start.error();
        double before = -1;
        for (int sweep = 0; sweep < MOST_SWEEPS && error > before + GAIN; sweep++) {
            before = error;
            for (int other : others) {
                UnivariatePointValuePair peak = highest(other, allBut(other, rates));
                if (peak.getValue() > error) {
                    rates[other] = peak.getPoint();
                    error = peak.getValue();
                }
            }
        }
        return spot(i -> rates[i]);
    }

    private UnivariatePointValuePair highest(int other, double[] byLevel) {
        int best = 0;
        double highest = -1;
        for (int step = 0; step <= GRID; step++) {
            double rate = (double) step / GRID;
            double error = dot(
                    byLevel,
                    chancesOnGrid.computeIfAbsent(axisOf[other] * (GRID + 1) + step, key -> chances(other, rate)));
            if (error > highest) {
                highest = error;
                best = step;
            }
        }
        return new BrentOptimizer(1e-7, 1e-8)
                .optimize(
                        new MaxEval(200),
                        GoalType.MAXIMIZE,
                        new UnivariateObjectiveFunction(rate -> dot(byLevel, chances(other, rate))),
                        new SearchInterval(
                                Math.max(0, best - 1.0) / GRID,
                                Math.min(GRID, best + 1.0) / GRID,
                                (double) best / GRID));
    }

    private double[] allBut(int free, double[] rates) {
        Rejection rest = rejection;
        for (int other : others) {
            rest = other == free ? rest : rest.given(axisOf[other], chances(other, rates[other]));
        }
        return rest.values();
    }

    private double[] chances(int of, double rate) {
        double[] byCell = job.space().cells(of).probabilities(new Cohort(rate));
        return IntStream.of(axes.get(axisOf[of]).cells)
                .mapToDouble(cell -> byCell[cell])
                .toArray();
    }

    private double nullRate(int of) {
        return job.method().study().baskets().get(of).nullRate();
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
