package dev.basketry.runner.report;

import dev.basketry.core.design.Look;
import dev.basketry.engine.result.DecisionTable;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.study.Study;
import dev.basketry.runner.input.InputFile;
import dev.basketry.runner.output.Json;
import dev.basketry.runner.output.Page;
import dev.basketry.runner.output.Section;
import dev.basketry.runner.view.Figures;
import dev.basketry.runner.view.ProtocolWords;
import dev.basketry.runner.view.StudyWords;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The report of {@code plan}. */
public final class ProtocolPage {
    private final Protocol protocol;
    private final Study study;

    private ProtocolPage(Protocol protocol) {
        this.protocol = protocol;
        study = protocol.comparison().study();
    }

    public static Page of(InputFile file, Protocol protocol, List<Section> tables) {
        ProtocolPage page = new ProtocolPage(protocol);
        ComparisonPage comparison = new ComparisonPage(protocol.comparison());
        Study study = page.study;
        boolean exact = comparison.isExact()
                && protocol.methods().stream()
                        .allMatch(method ->
                                method.exhaustive() && method.errors().stream().allMatch(Protocol.Errors::exact));
        // The models are described once, for the reviewer, under their labels.
        List<String> models = study.methods().stream()
                .map(method -> ProtocolWords.method(study, method))
                .toList();
        return new Page(
                "Plan for a protocol",
                study.title(),
                List.of(page.answer() + page.doubt()),
                StudyWords.brief(study),
                Stream.of(
                                page.boundaries(),
                                page.decisions(),
                                study.methods().size() > 1 ? comparison.charts() : comparison.rejections())
                        .flatMap(List::stream)
                        .toList(),
                tables.stream()
                        .filter(section -> Collections.disjoint(section.lead(), models))
                        .toList(),
                Review.of(study, study.methods(), List.of(), comparison.terms(), Review.precision(study, exact)),
                study.engine().seed(),
                List.of(Page.Input.study(file)));
    }

    private String answer() {
        Comparator<Protocol.Method> byWorst =
                Comparator.comparingDouble(method -> worst(method).value());
        Protocol.Method low = Collections.min(protocol.methods(), byWorst);
        Protocol.Method high = Collections.max(protocol.methods(), byWorst);
        int looks = study.plan().looks();
        String trial = "The trial enrols at most "
                + Figures.count(
                        study.plan().sizes().stream()
                                .mapToInt(Integer::intValue)
                                .sum(),
                        "patient") + " in " + Figures.count(study.baskets().size(), "basket")
                + (looks == 0 ? ", with no interim look. " : ", with " + Figures.count(looks, "interim look") + ". ");
        String found = "the highest type I error found for any basket, whatever the others' true rates, ";
        if (protocol.methods().size() == 1) {
            return trial + "Under " + low.result().label()
                    + ", a complete basket is promising if P(p > p0) is above its cutoff ("
                    + Figures.cutoffRange(study, low.result().cutoffs()) + "), and " + found + "is " + worstInWords(low)
                    + ".";
        }
        return trial + "Across the methods, " + found
                + (worstInWords(low).equals(worstInWords(high))
                        ? "is " + worstInWords(low)
                        : "runs from " + worstInWords(low) + " under "
                                + low.result().label() + " to " + worstInWords(high) + " under "
                                + high.result().label())
                + ".";
    }

    private static Estimate worst(Protocol.Method method) {
        return method.worstCases().stream()
                .map(Protocol.WorstCase::error)
                .max(Comparator.comparingDouble(Estimate::value))
                .orElseThrow();
    }

    private static String worstInWords(Protocol.Method method) {
        return Figures.rate(worst(method));
    }

    private String doubt() {
        List<Estimate> simulated = protocol.methods().stream()
                .filter(method -> !method.exhaustive())
                .map(ProtocolPage::worst)
                .toList();
        return simulated.isEmpty()
                ? ""
                : Charts.precision(false, simulated.stream()) + " The true maximum may be higher.";
    }

    private List<Page.Chart> boundaries() {
        List<Json> panels = new ArrayList<>();
        StudyWords.groups(study, i -> study.plan().schedules().get(i)).forEach((schedule, names) -> {
            if (schedule.looks().stream().anyMatch(look -> !look.equals(Look.at(look.patients())))) {
                panels.add(new Json()
                        .put("label", Charts.baskets(study, names))
                        .put("size", schedule.size())
                        .put(
                                "looks",
                                schedule.looks().stream()
                                        .map(look -> new Json()
                                                .put("patients", look.patients())
                                                .put("atMost", look.stopAtMost())
                                                .put("atLeast", look.stopAtLeast()))
                                        .toList()));
            }
        });
        boolean rule = study.plan().rule().isPresent();
        return Charts.inParts(
                "boundaries",
                "Stopping boundaries",
                "Each column is an interim look, and spans the responses that a basket can have by then."
                        + (rule ? " " + study.plan().ruleInWords() : ""),
                new Json().put("rule", rule),
                panels,
                6);
    }

    private List<Page.Chart> decisions() {
        List<Json> groups = new ArrayList<>();
        StudyWords.groups(
                        study,
                        i -> new Json()
                                .put("size", study.plan().sizes().get(i))
                                .put(
                                        "rows",
                                        protocol.methods().stream()
                                                .map(method -> decisions(method, i))
                                                .toList())
                                .fields())
                .forEach((group, names) ->
                        groups.add(new Json().putAll(group).put("label", Charts.baskets(study, names))));
        List<String> labels = protocol.methods().stream()
                .map(method -> method.result().label())
                .toList();
        List<String> sampled = protocol.methods().stream()
                .filter(method -> !method.exhaustive())
                .map(method -> method.result().label())
                .toList();
        return Charts.inParts(
                "decisions",
                "Decision table",
                "What each number of responses means in a basket that reaches its full size. Counts that the looks rule out are blank. "
                        + (sampled.isEmpty()
                                ? "Every outcome of the other baskets was checked."
                                : "For " + StudyWords.list(sampled)
                                        + ", only a sample of the other baskets' outcomes was checked."),
                new Json(),
                groups,
                42 / (2 + Charts.lines(labels.stream())));
    }

    private static Json decisions(Protocol.Method method, int basket) {
        DecisionTable table = method.decisions().get(basket);
        return new Json()
                .put("label", method.result().label())
                .put("never", table.never())
                .put("depends", table.depends())
                .put("always", table.always());
    }
}
