package dev.basketry.runner.slurm;

import dev.basketry.engine.work.Stage;
import dev.basketry.runner.work.KeptStage;
import java.util.List;
import java.util.stream.IntStream;

/** A stage's chunks dealt to the tasks of a job array, in runs of about equal work. Every process deals them alike. */
final class Tasks {
    private final int[] first; // by task, and one more for the end

    /** There must be no more tasks than chunks. */
    Tasks(Stage stage, int count) {
        first = new int[count + 1];
        double left = seconds(stage);
        for (int task = 0, chunk = 0; task < count; task++) {
            double leftAfterShare = left * (count - task - 1) / (count - task);
            do {
                left -= stage.seconds(chunk++);
            } while (chunk < stage.chunks() - (count - task - 1)
                    && (task == count - 1 || left - stage.seconds(chunk) / 2 > leftAfterShare));
            first[task + 1] = chunk;
        }
    }

    static double seconds(Stage stage) {
        return IntStream.range(0, stage.chunks()).mapToDouble(stage::seconds).sum();
    }

    int count() {
        return first.length - 1;
    }

    IntStream chunks(int task) {
        return IntStream.range(first[task], first[task + 1]);
    }

    /** The tasks that still have a chunk to do. */
    List<Integer> unfinished(KeptStage stage) {
        return IntStream.range(0, count())
                .filter(task -> !chunks(task).allMatch(stage::isFinished))
                .boxed()
                .toList();
    }
}
