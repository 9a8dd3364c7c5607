package dev.basketry.engine.outcome;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogBeta;

/** Steps whose weights are shares of the orderings of patients. They hold at any rates, so one table serves every scenario. */
record PathShares(Space space) implements PathSteps {
    @Override
    public Symmetry symmetry() {
        return space.symmetry();
    }

    @Override
    public int statesOfACell(int basket) {
        return 1;
    }

    /** For each k: of the orderings of y + k responses in n + m patients, the share with y in the first n. */
    @Override
    public List<Step> from(int basket, int state, int look) {
        PathCells paths = space.paths(basket);
        int n = paths.patients(state);
        int y = paths.responses(state);
        int m = paths.enrolledBefore(look);
        return IntStream.rangeClosed(0, m)
                .mapToObj(k -> new Step(
                        paths.reaching(look, y + k),
                        Math.exp(logChoose(n, y) + logChoose(m, k) - logChoose(n + m, y + k))))
                .toList();
    }

    private static double logChoose(int n, int k) {
        return -Math.log(n + 1.0) - LogBeta.value(k + 1.0, n - k + 1.0);
    }
}
