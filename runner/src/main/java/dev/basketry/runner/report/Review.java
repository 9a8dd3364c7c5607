package dev.basketry.runner.report;

import dev.basketry.core.plugin.Descriptor;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Study;
import dev.basketry.runner.output.Section;
import dev.basketry.runner.output.Table;
import dev.basketry.runner.view.Figures;
import dev.basketry.runner.view.Metric;
import dev.basketry.runner.view.ProtocolWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a reviewer asks for. */
final class Review {
    private static final String METRICS_SOURCE =
            "FPR is short for false positive rate, BWER for basket-wise error rate, TPR for true positive rate, CCR for correct classification rate, FWER for family-wise error rate, and FDR for false discovery rate. The metrics follow Zhou, Shen, Wu and He (2025), doi:10.1002/bimj.70069.";

    private Review() {}

    /** The search, if there is one, is a paragraph on what it changes in the design or the model. */
    static List<Section> of(
            Study study,
            List<Candidate> methods,
            List<String> search,
            List<List<String>> terms,
            List<String> precision) {
        List<String> sources = Stream.concat(
                        Stream.of(study.design().plugin().descriptor()),
                        methods.stream().map(method -> method.method().plugin().descriptor()))
                .map(Descriptor::citation)
                .filter(citation -> !citation.isEmpty())
                .distinct()
                .toList();
        return List.of(
                Section.text("Design and priors", ProtocolWords.design(study)),
                Section.text(
                        "Models",
                        methods.stream()
                                .map(method -> method.label() + ": " + ProtocolWords.method(study, method))
                                .toList()),
                Section.text("The search", search),
                new Section(
                        "Definitions",
                        List.of(),
                        Optional.of(new Table(List.of("Term", "Meaning"), terms)),
                        terms.stream().anyMatch(term -> term.get(0).equals("FPR"))
                                ? List.of(METRICS_SOURCE)
                                : List.of()),
                Section.text("Precision", precision),
                Section.text("References", sources));
    }

    /** The words that the metrics' definitions use, and then each metric, with where it applies. */
    static List<List<String>> terms(List<? extends Metric<?>> overall, List<? extends Metric<?>> byScenario) {
        List<List<String>> terms = new ArrayList<>(List.of(
                List.of("P(p > p0)", "posterior probability that a basket's true response rate is above its null rate"),
                List.of("Null basket", "one whose true rate is at most its null rate; any other is active"),
                List.of("Global null", "every basket at its null rate"),
                List.of("Type I error", "chance that a null basket is called promising"),
                List.of("Power", "chance that an active basket is called promising"),
                List.of("Cutoff", "what P(p > p0) must exceed for a basket to be called promising")));
        overall.forEach(metric -> terms.add(List.of(metric.heading(), metric.definition())));
        byScenario.forEach(metric -> terms.add(List.of(metric.heading() + ", in a scenario", metric.definition())));
        return terms;
    }

    /** What the column "Precision" means. */
    static List<String> precision(Study study, boolean exact) {
        String summed =
                "A figure marked \"exact\" is a sum over the trial's possible outcomes, with no Monte Carlo error; it is only rounded for print.";
        return exact
                ? List.of(summed)
                : List.of(
                        summed,
                        "\"SE\" is the largest Monte Carlo standard error in its row, from "
                                + Figures.count(study.engine().trials(), "simulated trial")
                                + " for each scenario, with the cutoffs taken as given. Where fits are sampled, it leaves out the sampler's own error.");
    }
}
