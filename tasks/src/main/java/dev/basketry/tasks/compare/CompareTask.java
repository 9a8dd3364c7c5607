package dev.basketry.tasks.compare;

import dev.basketry.tasks.study.StudyReader;
import dev.basketry.tasks.task.CommonOptions;
import dev.basketry.tasks.task.Option;
import dev.basketry.tasks.task.StudyTask;
import dev.basketry.tasks.task.Usage;
import jakarta.inject.Inject;
import java.util.List;

/** Calibrate every method of a study, and compare their operating characteristics. */
public final class CompareTask extends StudyTask {
    private static final Option<Boolean> BY_SCENARIO = Option.flag(
                    "by-scenario", "Print each scenario's tables too. Reports and files always have them.")
            .with(Option.Trait.NO_EFFECT);
    private static final Usage USAGE = new Usage(
            "compare",
            List.of(),
            "Calibrate every method of a study, and compare their operating characteristics.",
            "Gives each method's cutoff, type I error and power, over all the scenarios.",
            List.of("compare examples/start.yaml --out results"),
            CommonOptions.after(List.of(CommonOptions.STUDY, CommonOptions.ONLY, BY_SCENARIO)),
            true);

    @Inject
    public CompareTask(StudyReader reader) {
        super(
                USAGE,
                reader,
                StudyReader.Purpose.EVALUATE,
                (file, inputs) -> new CompareQuestion(file, inputs.isSet(BY_SCENARIO)));
    }
}
