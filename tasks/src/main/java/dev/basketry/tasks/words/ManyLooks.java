package dev.basketry.tasks.words;

import dev.basketry.core.design.Schedule;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Table;
import java.util.ArrayList;
import java.util.List;

/** The boundaries of a design with more of them than a sentence or a cell can hold. */
public final class ManyLooks {
    private static final int MOST_IN_A_SENTENCE = 4;

    private ManyLooks() {}

    static boolean areIn(Schedule schedule) {
        return schedule.looks().size() > MOST_IN_A_SENTENCE
                && schedule.looks().stream()
                        .anyMatch(look -> look.stopAtMost() >= 0
                                || Boundaries.efficacy(look).isPresent());
    }

    /** The table, or nothing where sentences give every boundary. */
    public static List<Section> table(Study study) {
        if (study.plan().schedules().stream().noneMatch(ManyLooks::areIn)) {
            return List.of();
        }
        List<List<String>> rows = new ArrayList<>();
        StudyWords.groups(study, i -> study.plan().schedules().get(i).looks())
                .forEach((looks, names) -> looks.forEach(look -> rows.add(List.of(
                        StudyWords.sharing(study, names),
                        String.valueOf(look.patients()),
                        look.stopAtMost() < 0 ? "-" : String.valueOf(look.stopAtMost()),
                        Boundaries.efficacy(look).map(String::valueOf).orElse("-")))));
        return List.of(Section.table(
                "Boundaries",
                new Table(List.of("Basket", "Patients", "Futility, at most", "Efficacy, at least"), rows),
                "The responses with which a basket stops at each look."));
    }
}
