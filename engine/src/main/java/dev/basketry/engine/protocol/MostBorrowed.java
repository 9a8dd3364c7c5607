package dev.basketry.engine.protocol;

import dev.basketry.core.Counts;
import dev.basketry.core.design.Status;
import dev.basketry.engine.fit.CheckedModel;
import dev.basketry.engine.fit.FitFigures;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.job.Job;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.proof.VerdictTable;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.study.Study;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The most patients that each basket borrows. */
final class MostBorrowed {
    private static final int DATA_SETS_PER_TASK = 2048;
    private static final int COMMON_RATES = 50;

    private MostBorrowed() {}

    /** The most for each basket: in every outcome of a table, or without one where all baskets fill and show one rate. */
    static List<Double> of(Job job, Optional<VerdictTable> table, Workers workers) {
        StudyMethod method = job.method();
        int baskets = method.study().baskets().size();

        String stage = "the borrowing of " + method.candidate().label();
        List<double[]> parts = table.map(all ->
                        workers.map(stage, (all.size() - 1) / DATA_SETS_PER_TASK + 1, task -> most(job, all, task)))
                .orElseGet(() -> workers.map(
                        stage,
                        COMMON_RATES + 1,
                        step -> raise(
                                method.study(),
                                method.model(),
                                method.atCommonRate((double) step / COMMON_RATES),
                                slot -> Status.COMPLETE,
                                new double[baskets])));
        return IntStream.range(0, baskets)
                .mapToObj(i -> IntStream.of(method.symmetry().members(i))
                        .mapToDouble(slot -> parts.stream()
                                .mapToDouble(part -> part[slot])
                                .max()
                                .orElseThrow())
                        .max()
                        .orElseThrow())
                .toList();
    }

    private static double[] most(Job job, VerdictTable table, int task) {
        Space space = job.space();
        CheckedModel model = job.method().model();
        int[] levels = new int[space.baskets()];
        double[] most = new double[levels.length];
        for (int index = task * DATA_SETS_PER_TASK;
                index < Math.min(table.size(), (task + 1) * DATA_SETS_PER_TASK);
                index++) {
            if (table.pathShare(index) > 0) {
                table.levels(index, levels);
                int[] cells = table.cells(levels);
                raise(
                        job.method().study(),
                        model,
                        space.counts(cells, job.method().study().stoppedBasketsLend()),
                        slot -> space.cells(slot).status(cells[slot]),
                        most);
            }
        }
        return most;
    }

    private static double[] raise(
            Study study, CheckedModel model, Counts data, IntFunction<Status> status, double[] most) {
        return model.read(data, fit -> {
            Arrays.setAll(
                    most,
                    slot -> Math.max(most[slot], FitFigures.borrowed(study, fit, data, slot, status.apply(slot))));
            return most;
        });
    }
}
