package dev.basketry.tasks.tune;

import dev.basketry.tasks.study.StudyReader;
import dev.basketry.tasks.task.CommonOptions;
import dev.basketry.tasks.task.StudyTask;
import dev.basketry.tasks.task.Usage;
import jakarta.inject.Inject;
import java.util.List;

/** Search a method's parameters for the most power under a cap on type I error. */
public final class TuneTask extends StudyTask {
    private static final Usage USAGE = new Usage(
            "tune",
            List.of(),
            "Search a method's parameters for the most power under a cap on type I error.",
            "Runs the grid in the study's tune section, and recalibrates the cutoffs at every point.",
            List.of("tune examples/tune-cap.yaml"),
            CommonOptions.after(List.of(CommonOptions.STUDY)),
            true);

    @Inject
    public TuneTask(StudyReader reader) {
        super(USAGE, reader, StudyReader.Purpose.TUNE, TuneQuestion::new);
    }
}
