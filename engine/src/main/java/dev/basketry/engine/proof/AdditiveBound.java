package dev.basketry.engine.proof;

import dev.basketry.core.design.Schedule;
import dev.basketry.engine.fit.Borrower;
import dev.basketry.engine.fit.OwnVerdicts;
import dev.basketry.engine.fit.PairKernel;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.outcome.Cells;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.study.Cohort;
import dev.basketry.engine.study.Study;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Bounds a basket's error at all true rates under a pairwise power prior, for any number of baskets. At each count of its
 * own, success implies that a sum with one term for each other basket passes a threshold. Threads may share it.
 */
public final class AdditiveBound {

    /** The log of the factor that all the grids of rates cost together. */
    private static final double SLACK = 0.015;

    private static final int MOST_CURVES = 24;
    private static final int CURVES_TO_CHOOSE = 5;
    private static final double NEAR_THE_BEST = 0.12;
    private static final double MOST_WORK = 4e8;
    private static final double WORTH_REFINING = 2e-4;
    private static final double[] SHARES = {1, 0.9, 0.8, 0.4, 0};
    private static final double SECONDS_PER_PAIR = 0.015;

    private final StudyMethod method;
    private final Study study;
    private final Space space;
    private final Map<Cells, double[][]> onGrid = new ConcurrentHashMap<>();

    public AdditiveBound(StudyMethod method) {
        this.method = method;
        study = method.study();
        space = method.space();
    }

    /** Whether it can be used. */
    public static boolean serves(StudyMethod method) {
        return method.isAdditive() && !method.isIndependent() && Prover.takes(method.study());
    }

    /** Roughly how long the bounds of all baskets take on one core. */
    public static double seconds(StudyMethod method) {
        return SECONDS_PER_PAIR
                * method.symmetry().leaders().length
                * method.study().baskets().size();
    }

    OwnVerdicts verdicts(List<Double> cutoffs) {
        return new OwnVerdicts(
                method, space, cutoffs.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** The bound of one basket. The work ends early once it is known on which side of a cap it lies, if there is one. */
    double of(int basket, OwnVerdicts verdicts, double cutoff, OptionalDouble cap) {
        double[] atNull = space.cells(basket).probabilities(new Cohort(nullRate(basket)));
        double[] success = IntStream.range(0, atNull.length)
                .mapToDouble(cell -> verdicts.isSure(basket, cell) ? 1 : 0)
                .toArray();
        Map<Integer, List<SumTail>> tails = new TreeMap<>();
        for (int cell : verdicts.inDoubt(basket)) {
            Borrower borrower = verdicts.kernel().borrower(basket, cell);
            SuccessLine.of(borrower, nullRate(basket), cutoff).ifPresent(line -> {
                List<SumTail> all = DoubleStream.of(line.intercept() > 0 ? shares(basket, borrower) : new double[0])
                        .mapToObj(share -> tail(basket, verdicts.kernel(), borrower, line, share))
                        .toList();
                double[] rough =
                        all.stream().mapToDouble(tail -> chance(tail, 1)).toArray();
                success[cell] = DoubleStream.of(rough).min().orElse(1);
                if (success[cell] < 1 && atNull[cell] * success[cell] > WORTH_REFINING) {
                    tails.put(
                            cell,
                            IntStream.range(0, rough.length)
                                    .filter(k -> rough[k] < Math.min(1, success[cell] + NEAR_THE_BEST))
                                    .mapToObj(all::get)
                                    .toList());
                }
            });
        }
        double[][] coefficients = coefficients(basket);
        double least = IntStream.range(0, atNull.length)
                .filter(cell -> !tails.containsKey(cell))
                .mapToDouble(cell -> atNull[cell] * success[cell])
                .sum();
        double bound = highest(coefficients, success);
        for (int cell : tails.keySet().stream()
                .sorted(Comparator.comparingDouble(each -> -atNull[each] * success[each]))
                .toList()) {
            if (cap.isPresent() && (bound <= cap.getAsDouble() || least > cap.getAsDouble())) {
                break;
            }
            success[cell] = Math.min(success[cell], refined(Objects.requireNonNull(tails.get(cell))));
            bound = highest(coefficients, success);
            least += atNull[cell] * success[cell];
        }
        return bound;
    }

    private static double refined(List<SumTail> tails) {
        return chance(
                tails.size() == 1
                        ? tails.get(0)
                        : tails.stream()
                                .map(tail -> Map.entry(tail, chance(tail, CURVES_TO_CHOOSE)))
                                .min(Map.Entry.comparingByValue())
                                .orElseThrow()
                                .getKey(),
                MOST_CURVES);
    }

    private static double chance(SumTail tail, int curves) {
        return Math.min(1, Math.exp(SLACK) * tail.bound((int) Math.max(1, Math.min(curves, MOST_WORK / tail.work()))));
    }

    /** The highest chance of a count at which the basket can ever succeed, which no other basket affects. */
    double ownBound(int basket, OwnVerdicts verdicts) {
        return highest(
                coefficients(basket),
                IntStream.range(0, space.cells(basket).count())
                        .mapToDouble(cell -> verdicts.isSure(basket, cell)
                                        || Arrays.binarySearch(verdicts.inDoubt(basket), cell) >= 0
                                ? 1
                                : 0)
                        .toArray());
    }

    /** Where the cap can never bind, the lenders' patients play no part. */
    private double[] shares(int basket, Borrower borrower) {
        List<Integer> sizes = study.plan().sizes();
        return borrower.allowed()
                        >= sizes.stream().mapToInt(size -> size).sum() - sizes.get(basket) + borrower.external(0, 0, 1)
                ? new double[] {0}
                : SHARES;
    }

    /**
     * With N patients among the lenders and A allowed, the loans are divided by max(N / A, 1). That is at least any mixture
     * of the two, and {@code share} is the part of N / A in it.
     */
    private SumTail tail(int basket, PairKernel kernel, Borrower borrower, SuccessLine line, double share) {
        double perPatient = share * line.intercept() / borrower.allowed();
        List<SumTail.Term> terms = IntStream.range(0, space.baskets())
                .filter(j -> j != basket)
                .mapToObj(j -> new SumTail.Term(
                        IntStream.range(0, space.cells(j).count())
                                .mapToDouble(cell -> borrower.responses(j, cell)
                                        - line.slope() * borrower.failures(j, cell)
                                        - perPatient * kernel.patients(j, cell))
                                .toArray(),
                        onGrid(j)))
                .toList();
        return new SumTail(terms, (1 - share) * line.intercept() - borrower.external(1, -line.slope(), -perPatient));
    }

    private double[][] onGrid(int lender) {
        return onGrid.computeIfAbsent(
                space.cells(lender),
                cells -> DoubleStream.of(RateGrid.of(study.plan().sizes().get(lender), SLACK / (space.baskets() - 1)))
                        .mapToObj(rate -> cells.probabilities(new Cohort(rate)))
                        .toArray(double[][]::new));
    }

    /** For each cell, the Bernstein coefficients of its chance at own rates from 0 to the null rate. */
    private double[][] coefficients(int basket) {
        Schedule schedule = study.plan().schedules().get(basket);
        return Bernstein.then(
                Bernstein.ofCells(
                        space,
                        basket,
                        IntStream.range(0, space.cells(basket).count()).toArray(),
                        schedule),
                Bernstein.lowerPart(schedule.size(), nullRate(basket)));
    }

    private static double highest(double[][] coefficients, double[] success) {
        return Math.min(
                1,
                Maximum.ROUNDING
                        + DoubleStream.of(Bernstein.then(new double[][] {success}, coefficients)[0])
                                .max()
                                .orElseThrow());
    }

    private double nullRate(int basket) {
        return study.baskets().get(basket).nullRate();
    }
}
