package dev.basketry.tasks.plan;

import dev.basketry.engine.Engine;
import dev.basketry.engine.result.Departure;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Departures;
import dev.basketry.engine.work.Workload;
import dev.basketry.report.document.Document;
import dev.basketry.report.document.Section;
import dev.basketry.tasks.compare.ComparisonColumns;
import dev.basketry.tasks.study.StudyFile;
import dev.basketry.tasks.task.StudyQuestion;
import dev.basketry.tasks.words.ProtocolWords;
import dev.basketry.tasks.words.Review;
import java.util.List;

/** The protocol of a study, and its document. */
final class PlanQuestion extends StudyQuestion<Protocol> {

    PlanQuestion(StudyFile file) {
        super(file);
    }

    @Override
    public Protocol run(Engine engine) {
        return engine.plan(study, file.stated().departures().orElse(Departures.USUAL));
    }

    @Override
    public Workload workload(Engine engine) {
        return engine.workloads().plan(study);
    }

    @Override
    protected void describeResult(Protocol protocol, Document.Builder document) {

        boolean exact = protocol.methods().stream()
                .allMatch(method -> method.result().exact()
                        && method.exhaustive()
                        && method.errors().stream().allMatch(Protocol.Errors::exact)
                        && method.sensitivity().stream().allMatch(Departure::exact));
        ProtocolData data = new ProtocolData(protocol);
        document.kind("Statistical section of the protocol")
                .answer(new ProtocolAnswer(study, protocol).text())
                .sections(new ProtocolOutline(protocol).sections())
                .review(List.of(Section.chapter("Appendix: definitions and sources")))
                .review(Review.of(
                        study,
                        study.methods(),
                        ComparisonColumns.terms(study),
                        Review.precision(study, exact && protocol.timeline().isEmpty())))
                .field("primary", study.primary().map(Candidate::label))
                .field("words", ProtocolWords.design(study))
                .field("baskets", data.baskets())
                .field("methods", data.methods())
                .sheets(data.sheets())
                .warnings(protocol.warnings());
    }
}
