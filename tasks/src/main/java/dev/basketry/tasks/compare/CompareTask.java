package dev.basketry.tasks.compare;

import dev.basketry.tasks.study.StudyReader;
import dev.basketry.tasks.task.CommonOptions;
import dev.basketry.tasks.task.StudyTask;
import dev.basketry.tasks.task.Usage;
import jakarta.inject.Inject;
import java.util.List;

/** Calibrate every method of a study, and compare their operating characteristics. */
public final class CompareTask extends StudyTask {
    private static final Usage USAGE = new Usage(
            "compare",
            List.of(),
            "Calibrate every method of a study, and compare their operating characteristics.",
            "Gives each method's cutoff, type I error and power: overall first, then by scenario.",
            List.of("compare examples/start.yaml --out results"),
            CommonOptions.after(List.of(CommonOptions.STUDY, CommonOptions.ONLY)),
            true);

    @Inject
    public CompareTask(StudyReader reader) {
        super(USAGE, reader, StudyReader.Purpose.EVALUATE, CompareQuestion::new);
    }
}
