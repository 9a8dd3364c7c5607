package dev.basketry.tasks.plan;

import dev.basketry.engine.protocol.Departures;
import dev.basketry.engine.result.Departure;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.result.ProvedProtocol;
import dev.basketry.engine.run.Computation;
import dev.basketry.tasks.compare.ComparisonColumns;
import dev.basketry.tasks.document.Document;
import dev.basketry.tasks.document.Section;
import dev.basketry.tasks.study.StudyFile;
import dev.basketry.tasks.task.StudyQuestion;
import dev.basketry.tasks.timeline.CalendarChapter;
import dev.basketry.tasks.words.ProtocolWords;
import dev.basketry.tasks.words.Review;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The protocol of a study, and its document. */
final class PlanQuestion extends StudyQuestion<Planning.Result> {

    private static final String GUIDANCE =
            "US Food and Drug Administration (2020). Interacting with the FDA on Complex Innovative Trial Designs for Drugs and Biological Products: Guidance for Industry.";

    PlanQuestion(StudyFile file) {
        super(file);
    }

    @Override
    public Computation<Planning.Result> computation() {
        return new Planning(study, file.stated().departures().orElse(Departures.USUAL));
    }

    @Override
    public List<Object> results(Planning.Result result) {
        ProvedProtocol proved = result.proved();
        return Stream.concat(Stream.of(proved.protocol(), proved, proved.appraisal()), result.timeline().stream())
                .toList();
    }

    @Override
    protected void describeResult(Planning.Result planned, Document.Builder document) {
        ProvedProtocol proved = planned.proved();
        Optional<CalendarChapter> calendar = planned.timeline().map(CalendarChapter::new);
        Protocol result = proved.protocol();
        boolean exact = result.methods().stream()
                        .allMatch(method -> method.result().exact()
                                && method.exhaustive()
                                && method.errors().stream().allMatch(Protocol.Errors::exact))
                && IntStream.range(0, result.methods().size())
                        .allMatch(k -> proved.sensitivity(k).stream().allMatch(Departure::exact));
        ProtocolData data = new ProtocolData(result, proved);
        document.kind("Plan for a protocol")
                .answer(new ProtocolAnswer(study, result, proved).text()
                        + calendar.map(chapter -> " " + chapter.summary()).orElse(""))
                .sections(new ProtocolTables(result, proved).sections())
                .sections(calendar.map(CalendarChapter::sections).orElse(List.of()))
                .review(List.of(Section.chapter("Definitions and sources")))
                .review(Review.of(
                        study,
                        study.methods(),
                        ComparisonColumns.terms(study),
                        Review.precision(study, exact && calendar.isEmpty()),
                        GUIDANCE))
                .field("words", ProtocolWords.design(study))
                .field("baskets", data.baskets())
                .field("methods", data.methods())
                .sheets(data.sheets())
                .warnings(Stream.concat(
                                proved.warnings().stream(),
                                planned.timeline().stream().flatMap(timeline -> timeline.warnings().stream()))
                        .distinct()
                        .toList());
    }
}
