package dev.basketry.tasks.sweep;

import dev.basketry.tasks.study.StudyReader;
import dev.basketry.tasks.task.CommonOptions;
import dev.basketry.tasks.task.StudyTask;
import dev.basketry.tasks.task.Usage;
import jakarta.inject.Inject;
import java.util.List;

/** Compare every method, fairly tuned, across many designs. */
public final class SweepTask extends StudyTask {
    private static final Usage USAGE = new Usage(
            "sweep",
            List.of(),
            "Compare every method, tuned, across many designs, or find the smallest design with a power.",
            "Runs the study's sweep section. Each method is tuned and calibrated afresh in each design, and the methods are ranked.",
            List.of("sweep examples/sweep.yaml --out results"),
            CommonOptions.after(List.of(CommonOptions.STUDY, CommonOptions.ONLY)),
            true);

    @Inject
    public SweepTask(StudyReader reader) {
        super(USAGE, reader, StudyReader.Purpose.SWEEP, SweepQuestion::new);
    }
}
