package dev.basketry.tasks.timeline;

import dev.basketry.engine.result.Timeline;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Chart;
import dev.basketry.report.document.Citation;
import dev.basketry.report.document.Section;
import java.util.ArrayList;
import java.util.List;

/** The appendix of a protocol that states its accrual, and what follows from it. Its tables are a timeline's. */
public record CalendarChapter(Timeline timeline) {
    /** For the protocol's opening. */
    public String summary() {
        TimelineAnswer answer = new TimelineAnswer(timeline);
        return "Under its accrual, the trial " + answer.length() + "." + answer.cutShort();
    }

    public List<Section> sections() {
        Study study = timeline.study();
        TimelineTables tables = new TimelineTables(timeline);
        Section accrual = AccrualWords.table(study);
        Section durations = tables.durations();
        Chart milestones = new TimelineCharts(timeline).milestones();
        List<Integer> ends = Run.spread(timeline, 2);
        List<Section> errors = timeline.methods().stream().anyMatch(Timeline.OfMethod::timingMatters)
                ? List.of(tables.overall(timeline.methods().stream()
                        .map(method -> new AtCutoffs(method, false))
                        .toList()))
                : List.of();

        List<Citation> cited = new ArrayList<>(
                List.of(Citation.table(durations.heading(), "gives the duration and the patients in each scenario.")));
        errors.forEach(table -> cited.add(Citation.table(
                table.heading(), "gives the error and the power under this accrual, before any cutoff is raised.")));
        ends.forEach(s -> cited.add(Citation.table(
                tables.course(s).heading(),
                "follows each basket in the scenario \"" + tables.scenario(s).name() + "\".")));
        cited.add(Citation.figure(milestones.title(), "draws those months."));

        List<Section> sections = new ArrayList<>(List.of(
                Section.text("Accrual", List.of("The trial is simulated patient by patient."))
                        .citing(List.of(Citation.table(accrual.heading(), "gives the rates at which patients come.")))
                        .listing(AccrualWords.assumptions(study)),
                accrual,
                Section.text("Duration and enrolment", new TimelineAnswer(timeline).forProtocol())
                        .citing(cited),
                durations));
        sections.addAll(errors);
        sections.add(Section.text("By basket", List.of(tables.courseLegend())));
        ends.forEach(s -> sections.add(tables.course(s)));
        sections.add(Section.charts(() -> List.of(milestones)));
        return sections;
    }
}
