package dev.basketry.tasks.plan;

import dev.basketry.tasks.study.StudyReader;
import dev.basketry.tasks.task.CommonOptions;
import dev.basketry.tasks.task.StudyTask;
import dev.basketry.tasks.task.Usage;
import jakarta.inject.Inject;
import java.util.List;

/** Write out what a protocol needs. */
public final class PlanTask extends StudyTask {
    private static final Usage USAGE = new Usage(
            "plan",
            List.of(),
            "Write out what a protocol needs.",
            "Gives the design in words, its boundaries, and for each method the cutoffs with their errors, a decision table, the worst-case type I error, power curves and sensitivity. A study with an accrual also gets its duration and enrolment. Its Word report is the statistical section of a protocol.",
            List.of("plan examples/start.yaml --only Local-PP"),
            CommonOptions.after(List.of(CommonOptions.STUDY, CommonOptions.ONLY)),
            false);

    @Inject
    public PlanTask(StudyReader reader) {
        super(USAGE, reader, StudyReader.Purpose.EVALUATE, PlanQuestion::new);
    }
}
