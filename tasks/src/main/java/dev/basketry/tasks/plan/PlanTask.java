package dev.basketry.tasks.plan;

import dev.basketry.tasks.study.StudyReader;
import dev.basketry.tasks.task.CommonOptions;
import dev.basketry.tasks.task.Inputs;
import dev.basketry.tasks.task.Question;
import dev.basketry.tasks.task.Task;
import dev.basketry.tasks.task.Usage;
import java.util.List;

/** Write out what a protocol needs. */
public final class PlanTask implements Task {
    private static final Usage USAGE = new Usage(
            "plan",
            List.of(),
            "Write out what a protocol needs.",
            "Gives the design in words, its boundaries, and for each method the cutoffs with their errors, a decision table, the worst-case type I error, power curves and sensitivity. A study with an accrual also gets its duration and enrolment. With --out, report.docx is the statistical section of a protocol.",
            List.of("plan examples/start.yaml --only Local-PP"),
            CommonOptions.after(List.of(CommonOptions.STUDY, CommonOptions.ONLY)),
            false);

    private final StudyReader reader;

    public PlanTask(StudyReader reader) {
        this.reader = reader;
    }

    @Override
    public Usage usage() {
        return USAGE;
    }

    @Override
    public Question<?> read(Inputs inputs) {
        return new PlanQuestion(CommonOptions.study(inputs, reader, StudyReader.Purpose.EVALUATE));
    }
}
