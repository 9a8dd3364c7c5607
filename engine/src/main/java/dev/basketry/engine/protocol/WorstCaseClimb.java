package dev.basketry.engine.protocol;

import dev.basketry.core.Basket;
import dev.basketry.engine.fit.Borrower;
import dev.basketry.engine.fit.OwnVerdicts;
import dev.basketry.engine.fit.PairKernel;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.Protocol.WorstCase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a basket's highest type I error under a pairwise power prior, among any number of baskets. It climbs one lender's
 * rate at a time, on fixed trials in which both that lender's count and the basket's own are summed over. The top is
 * measured on fresh trials, so that choosing it does not inflate its error.
 */
final class WorstCaseClimb {

    private static final String SEARCH = "worst case, searched";
    private static final int GRID = 100;
    private static final int SCREENING_TRIALS = 300;
    private static final int CLIMBING_TRIALS = 300;
    private static final int CHOOSING_TRIALS = 4000;
    private static final int SHOWN_STARTS = 2;
    private static final int SWEEPS = 2;
    private static final double VARIANCE = 0.02; // well above the usual, so that the top is known best

    private final OwnSimulation simulation;
    private final OwnVerdicts verdicts;
    private final int basket;
    private final List<Basket> baskets;
    private final double[] ownChances;
    private final Map<Integer, double[][]> onGrid = new HashMap<>();

    WorstCaseClimb(OwnSimulation simulation, int basket) {
        this.simulation = simulation;
        this.basket = basket;
        verdicts = simulation.verdicts();
        baskets = simulation.method().study().baskets();
        ownChances = simulation.chances(basket, baskets.get(basket).nullRate());
    }

    WorstCase find(ShownErrors shown) {
        List<List<Double>> common = IntStream.rangeClosed(0, GRID / 4)
                .mapToObj(step -> rates(i -> shown.seenAs(4.0 * step / GRID, basket, i)))
                .toList();
        List<Double> all = best(common.stream(), SCREENING_TRIALS);
        // Stopped baskets do not dilute a loan, so a few lenders can do more than all.
        List<Double> one = best(
                others().boxed().flatMap(lender -> Stream.of(rates(i -> i == lender ? all.get(i) : 0))),
                SCREENING_TRIALS);
        List<Double> top = best(
                Stream.concat(
                                Stream.of(all, one, rates(i -> 0)),
                                shown.starts(basket).limit(SHOWN_STARTS))
                        .distinct()
                        .map(start -> climb(start, CLIMBING_TRIALS, SWEEPS)),
                CHOOSING_TRIALS);
        List<Double> finer = best(Stream.of(top, climb(top, 4 * CLIMBING_TRIALS, 1)), CHOOSING_TRIALS);
        return new WorstCase(error("worst case, measured", finer, simulation.trials(VARIANCE)), finer);
    }

    private IntStream others() {
        return IntStream.range(0, baskets.size()).filter(i -> i != basket);
    }

    private List<Double> rates(IntToDoubleFunction ofOther) {
        return IntStream.range(0, baskets.size())
                .mapToObj(i -> i == basket ? baskets.get(i).nullRate() : ofOther.applyAsDouble(i))
                .toList();
    }

    private List<Double> best(Stream<List<Double>> candidates, int trials) {
        return candidates
                .distinct()
                .map(rates -> new WorstCase(error(SEARCH, rates, trials), rates))
                .max(Comparator.comparingDouble(worst -> worst.error().value()))
                .map(WorstCase::rates)
                .orElse(rates(i -> 0));
    }

    private Estimate error(String purpose, List<Double> rates, int trials) {
        return simulation
                .rejection(purpose, basket, List.of(rates.get(basket)), rates, trials)
                .get(0);
    }

    private List<Double> climb(List<Double> start, int trials, int sweeps) {
        List<Double> rates = new ArrayList<>(start);
        for (int sweep = 0; sweep < sweeps; sweep++) {
            others().forEach(lender -> rates.set(lender, bestRate(lender, rates, trials)));
        }
        return rates;
    }

    private double bestRate(int lender, List<Double> rates, int trials) {
        double[][] chances = onGrid.computeIfAbsent(
                lender,
                any -> IntStream.rangeClosed(0, GRID)
                        .mapToObj(step -> simulation.chances(lender, (double) step / GRID))
                        .toArray(double[][]::new));
        double[] byCell = new double[chances[0].length];
        simulation.forEachTrial(SEARCH, rates, trials, cells -> {
            for (int own : verdicts.inDoubt(basket)) {
                add(own, lender, cells, byCell);
            }
        });
        double best = rates.get(lender);
        double highest = WorstCaseSearch.dot(byCell, simulation.chances(lender, best));
        for (int step = 0; step <= GRID; step++) {
            double error = WorstCaseSearch.dot(byCell, chances[step]);
            if (error > highest * (1 + 1e-9)) {
                highest = error;
                best = (double) step / GRID;
            }
        }
        return best;
    }

    /** Adds the chance of an own count to each cell of the lender beside which it passes. */
    private void add(int own, int lender, int[] cells, double[] byCell) {
        PairKernel kernel = verdicts.kernel();
        Borrower borrower = kernel.borrower(basket, own);
        double responses = 0;
        double failures = 0;
        int patients = 0;
        for (int j = 0; j < cells.length; j++) {
            if (j != basket && j != lender) {
                responses += borrower.responses(j, cells[j]);
                failures += borrower.failures(j, cells[j]);
                patients += kernel.patients(j, cells[j]);
            }
        }
        for (int cell = 0; cell < byCell.length; cell++) {
            if (verdicts.passes(
                    basket,
                    borrower,
                    responses + borrower.responses(lender, cell),
                    failures + borrower.failures(lender, cell),
                    patients + kernel.patients(lender, cell))) {
                byCell[cell] += ownChances[own];
            }
        }
    }
}
