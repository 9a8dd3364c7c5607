package dev.basketry.engine.fit;

import dev.basketry.core.Beta;
import dev.basketry.core.design.Status;
import dev.basketry.engine.outcome.Cells;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.study.ExternalCohort;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Verdicts;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The cells of all slots in one flat list, as a power prior sees them. Slots with the same cells, prior and null rate share theirs. */
final class CellTable {
    /** By slot: the entry of its cell 0. */
    final int[] first;

    final int[] count; // by slot

    // By entry. A stopped basket that does not lend has no patients.
    final int[] patients;
    final double[] responses;
    final double[] failures;
    /** The patients of all external cohorts. */
    final int external;

    /** NaN where the verdict rests on the fit. */
    final double[] fixedScore;

    CellTable(Space space, List<Beta> priors, Study study) {
        boolean stoppedLend = study.stoppedBasketsLend();
        external = study.external().stream().mapToInt(ExternalCohort::patients).sum();
        first = new int[space.baskets()];
        count = IntStream.range(0, first.length)
                .map(slot -> space.cells(slot).count())
                .toArray();
        Map<List<Object>, Integer> placed = new HashMap<>();
        int size = 0;
        for (int slot = 0; slot < first.length; slot++) {
            Integer earlier = placed.putIfAbsent(kind(space, priors, study, slot), size);
            first[slot] = earlier == null ? size : earlier;
            size += earlier == null ? space.cells(slot).count() : 0;
        }
        patients = new int[size];
        responses = new double[size];
        failures = new double[size];
        fixedScore = new double[size];
        for (int slot = 0, at = 0; slot < first.length; slot++) {
            Cells cells = space.cells(slot);
            for (int cell = 0; first[slot] + cell == at && cell < cells.count(); cell++, at++) {
                Status status = cells.status(cell);
                if (stoppedLend || !status.isStopped()) {
                    patients[at] = cells.patients(cell);
                    responses[at] = cells.responses(cell);
                    failures[at] = patients[at] - responses[at];
                }
                fixedScore[at] = Verdicts.restsOnFit(status, patients[at]) ? Double.NaN : Verdicts.fixedScore(status);
            }
        }
    }

    private static List<Object> kind(Space space, List<Beta> priors, Study study, int slot) {
        return List.of(
                space.cells(slot), priors.get(slot), study.baskets().get(slot).nullRate());
    }

    /** The size that a table would have. */
    static int size(Space space, List<Beta> priors, Study study) {
        Set<List<Object>> seen = new HashSet<>();
        return IntStream.range(0, space.baskets())
                .map(slot -> seen.add(kind(space, priors, study, slot))
                        ? space.cells(slot).count()
                        : 0)
                .sum();
    }

    int size() {
        return patients.length;
    }

    int totalPatients(int[] cells) {
        int total = 0;
        for (int slot = 0; slot < cells.length; slot++) {
            total += patients[first[slot] + cells[slot]];
        }
        return total;
    }
}
