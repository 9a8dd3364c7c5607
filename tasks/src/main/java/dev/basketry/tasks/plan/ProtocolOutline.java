package dev.basketry.tasks.plan;

import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Citation;
import dev.basketry.report.document.Section;
import dev.basketry.tasks.compare.ComparisonCharts;
import dev.basketry.tasks.compare.ComparisonTables;
import dev.basketry.tasks.timeline.CalendarChapter;
import dev.basketry.tasks.words.Assumptions;
import dev.basketry.tasks.words.BasketTable;
import dev.basketry.tasks.words.CohortWords;
import dev.basketry.tasks.words.ManyLooks;
import dev.basketry.tasks.words.PluginWords;
import dev.basketry.tasks.words.ProtocolWords;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The order of a protocol: a body that holds what its statistical section needs, and an appendix with the rest. */
record ProtocolOutline(Protocol protocol) {
    private Study study() {
        return protocol.comparison().study();
    }

    /** By their places: the primary method, or every method if none is named. */
    List<Integer> deciding() {
        return study().primary()
                .map(method -> List.of(study().methods().indexOf(method)))
                .orElse(IntStream.range(0, protocol.methods().size()).boxed().toList());
    }

    List<Section> sections() {
        return Stream.of(design(), analysis(), power(), ofBoundaries(), ofMethods(), ofScenarios(), ofCalendar())
                .flatMap(List::stream)
                .toList();
    }

    private List<Section> design() {
        return List.of(
                Section.chapter("Design"),
                Section.text("Baskets and hypotheses", ProtocolWords.hypotheses(study()))
                        .citing(ProtocolGuide.DESIGN),
                BasketTable.of(study()),
                Section.text("Conduct of the trial", ProtocolWords.conduct(study())));
    }

    private List<Section> analysis() {
        List<Section> sections = new ArrayList<>(List.of(Section.chapter("Analysis", Assumptions.reporting(study()))));
        deciding().forEach(k -> sections.addAll(model(k)));
        sections.add(Section.text("Success criterion", ProtocolWords.criterion(study()))
                .citing(Stream.concat(
                                deciding().stream().map(k -> ProtocolGuide.criterion(label(k))),
                                Stream.of(ProtocolGuide.DECISIONS))
                        .toList()));
        deciding()
                .forEach(k -> sections.add(new ProtocolTables(protocol)
                        .decisions(protocol.methods().get(k))));
        return sections;
    }

    private List<Section> model(int method) {
        return List.of(PluginWords.section(study(), study().methods().get(method)));
    }

    private List<Section> power() {
        List<Section> sections = new ArrayList<>(List.of(Section.chapter("Sample size and operating characteristics")));
        for (int k : deciding()) {
            PowerColumns columns = new PowerColumns(protocol, k);
            sections.add(Section.text(
                            "",
                            Stream.of(columns.familyWise())
                                    .filter(text -> !text.isEmpty())
                                    .toList())
                    .citing(ProtocolGuide.power(label(k))));
            sections.addAll(columns.sections());
        }
        protocol.timeline()
                .ifPresent(timeline ->
                        sections.add(Section.text("Duration", List.of(new CalendarChapter(timeline).summary()))));
        sections.add(Section.text("Assumptions", List.of()).listing(Assumptions.of(study())));
        return sections;
    }

    private List<Section> ofBoundaries() {
        ProtocolTables tables = new ProtocolTables(protocol);
        List<Section> sections = new ArrayList<>(
                study().plan().looks() > 0 && study().plan().rule().isEmpty()
                        ? List.of(tables.boundaries())
                        : ManyLooks.table(study()));
        if (!sections.isEmpty()) {
            sections.add(Section.charts(new ProtocolCharts(protocol)::boundaries));
        }
        sections.addAll(new SafetyColumns(protocol).sections());
        return sections.isEmpty() ? sections : appendix("stopping", ProtocolGuide.STOPPING, sections);
    }

    private List<Section> ofMethods() {
        ProtocolTables tables = new ProtocolTables(protocol);
        List<Section> sections = new ArrayList<>();
        for (int k : IntStream.range(0, protocol.methods().size())
                .boxed()
                .sorted(Comparator.comparing(each -> !deciding().contains(each)))
                .toList()) {
            Protocol.Method method = protocol.methods().get(k);
            List<Section> own = new ArrayList<>();
            List<Citation> guide = new ArrayList<>(ProtocolGuide.inDetail(label(k)));
            if (!deciding().contains(k)) {
                guide.add(0, ProtocolGuide.criterion(label(k)));
                own.addAll(model(k));
                own.add(tables.decisions(method));
            }
            own.addAll(List.of(
                    tables.cutoffs(method),
                    Section.text("Do more responses always help?", tables.monotonicity(method)),
                    tables.worstCases(method),
                    new CurveColumns(protocol, k).section()));
            tables.borrowing(k).ifPresent(own::add);
            new DepartureColumns(protocol, k).section().ifPresent(own::add);
            sections.addAll(appendix(
                    label(k) + (deciding().contains(k) ? " in detail" : ", a sensitivity analysis"), guide, own));
        }
        sections.add(Section.charts(new ProtocolCharts(protocol)::decisions));
        return sections;
    }

    private List<Section> ofScenarios() {
        List<Section> sections = new ArrayList<>();
        if (!study().scenarios().isEmpty()) {
            sections.add(Section.text(
                    "",
                    Stream.of(CohortWords.trueToxicity(study()))
                            .filter(text -> !text.isEmpty() && study().primary().isPresent())
                            .toList()));
            sections.addAll(new ComparisonTables(protocol.comparison()).forProtocol());
            sections.add(Section.charts(new ComparisonCharts(protocol.comparison())::charts));
        }
        new ExternalColumns(protocol).section().ifPresent(sections::add);
        return sections.isEmpty() ? sections : appendix("scenarios", ProtocolGuide.SCENARIOS, sections);
    }

    private List<Section> ofCalendar() {
        return protocol.timeline()
                .map(timeline -> appendix("calendar time", List.of(), new CalendarChapter(timeline).sections()))
                .orElse(List.of());
    }

    private static List<Section> appendix(String topic, List<Citation> guide, List<Section> sections) {
        return Stream.concat(Stream.of(Section.chapter("Appendix: " + topic).citing(guide)), sections.stream())
                .toList();
    }

    private String label(int method) {
        return study().methods().get(method).label();
    }
}
