package dev.basketry.tasks.size;

import dev.basketry.tasks.study.StudyReader;
import dev.basketry.tasks.task.CommonOptions;
import dev.basketry.tasks.task.StudyTask;
import dev.basketry.tasks.task.Usage;
import jakarta.inject.Inject;
import java.util.List;

/** Search the sample size. */
public final class SizeTask extends StudyTask {
    private static final Usage USAGE = new Usage(
            "size",
            List.of(),
            "Search the sample size.",
            "Gives the power at every size in the study's sample_size section, and recalibrates the cutoffs at each.",
            List.of("size examples/design.yaml"),
            CommonOptions.after(List.of(CommonOptions.STUDY)),
            true);

    @Inject
    public SizeTask(StudyReader reader) {
        super(USAGE, reader, StudyReader.Purpose.SIZE, SizeQuestion::new);
    }
}
