package dev.basketry.engine.compare;

import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Status;
import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.proof.Multisets;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.study.Cohort;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The highest TPR-avg of any rule that keeps the boundaries, sees all the data, and treats alike the baskets of equal plan
 * and null rate. Each basket's verdict is free of the others', so each class of baskets has a programme of its own.
 */
final class Ceiling {
    private static final double MOST_ENTRIES = 2e7;
    private static final double SAME_ERROR = 1e-8;

    /** A basket's own rate, and the others' in each class, in any order. */
    private record Viewpoint(double own, List<List<Double>> others) {}

    private final Study study;
    private final Symmetry classes;
    private final int[] leaders;

    Ceiling(Study study) {
        this(study, Collections.nCopies(study.baskets().size(), 0));
    }

    /** Baskets of different kinds may be treated differently too. */
    private Ceiling(Study study, List<?> kinds) {
        this.study = study;
        classes = Symmetry.of(IntStream.range(0, study.baskets().size())
                .mapToObj(i -> List.of(
                        study.plan().schedules().get(i), study.baskets().get(i).nullRate(), kinds.get(i)))
                .toList());
        leaders = classes.leaders();
    }

    /** A method must be among the rules of its own ceiling, so baskets that it tells apart stay apart. */
    static Ceiling over(Study study, MethodResult method, Symmetry ofMethod) {
        Ceiling alike = new Ceiling(study);
        List<Double> errors = nullErrors(method);
        boolean treatsAlike = method.exact()
                && IntStream.range(0, errors.size())
                        .allMatch(i -> Math.abs(errors.get(i) - errors.get(alike.classes.leader(i))) < SAME_ERROR);
        return treatsAlike
                ? alike
                : new Ceiling(
                        study,
                        IntStream.range(0, errors.size())
                                .mapToObj(i -> List.of(
                                        ofMethod.leader(i),
                                        method.cutoffs().values().get(i)))
                                .toList());
    }

    static List<Double> nullErrors(MethodResult method) {
        return method.globalNull().baskets().stream()
                .map(basket -> basket.rejection().value())
                .toList();
    }

    Symmetry classes() {
        return classes;
    }

    /** The numbers in the largest programme's tables. */
    double entries() {
        return IntStream.of(leaders)
                .mapToDouble(own -> {
                    double outcomes = IntStream.of(leaders)
                            .mapToDouble(leader -> Multisets.count(
                                    endings(leader, 0).size(),
                                    classes.members(leader).length - (leader == own ? 1 : 0)))
                            .reduce(1, (a, b) -> a * b);
                    return outcomes
                            * (endings(own, 0).size() + study.scenarios().size() + 1);
                })
                .max()
                .orElseThrow();
    }

    boolean isWithinReach() {
        return entries() <= MOST_ENTRIES;
    }

    /** With each basket's error within {@code nullError} under the global null, and within {@code cap} in every scenario. */
    OptionalDouble of(IntToDoubleFunction nullError, double cap) {
        double sum = 0;
        for (int leader : leaders) {
            // Within a class, the errors differ only by simulation.
            OptionalDouble share = ofClass(
                    leader,
                    IntStream.of(classes.members(leader))
                            .mapToDouble(nullError)
                            .average()
                            .orElseThrow(),
                    cap);
            if (share.isEmpty()) {
                return share;
            }
            sum += share.getAsDouble();
        }
        return OptionalDouble.of(Math.min(1, sum));
    }

    private OptionalDouble ofClass(int leader, double nullError, double cap) {
        Map<Viewpoint, Double> limits =
                new LinkedHashMap<>(Map.of(viewpoint(Scenario.globalNull(study.baskets()), leader), nullError));
        Map<Viewpoint, Double> weights = new LinkedHashMap<>();
        double counted = (double) study.scenarios().stream()
                .filter(scenario -> active(scenario) > 0)
                .count();
        for (Scenario scenario : study.scenarios()) {
            for (int i : classes.members(leader)) {
                if (scenario.isNull(i, study.baskets())) {
                    limits.merge(viewpoint(scenario, i), cap, Math::min);
                } else {
                    weights.merge(viewpoint(scenario, i), 1 / (counted * active(scenario)), Double::sum);
                }
            }
        }
        if (weights.isEmpty()) {
            return OptionalDouble.of(0);
        }
        // Stops for efficacy are no choice of the rule's.
        double forced = weights.entrySet().stream()
                .mapToDouble(each -> each.getValue() * effective(leader, each.getKey()))
                .sum();
        double[] left = limits.entrySet().stream()
                .mapToDouble(each -> Math.max(0, each.getValue() - effective(leader, each.getKey())))
                .toArray();
        if (endings(leader, 0).stream().noneMatch(ending -> ending.status() == Status.COMPLETE)) {
            return OptionalDouble.of(forced);
        }
        RuleProgramme programme = new RuleProgramme(
                weights.entrySet().stream()
                        .map(each -> view(leader, each.getKey(), each.getValue()))
                        .toList(),
                limits.keySet().stream()
                        .map(viewpoint -> view(leader, viewpoint, 1))
                        .toList());
        return programme.solve(left).stream().map(power -> forced + power).findFirst();
    }

    private int active(Scenario scenario) {
        return (int) IntStream.range(0, study.baskets().size())
                .filter(i -> !scenario.isNull(i, study.baskets()))
                .count();
    }

    private Viewpoint viewpoint(Scenario scenario, int basket) {
        return new Viewpoint(
                scenario.rates().get(basket),
                IntStream.of(leaders)
                        .mapToObj(leader -> IntStream.of(classes.members(leader))
                                .filter(i -> i != basket)
                                .mapToObj(scenario.rates()::get)
                                .sorted()
                                .toList())
                        .toList());
    }

    private double effective(int basket, Viewpoint viewpoint) {
        return endings(basket, viewpoint.own()).stream()
                .filter(ending -> ending.status() == Status.EFFECTIVE)
                .mapToDouble(Ending::probability)
                .sum();
    }

    private RuleProgramme.View view(int basket, Viewpoint viewpoint, double weight) {
        double[] others = {1};
        for (int c = 0; c < leaders.length; c++) {
            double[] before = others;
            double[] ofClass = chancesOfMultisets(leaders[c], viewpoint.others().get(c));
            others = IntStream.range(0, before.length * ofClass.length)
                    .mapToDouble(k -> before[k / ofClass.length] * ofClass[k % ofClass.length])
                    .toArray();
        }
        double[] own = endings(basket, viewpoint.own()).stream()
                .filter(ending -> ending.status() == Status.COMPLETE)
                .mapToDouble(ending -> weight * ending.probability())
                .toArray();
        return new RuleProgramme.View(own, others);
    }

    /** A rule that treats baskets alike sees only which endings they have, and not which has which. */
    private double[] chancesOfMultisets(int leader, List<Double> rates) {
        Multisets multisets = new Multisets(endings(leader, 0).size());
        double[] chances = {1};
        for (int size = 0; size < rates.size(); size++) {
            double[] next = endings(leader, rates.get(size)).stream()
                    .mapToDouble(Ending::probability)
                    .toArray();
            int[] extended = multisets.extensions(size);
            double[] more = new double[multisets.count(size + 1)];
            for (int k = 0; k < extended.length; k++) {
                more[extended[k]] += chances[k / next.length] * next[k % next.length];
            }
            chances = more;
        }
        return chances;
    }

    private List<Ending> endings(int basket, double rate) {
        return new Cohort(rate).endings(study.plan().schedules().get(basket));
    }
}
