package dev.basketry.engine.proof;

import dev.basketry.engine.proof.Coefficients.Group;
import dev.basketry.engine.proof.Coefficients.Point;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.Protocol.WorstCase;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * Closes in on the highest value of some polynomials. It splits the box with the highest bound, until a value that does
 * occur meets that bound, the question of a cap is settled, or the budget is spent. The bound is true at any moment.
 */
final class Maximum {
    /** It covers the rounding of every sum, which has no negative term, a thousand times over. */
    static final double ROUNDING = 1e-9;

    private static final double NARROWEST = 1e-7;

    /**
     * What a proof is after.
     *
     * @param gap it may stop once the bound is this close to a value; infinite if only the cap matters
     * @param cap a limit that it must settle, by a bound within it or a value above it; infinite if there is none
     */
    record Aim(double gap, double cap) {
        /** A box whose bound is no higher needs no more work. */
        double harmless(double found) {
            return found > cap ? found + gap : Math.min(found + gap, cap - 2 * ROUNDING);
        }
    }

    private record Box(Coefficients coefficients, int highest) {
        double bound() {
            return coefficients.at(highest);
        }
    }

    private final Aim aim;
    private final Steps budget;
    private final Multisets one = new Multisets(1);
    private final Map<Integer, List<double[][]>> halves = new HashMap<>();
    private Point best;
    private double settled;

    Maximum(Aim aim, Steps budget, Point known) {
        this.aim = aim;
        this.budget = budget;
        best = known;
    }

    WorstCase worstCase() {
        return new WorstCase(Estimate.exact(Math.min(1, best.value())), best.rates()).boundedBy(bound());
    }

    Point best() {
        return best;
    }

    double bound() {
        return Math.min(1, Math.max(settled, best.value()) + ROUNDING);
    }

    /** Makes a polynomial's table, within a budget. */
    @FunctionalInterface
    interface Polynomial {
        Coefficients table(Steps budget) throws Steps.Spent;
    }

    /** Takes in one more polynomial, which is known by other means not to pass {@code crude}. */
    void include(Polynomial polynomial, double crude) {
        PriorityQueue<Box> open =
                new PriorityQueue<>(Comparator.comparingDouble(Box::bound).reversed());
        double unsettled = crude;
        try {
            if (crude > aim.harmless(best.value())) {
                offer(polynomial.table(budget), open);
                unsettled = 0;
            }
            while (!open.isEmpty()) {
                Box box = open.remove();
                unsettled = box.bound();
                if (!needsSplitting(box)
                        || open.stream()
                                        .mapToDouble(each -> each.coefficients().size())
                                        .sum()
                                > budget.mostHeld()) {
                    break;
                }
                split(box, open);
                unsettled = 0;
            }
        } catch (Steps.Spent limit) {
            // The box in hand has the highest bound of all that are open, and its parts lie within it.
        }
        settled = Math.max(settled, Math.min(crude, unsettled));
    }

    private boolean needsSplitting(Box box) {
        int g = box.coefficients().groupToSplit(box.highest());
        return box.bound() > aim.harmless(best.value())
                && g >= 0
                && box.coefficients().groups().get(g).to()
                                - box.coefficients().groups().get(g).from()
                        > NARROWEST;
    }

    private void offer(Coefficients table, PriorityQueue<Box> open) {
        Point corner = table.bestCorner(best.rates());
        // What is known stands until it is clearly beaten, so that a flat maximum keeps its plainest place.
        best = corner.value() > best.value() + ROUNDING / 10 ? corner : best;
        double harmless = aim.harmless(best.value());
        Box box = new Box(table, table.highest());
        if (box.bound() <= harmless) {
            settled = Math.max(settled, box.bound());
            return;
        }
        Coefficients smaller = table;
        for (int g = 0; g < table.groups().size(); g++) {
            if (table.groups().get(g).isNull() && table.groups().get(g).entries() > 1) {
                smaller = smaller.atTopIfHighest(g, one, harmless, passed -> settled = Math.max(settled, passed));
            }
        }
        open.add(new Box(smaller, smaller.highest()));
    }

    /** Halves a group's interval. Its baskets are alike, so only how many lie in each half matters. */
    private void split(Box box, PriorityQueue<Box> open) throws Steps.Spent {
        Coefficients table = box.coefficients();
        int g = table.groupToSplit(box.highest());
        Group group = table.groups().get(g);
        double middle = (group.from() + group.to()) / 2;
        List<double[][]> rule = halves.computeIfAbsent(
                group.levels().levels() - 1,
                size -> List.of(Bernstein.lowerPart(size, 0.5), Bernstein.upperPart(size, 0.5)));
        int lower = table.groups().size();
        Coefficients part = table.opening(group.on(group.from(), middle));
        for (int below = 0; below <= group.baskets().size(); below++) {
            part = below == 0 ? part : part.moving(g, lower, rule.get(0), budget);
            offer(
                    part.changing(g, group.on(middle, group.to()), rule.get(1), budget)
                            .withoutEmptyGroups(),
                    open);
        }
    }
}
