package dev.basketry.engine.protocol;

import dev.basketry.core.Basket;
import dev.basketry.core.Cancellation;
import dev.basketry.core.design.Ending;
import dev.basketry.engine.fit.SingleBaskets;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.job.Job;
import dev.basketry.engine.outcome.Cells;
import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.proof.VerdictTable;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.PowerCurve;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.study.Study;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.util.MathArrays;

/** Power curves from the verdicts of every outcome. One pass over them serves every rate. */
final class ExactCurves {
    private static final List<Double> RATES = PowerCurve.rates(100);
    private static final int DATA_SETS_PER_TASK = 8192;

    private final Study study;
    private final Symmetry symmetry;
    private final VerdictTable table;
    private final int baskets;
    // Each by slot and cell: the cell's factor in the chance of an outcome.
    private final double[][] atNull;
    private final double[][] atTarget;
    private final double[][][] atEachRate;

    private ExactCurves(Job job, VerdictTable table) {
        this.table = table;
        study = job.method().study();
        symmetry = job.space().symmetry();
        baskets = study.baskets().size();
        atNull = new double[baskets][];
        atTarget = new double[baskets][];
        atEachRate = new double[baskets][][];
        for (int i = 0; i < baskets; i++) {
            Cells cells = job.space().cells(i);
            Basket basket = study.baskets().get(i);
            int own = i;
            atNull[i] = cells.probabilities(study.cohort(i, basket.nullRate()));
            atTarget[i] =
                    cells.probabilities(study.cohort(i, basket.targetRate().orElse(0)));
            atEachRate[i] = symmetry.leader(i) == i
                    ? new Array2DRowRealMatrix(
                                    RATES.stream()
                                            .map(rate -> study.cohort(own, rate))
                                            .map(cells::probabilities)
                                            .toArray(double[][]::new),
                                    false)
                            .transpose()
                            .getData()
                    : atEachRate[symmetry.leader(i)];
        }
    }

    /** A curve for each basket. */
    static List<PowerCurve> of(Job job, VerdictTable table, Workers workers) {
        ExactCurves curves = new ExactCurves(job, table);
        List<Sums> parts = workers.map(
                "the power curves of " + job.method().candidate().label(),
                (table.size() - 1) / DATA_SETS_PER_TASK + 1,
                curves::sums);
        return IntStream.range(0, curves.baskets)
                .mapToObj(i -> curves.curve(i, parts))
                .toList();
    }

    /** For baskets that no other affects, the three curves are one. */
    static List<PowerCurve> byBasket(StudyMethod method, Workers workers) {
        int[] leaders = method.symmetry().leaders();
        List<PowerCurve> ofLeaders =
                workers.map("the power curves of " + method.candidate().label(), leaders.length, k -> {
                    int i = leaders[k];
                    SingleBaskets singles = new SingleBaskets(method);
                    Map<List<Object>, Boolean> verdicts = new HashMap<>();
                    List<Estimate> power =
                            exact(r -> singles.endings(i, method.study().cohort(i, RATES.get(r))).stream()
                                    .filter(ending -> verdicts.computeIfAbsent(
                                            List.of(ending.patients(), ending.responses(), ending.status()),
                                            cell -> singles.isPromising(
                                                    i,
                                                    ending,
                                                    method.candidate().cutoffs().get(i))))
                                    .mapToDouble(Ending::probability)
                                    .sum());
                    return new PowerCurve(power, ifTargets(method.study(), power), power);
                });
        return IntStream.range(0, method.study().baskets().size())
                .mapToObj(i -> ofLeaders.get(
                        Arrays.binarySearch(leaders, method.symmetry().leader(i))))
                .toList();
    }

    /** By the leader of each class: its chance of success in each of its cells, and at each rate that all baskets share. */
    private final class Sums {
        final double[][] besideNull = byCell();
        final double[][] besideTarget = byCell();
        final double[][] allAlike = new double[baskets][RATES.size()];

        private double[][] byCell() {
            return Stream.of(atNull).map(cells -> new double[cells.length]).toArray(double[][]::new);
        }
    }

    private Sums sums(int task) {
        Cancellation.check();
        Sums sums = new Sums();
        int[] levels = new int[baskets];
        double[] chances = new double[RATES.size()];
        for (int index = task * DATA_SETS_PER_TASK;
                index < Math.min(table.size(), (task + 1) * DATA_SETS_PER_TASK);
                index++) {
            if (table.promising(index) != 0) {
                table.levels(index, levels);
                add(sums, table.cells(levels), index, chances);
            }
        }
        return sums;
    }

    private void add(Sums sums, int[] cells, int index, double[] chances) {
        double weight = table.pathShare(index) * symmetry.orderings(cells);
        Arrays.fill(chances, weight);
        for (int slot = 0; slot < baskets; slot++) {
            double[] factors = atEachRate[slot][cells[slot]];
            for (int r = 0; r < chances.length; r++) {
                chances[r] *= factors[r];
            }
        }
        for (long rest = table.promising(index); rest != 0; rest &= rest - 1) {
            int slot = Long.numberOfTrailingZeros(rest);
            int leader = symmetry.leader(slot);
            sums.besideNull[leader][cells[slot]] += weight * ofOthers(atNull, cells, slot);
            sums.besideTarget[leader][cells[slot]] += weight * ofOthers(atTarget, cells, slot);
            double[] alike = sums.allAlike[leader];
            for (int r = 0; r < chances.length; r++) {
                alike[r] += chances[r];
            }
        }
    }

    private static double ofOthers(double[][] factors, int[] cells, int own) {
        double product = 1;
        for (int slot = 0; slot < cells.length; slot++) {
            product *= slot == own ? 1 : factors[slot][cells[slot]];
        }
        return product;
    }

    /** The sums are over all the members of a class, so each has its share. */
    private PowerCurve curve(int basket, List<Sums> parts) {
        int leader = symmetry.leader(basket);
        int members = symmetry.members(basket).length;
        Function<Function<Sums, double[][]>, double[]> share = part -> MathArrays.scale(
                1.0 / members,
                parts.stream()
                        .map(sums -> part.apply(sums)[leader])
                        .reduce(MathArrays::ebeAdd)
                        .orElseThrow());
        double[] allAlike = share.apply(sums -> sums.allAlike);
        return new PowerCurve(
                overOwnCells(leader, share.apply(sums -> sums.besideNull)),
                ifTargets(study, overOwnCells(leader, share.apply(sums -> sums.besideTarget))),
                exact(r -> allAlike[r]));
    }

    private List<Estimate> overOwnCells(int basket, double[] success) {
        return exact(r -> IntStream.range(0, success.length)
                .mapToDouble(cell -> success[cell] * atEachRate[basket][cell][r])
                .sum());
    }

    private static Optional<List<Estimate>> ifTargets(Study study, List<Estimate> power) {
        return Optional.of(power)
                .filter(any -> study.baskets().stream()
                        .allMatch(basket -> basket.targetRate().isPresent()));
    }

    private static List<Estimate> exact(IntToDoubleFunction atRate) {
        return IntStream.range(0, RATES.size())
                .mapToObj(r -> Estimate.exact(Math.min(1, atRate.applyAsDouble(r))))
                .toList();
    }
}
