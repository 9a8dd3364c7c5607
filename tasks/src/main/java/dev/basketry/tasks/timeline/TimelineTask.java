package dev.basketry.tasks.timeline;

import dev.basketry.tasks.study.StudyReader;
import dev.basketry.tasks.task.CommonOptions;
import dev.basketry.tasks.task.StudyTask;
import dev.basketry.tasks.task.Usage;
import jakarta.inject.Inject;
import java.util.List;

/** Simulates a study's trials in calendar time. */
public final class TimelineTask extends StudyTask {
    private static final Usage USAGE = new Usage(
            "timeline",
            List.of(),
            "Simulate the trial in calendar time: how long it takes, how many it enrols, and whether the error holds.",
            "Under the study's accrual, gives the duration, the month of each look, the overrun and the baskets cut short, with error and power at the protocol's cutoffs and after recalibration.",
            List.of("timeline examples/timeline.yaml --out results"),
            CommonOptions.after(List.of(CommonOptions.STUDY, CommonOptions.ONLY)),
            true);

    @Inject
    public TimelineTask(StudyReader reader) {
        super(USAGE, reader, StudyReader.Purpose.TIMELINE, TimelineQuestion::new);
    }
}
