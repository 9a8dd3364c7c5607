package dev.basketry.engine.evaluate;

import dev.basketry.core.design.Status;
import dev.basketry.engine.outcome.Cells;
import dev.basketry.engine.study.Cohort;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Hypothesis;
import dev.basketry.engine.trial.Verdicts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A null basket's own counts, in strata for calibration. A count at which the error may cross alpha is a stratum of its
 * own. Those far below are one, and so are those far above: a draw stands for each, which is unbiased at every cutoff and
 * adds no variance near the one that is sought.
 */
final class Strata {

    private static final double FAR_BELOW = 3; // in tails of alpha
    private static final double FAR_ABOVE = 0.125;

    private final List<List<Integer>> cells = new ArrayList<>();
    private final double[] chances;
    private final double[] ofStrata;
    private final double effective;

    Strata(Study study, int basket, Cells own, Cohort cohort, double alpha) {
        chances = own.probabilities(cohort);
        effective = IntStream.range(0, own.count())
                .filter(cell -> own.status(cell) == Status.EFFECTIVE)
                .mapToDouble(cell -> chances[cell])
                .sum();
        Hypothesis hypothesis = Hypothesis.of(study, basket);

        double tail = effective;
        boolean below = false;
        for (int cell = own.count() - 1; cell >= 0; cell--) {
            if (chances[cell] > 0
                    && Verdicts.restsOnFit(own.status(cell), own.patients(cell))
                    && !hypothesis.hasTooFew(own.status(cell), own.responses(cell))) {
                if (cells.isEmpty() || (!below && tail + chances[cell] >= FAR_ABOVE * alpha)) {
                    cells.add(new ArrayList<>());
                    below = tail > FAR_BELOW * alpha;
                }
                cells.get(cells.size() - 1).add(cell);
                tail += chances[cell];
            }
        }
        cells.forEach(stratum -> stratum.sort(Comparator.comparingDouble(cell -> -chances[cell])));
        ofStrata = cells.stream()
                .mapToDouble(stratum ->
                        stratum.stream().mapToDouble(cell -> chances[cell]).sum())
                .toArray();
    }

    /** The chance of a stop for efficacy, which no cutoff changes. */
    double effective() {
        return effective;
    }

    int count() {
        return ofStrata.length;
    }

    double chance(int stratum) {
        return ofStrata[stratum];
    }

    int draw(int stratum, RandomGenerator random) {
        List<Integer> among = cells.get(stratum);
        int k = 0;
        for (double left = random.nextDouble() * ofStrata[stratum];
                k + 1 < among.size() && left > chances[among.get(k)];
                k++) {
            left -= chances[among.get(k)];
        }
        return among.get(k);
    }
}
