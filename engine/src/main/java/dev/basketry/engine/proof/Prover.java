package dev.basketry.engine.proof;

import dev.basketry.engine.fit.SingleBaskets;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.proof.Coefficients.Group;
import dev.basketry.engine.proof.Coefficients.Point;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.Protocol.WorstCase;
import dev.basketry.engine.study.Cohort;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proves one method's worst cases at its cutoffs. Unless it is shareable, one thread at a time uses it. */
public abstract class Prover {
    /** The steps of arithmetic for one class of baskets. Those for the family are twice as many. */
    static final double STEPS = 3e9;

    /** Half of what is promised, which leaves room for rounding. */
    private static final double GAP = 5e-5;

    final Study study;
    final Symmetry symmetry;

    Prover(StudyMethod method) {
        study = method.study();
        symmetry = method.symmetry();
    }

    /** Whether the baskets are small enough for a proof. */
    public static boolean takes(Study study) {
        return Collections.max(study.plan().sizes()) <= Bernstein.MOST_PATIENTS;
    }

    /** From the verdicts of every outcome. It serves until the table is judged again. */
    public static Prover of(StudyMethod method, Space space, VerdictTable table) {
        return new Jointly(method, new FalsePositives(method.study(), space, table));
    }

    /** For a method that an {@link AdditiveBound} serves, beside any proof from listed outcomes. */
    public static Prover of(StudyMethod method, AdditiveBound additive, List<Double> cutoffs, Optional<Prover> listed) {
        return new TighterProver(method, additive, cutoffs, listed);
    }

    /** Whether threads may share it, since it holds no large tables. */
    public boolean isShareable() {
        return false;
    }

    /** For baskets that no other affects. */
    public static Prover of(StudyMethod method, SingleBaskets singles, List<Double> cutoffs) {
        return new ByBasket(method, singles, cutoffs);
    }

    /**
     * The worst case of the first basket of a class. A value that is known to occur saves work. Under the study's cap on
     * that error, the bound is brought within the cap if it can be.
     */
    public final WorstCase basket(int leader, WorstCase known) {
        return basket(leader, known, new Maximum.Aim(GAP, capIf(!study.error().isFamilyWise())));
    }

    /** The worst case of the family, given that of each class's first basket. */
    public final WorstCase family(Map<Integer, WorstCase> byLeader) {
        return family(byLeader, new Maximum.Aim(GAP, capIf(study.error().isFamilyWise())));
    }

    private double capIf(boolean applies) {
        return applies ? study.worstCase().orElse(Double.POSITIVE_INFINITY) : Double.POSITIVE_INFINITY;
    }

    abstract WorstCase basket(int leader, WorstCase known, Maximum.Aim aim);

    abstract WorstCase family(Map<Integer, WorstCase> byLeader, Maximum.Aim aim);

    /** No value at all, for a proof that starts from nothing. */
    public final WorstCase nothing() {
        return new WorstCase(
                Estimate.exact(0), Scenario.globalNull(study.baskets()).rates());
    }

    /**
     * The chance of any of some events is at most the sum of their chances. And none occurs unless a basket's own data allow
     * it, which each does independently.
     */
    static double crude(int[] nulls, double[] bounds, double[] ownBounds) {
        double sum = 0;
        double noneAllowed = 1;
        for (int a = 0; a < nulls.length; a++) {
            sum += nulls[a] * bounds[a];
            noneAllowed *= Math.pow(1 - Math.min(1, ownBounds[a]), nulls[a]);
        }
        return Math.min(sum, 1 - noneAllowed);
    }

    private static Point point(WorstCase known) {
        return new Point(known.error().value(), known.rates());
    }

    private static final class Jointly extends Prover {
        private static final int MOST_SETS = 4096;

        private final FalsePositives polynomials;
        private final List<Axis> axes;

        Jointly(StudyMethod method, FalsePositives polynomials) {
            super(method);
            this.polynomials = polynomials;
            axes = polynomials.axes();
        }

        @Override
        WorstCase basket(int leader, WorstCase known, Maximum.Aim aim) {
            int[] nulls = axes.stream()
                    .mapToInt(axis -> axis.members[0] == leader ? 1 : 0)
                    .toArray();
            Maximum maximum = new Maximum(aim, new Steps(STEPS, polynomials.dataSets()), point(known));
            int own = IntStream.range(0, nulls.length)
                    .filter(a -> nulls[a] == 1)
                    .findFirst()
                    .orElseThrow();
            maximum.include(budget -> polynomials.over(nulls, false, budget), polynomials.ownBound(own));
            return maximum.worstCase();
        }

        /** Each set of null baskets is a polynomial of its own. The largest come first, since the worst is often there. */
        @Override
        WorstCase family(Map<Integer, WorstCase> byLeader, Maximum.Aim aim) {
            Maximum maximum = new Maximum(aim, new Steps(2 * STEPS, polynomials.dataSets()), point(nothing()));
            double[] bounds = axes.stream()
                    .mapToDouble(axis -> Objects.requireNonNull(byLeader.get(axis.members[0]))
                            .bound()
                            .orElse(1))
                    .toArray();
            double[] ownBounds = IntStream.range(0, axes.size())
                    .mapToDouble(polynomials::ownBound)
                    .toArray();
            ToDoubleFunction<int[]> crude = nulls -> crude(nulls, bounds, ownBounds);
            int[] all = axes.stream().mapToInt(axis -> axis.members.length).toArray();
            double sets = IntStream.of(all).mapToDouble(size -> size + 1).reduce(1, (a, b) -> a * b);
            for (int[] nulls : sets > MOST_SETS ? List.of(all) : sets(all)) {
                maximum.include(budget -> polynomials.over(nulls, true, budget), crude.applyAsDouble(nulls));
            }
            if (sets > MOST_SETS) {
                maximum.include(
                        budget -> {
                            throw new Steps.Spent();
                        },
                        crude.applyAsDouble(all));
            }
            return maximum.worstCase();
        }

        private static List<int[]> sets(int[] all) {
            Stream<int[]> sets = Stream.of(new int[0]);
            for (int size : all) {
                sets = sets.flatMap(set -> IntStream.rangeClosed(0, size)
                        .mapToObj(nulls -> IntStream.concat(IntStream.of(set), IntStream.of(nulls))
                                .toArray()));
            }
            return sets.skip(1)
                    .sorted(Comparator.comparingInt(set -> -IntStream.of(set).sum()))
                    .toList();
        }
    }

    private static final class ByBasket extends Prover {
        private final SingleBaskets singles;
        private final List<Double> cutoffs;

        ByBasket(StudyMethod method, SingleBaskets singles, List<Double> cutoffs) {
            super(method);
            this.singles = singles;
            this.cutoffs = cutoffs;
        }

        /** One rate is quick to close in on, so the gap is left small enough for sixty baskets to share. */
        @Override
        WorstCase basket(int leader, WorstCase known, Maximum.Aim aim) {
            int size = study.plan().sizes().get(leader);
            double nullRate = study.baskets().get(leader).nullRate();
            double[][] whole = {
                Bernstein.sum(
                        singles.endings(leader, new Cohort(0.5)).stream()
                                .filter(ending -> singles.isPromising(leader, ending, cutoffs.get(leader))),
                        size)
            };
            Group group = new Group(List.of(leader), new Multisets(size + 1), 0, nullRate, true);
            Maximum maximum =
                    new Maximum(new Maximum.Aim(GAP / Study.MAX_BASKETS, aim.cap()), new Steps(STEPS), point(known));
            maximum.include(
                    budget -> new Coefficients(
                            List.of(group), Bernstein.then(whole, Bernstein.lowerPart(size, nullRate))[0]),
                    1);
            return maximum.worstCase();
        }

        @Override
        WorstCase family(Map<Integer, WorstCase> byLeader, Maximum.Aim aim) {
            double none = 1;
            double noneAtLeast = 1;
            List<Double> rates = new ArrayList<>();
            for (int i = 0; i < study.baskets().size(); i++) {
                WorstCase own = Objects.requireNonNull(byLeader.get(symmetry.leader(i)));
                none *= 1 - own.error().value();
                noneAtLeast *= 1 - own.bound().orElseThrow();
                rates.add(own.rates().get(symmetry.leader(i)));
            }
            return new WorstCase(Estimate.exact(1 - none), rates).boundedBy(1 - noneAtLeast);
        }
    }
}
