package dev.basketry.tasks.timeline;

import dev.basketry.engine.Engine;
import dev.basketry.engine.result.Timeline;
import dev.basketry.engine.work.Workload;
import dev.basketry.report.document.Document;
import dev.basketry.report.document.Section;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.study.StudyFile;
import dev.basketry.tasks.task.StudyQuestion;
import dev.basketry.tasks.words.Review;
import dev.basketry.tasks.words.StudyWords;
import java.util.List;

/** A study's trials in calendar time, and their document. */
final class TimelineQuestion extends StudyQuestion<Timeline> {
    TimelineQuestion(StudyFile file) {
        super(file);
    }

    @Override
    public Timeline run(Engine engine) {
        return engine.timeline(study);
    }

    @Override
    public Workload workload(Engine engine) {
        return engine.workloads().timeline(study);
    }

    @Override
    protected void describeResult(Timeline timeline, Document.Builder document) {
        document.kind("The trial in calendar time")
                .setting(StudyWords.brief(study))
                .setting(List.of(AccrualWords.brief(study)))
                .sections(new TimelineTables(timeline).sections())
                .charts(new TimelineCharts(timeline)::all)
                .review(List.of(Section.text("Calendar time", AccrualWords.assumptions(study))))
                .review(Review.models(study, study.methods()))
                .review(Review.of(study, study.methods(), TimelineColumns.terms(study), List.of(precision())))
                .field("months", timeline.months())
                .field("methods", new TimelineData(timeline).json())
                .sheets(new TimelineData(timeline).sheets())
                .warnings(timeline.warnings());
        new TimelineAnswer(timeline).paragraphs().forEach(document::answer);
    }

    private String precision() {
        return "Every figure is simulated, from " + Figures.count(study.engine().trials(), "trial")
                + " for each scenario. \"SE\" is the largest Monte Carlo standard error in its row, with the cutoffs"
                + " taken as given. Recalibration uses other trials, four times as many. Where fits are sampled, the SE leaves out"
                + " the sampler's own error.";
    }
}
