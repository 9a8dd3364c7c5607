package dev.basketry.tasks.words;

import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Table;
import dev.basketry.tasks.figures.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a reviewer asks for. */
public final class Review {
    private static final String METRICS_SOURCE =
            "FPR is short for false positive rate, BWER for basket-wise error rate, TPR for true positive rate, CCR for correct classification rate, FWER for family-wise error rate, and FDR for false discovery rate. The metrics follow Zhou, Shen, Wu and He (2025), doi:10.1002/bimj.70069.";

    private Review() {}

    /** The design and the models in words. */
    public static List<Section> models(Study study, List<Candidate> methods) {
        List<Section> sections =
                new ArrayList<>(List.of(Section.text("Design and priors", ProtocolWords.design(study))));
        sections.add(BasketTable.of(study));
        sections.addAll(ManyLooks.table(study));
        sections.addAll(CohortWords.toxicityTable(study));
        sections.add(Section.text(
                "Models",
                methods.stream()
                        .map(method -> method.label() + ": " + ProtocolWords.method(study, method))
                        .toList()));
        return sections;
    }

    /** The definitions, the precision and the sources. */
    public static List<Section> of(
            Study study, List<Candidate> methods, List<List<String>> terms, List<String> precision) {
        List<String> sources = Stream.of(
                        Stream.of(study.design().plugin().descriptor().citation()),
                        methods.stream()
                                .map(method ->
                                        method.method().plugin().descriptor().citation()),
                        Stream.of(CohortWords.source(study)))
                .flatMap(some -> some)
                .filter(citation -> !citation.isEmpty())
                .distinct()
                .toList();
        return List.of(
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
    public static List<List<String>> terms(
            List<Candidate> methods, List<List<String>> overall, List<List<String>> byScenario) {
        List<List<String>> terms = new ArrayList<>(ScoreWords.terms(methods));
        terms.addAll(List.of(
                List.of("Null basket", "one whose true rate is at most its null rate; any other is active"),
                List.of("Global null", "every basket at its null rate"),
                List.of("Type I error", "chance that a null basket is called promising"),
                List.of("Power", "chance that an active basket is called promising"),
                List.of(
                        "Cutoff",
                        "a basket is called promising if " + ScoreWords.inSentence(methods) + " exceeds this")));
        terms.addAll(overall);
        byScenario.forEach(term -> terms.add(List.of(term.get(0) + ", in a scenario", term.get(1))));
        return terms;
    }

    /** What the column "Precision" means. */
    public static List<String> precision(Study study, boolean exact) {
        String summed =
                "A figure marked \"exact\" is a sum over the trial's possible outcomes, with no Monte Carlo error; it is only rounded for print.";
        return exact
                ? List.of(summed)
                : List.of(
                        summed,
                        "\"SE\" is the largest Monte Carlo standard error in its row, from "
                                + (study.engine().precision().isPresent()
                                        ? "simulated trials"
                                        : Figures.count(study.engine().trials(), "simulated trial")
                                                + " for each scenario")
                                + ", with the cutoffs taken as given. Where fits are sampled, it leaves out the sampler's own error.");
    }
}
