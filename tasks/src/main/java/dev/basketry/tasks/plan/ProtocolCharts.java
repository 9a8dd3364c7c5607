package dev.basketry.tasks.plan;

import dev.basketry.core.design.Look;
import dev.basketry.engine.result.DecisionTable;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Chart;
import dev.basketry.report.plot.BoundariesPlot;
import dev.basketry.report.plot.DecisionsPlot;
import dev.basketry.tasks.figures.Charts;
import dev.basketry.tasks.words.StudyWords;
import java.util.ArrayList;
import java.util.List;

/** The pictures of a protocol. */
final class ProtocolCharts {
    private final Protocol protocol;
    private final Study study;

    ProtocolCharts(Protocol protocol) {
        this.protocol = protocol;
        study = protocol.comparison().study();
    }

    List<Chart> boundaries() {
        List<BoundariesPlot.Schedule> panels = new ArrayList<>();
        StudyWords.groups(study, i -> study.plan().schedules().get(i)).forEach((schedule, names) -> {
            if (schedule.looks().stream().anyMatch(look -> !look.equals(Look.at(look.patients())))) {
                panels.add(new BoundariesPlot.Schedule(
                        Charts.baskets(study, names),
                        schedule.size(),
                        schedule.looks().stream()
                                .map(look ->
                                        new BoundariesPlot.Look(look.patients(), look.stopAtMost(), look.stopAtLeast()))
                                .toList()));
            }
        });
        boolean rule = study.plan().rule().isPresent();
        return List.of(new Chart(
                "stopping-boundaries",
                "Stopping boundaries",
                "Each column is an interim look, and spans the responses that a basket can have by then."
                        + (rule ? " " + study.plan().ruleInWords() : ""),
                new BoundariesPlot(panels, rule)));
    }

    List<Chart> decisions() {
        List<DecisionsPlot.Baskets> groups = new ArrayList<>();
        StudyWords.groups(
                        study,
                        i -> new DecisionsPlot.Baskets(
                                "",
                                study.plan().sizes().get(i),
                                protocol.methods().stream()
                                        .map(method -> decisions(method, i))
                                        .toList()))
                .forEach((group, names) -> groups.add(
                        new DecisionsPlot.Baskets(Charts.baskets(study, names), group.size(), group.rows())));
        List<String> sampled = protocol.methods().stream()
                .filter(method -> !method.exhaustive())
                .map(method -> method.result().label())
                .toList();
        return List.of(new Chart(
                "decision-table",
                "Decision table",
                "What each number of responses means in a basket that reaches its full size. Counts that the looks rule out are blank. "
                        + (sampled.isEmpty()
                                ? "Every outcome of the other baskets was checked."
                                : "For " + StudyWords.list(sampled)
                                        + ", only a sample of the other baskets' outcomes was checked."),
                new DecisionsPlot(groups)));
    }

    private static DecisionsPlot.Row decisions(Protocol.Method method, int basket) {
        DecisionTable table = method.decisions().get(basket);
        return new DecisionsPlot.Row(method.result().label(), table.never(), table.depends(), table.always());
    }
}
