package dev.basketry.engine.protocol;

import dev.basketry.core.Counts;
import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Status;
import dev.basketry.engine.fit.SingleBaskets;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.result.DecisionTable;
import dev.basketry.engine.trial.TrialState;
import java.util.ArrayList;
import java.util.List;

/** The decision table of a basket that no other affects. */
final class OwnDecisions {
    private OwnDecisions() {}

    static DecisionTable table(StudyMethod method, SingleBaskets singles, int basket) {
        int size = method.study().plan().sizes().get(basket);
        double cutoff = method.candidate().cutoffs().get(basket);
        Counts empty = TrialState.start(method.study().baskets().size()).counts(true);
        List<Integer> never = new ArrayList<>();
        List<Integer> always = new ArrayList<>();
        List<DecisionTable.Reversal> reversals = new ArrayList<>();
        for (int y : singles.completeCounts(basket)) {
            boolean promising = singles.isPromising(basket, new Ending(size, y, Status.COMPLETE, 1), cutoff);
            if (!promising && !always.isEmpty() && always.get(always.size() - 1) == y - 1) {
                reversals.add(new DecisionTable.Reversal(empty.with(basket, size, y - 1), empty.with(basket, size, y)));
            }
            (promising ? always : never).add(y);
        }
        return new DecisionTable(never, List.of(), always, reversals);
    }
}
