package dev.basketry.tasks.words;

import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.core.powerprior.PowerPrior;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Section;
import dev.basketry.tasks.figures.Figures;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A method or a design in a protocol's words: what it is, and the settings that play a part, by their meaning. */
public final class PluginWords {
    // By the names that plug-ins give such parameters. The looks are told with their boundaries, and the way of fitting
    // apart.
    private static final Set<String> TOLD_ELSEWHERE = Set.of("looks", "stop_at_most", "stop_at_least", "inference");
    private static final Set<String> OF_A_SAMPLER = Set.of("chains", "warmup", "draws");

    private static final int MOST_ROWS = 6;

    private final Study study;
    private final Descriptor descriptor;
    private final Context context;
    private final boolean sampled;
    private final String traits;

    private PluginWords(Study study, Descriptor descriptor, Context context, boolean sampled, String traits) {
        this.traits = traits;
        this.study = study;
        this.descriptor = descriptor;
        this.context = context;
        this.sampled = sampled;
    }

    static PluginWords ofDesign(Study study) {
        return new PluginWords(study, study.design().plugin().descriptor(), study.designContext(), true, "");
    }

    static PluginWords of(Study study, Candidate method) {
        Context context = study.context(method.method());
        Model model = method.method().model(context);
        return new PluginWords(
                study,
                method.method().plugin().descriptor(),
                context,
                model.drawsRandomNumbers(),
                join(
                        MethodWords.borrowing(study, model),
                        MethodWords.approximate(model),
                        model.readsPrior() || !method.hasPosterior()
                                ? ""
                                : "It has priors of its own, and does not use the baskets' Beta prior when it borrows."));
    }

    /** A method with a list of its settings. */
    public static Section section(Study study, Candidate method) {
        PluginWords words = of(study, method);
        return Section.text(
                        "Method " + method.label(),
                        List.of(join(words.what(), posterior(study, method), words.fitting(), words.source())))
                .listing(words.settings()
                        .map(parameter -> "The setting " + symbol(parameter) + " is " + words.value(parameter) + ". "
                                + parameter.help())
                        .toList());
    }

    static boolean isPowerPrior(Study study, Candidate method) {
        return method.method().model(study.context(method.method())) instanceof PowerPrior;
    }

    private static String posterior(Study study, Candidate method) {
        return isPowerPrior(study, method)
                        && method.method().model(study.context(method.method())).borrows()
                ? "A basket's posterior is a Beta distribution: its prior, updated with its own responses and non-responses in full, and with those of each other analysed basket"
                        + (study.external().isEmpty() ? "" : " and each external cohort")
                        + " multiplied by a weight from 0 to 1."
                : "";
    }

    /** One paragraph. */
    String text() {
        return join(descriptor.title() + ".", untitled());
    }

    /** The same without its name. */
    String untitled() {
        return join(
                descriptor.description(),
                ScoreWords.meaning(descriptor).orElse(""),
                traits,
                settings()
                        .map(parameter ->
                                "Its " + symbol(parameter) + " is " + value(parameter) + " (" + gloss(parameter) + ").")
                        .collect(Collectors.joining(" ")),
                fitting(),
                source());
    }

    private String what() {
        return join(
                descriptor.title() + ".",
                descriptor.description(),
                ScoreWords.meaning(descriptor).orElse(""),
                traits);
    }

    private String fitting() {
        if (!context.resolved().containsKey("inference")) {
            return "";
        }
        return sampled ? "It is fitted by Markov chain Monte Carlo." : "It is fitted by numerical integration.";
    }

    private String source() {
        return descriptor.citation().isEmpty()
                ? ""
                : "Source: " + descriptor.citation().replaceFirst("\\.?$", ".");
    }

    /** An option that is off plays no part, nor does a sampler that is not run. */
    private Stream<Parameter<?>> settings() {
        Map<String, Object> values = context.resolved();
        return descriptor.parameters().stream()
                .filter(parameter -> !TOLD_ELSEWHERE.contains(parameter.name())
                        && (sampled || !OF_A_SAMPLER.contains(parameter.name())))
                .filter(parameter ->
                        !values.getOrDefault(parameter.name(), false).equals(false));
    }

    private static String symbol(Parameter<?> parameter) {
        return parameter.name().replace('_', ' ');
    }

    /** The first clause of its help. */
    private static String gloss(Parameter<?> parameter) {
        String clause = parameter.help().split("[.;](\\s|$)", 2)[0];
        return clause.matches("\\p{Lu}[\\p{Ll} ].*")
                ? Character.toLowerCase(clause.charAt(0)) + clause.substring(1)
                : clause;
    }

    private String value(Parameter<?> parameter) {
        if (!parameter.isPerBasket()) {
            return plain(context.get(parameter));
        }
        IntFunction<String> own = i -> plain(context.get(parameter, i));
        return StudyWords.groups(study, own).size() == 1 ? own.apply(0) : StudyWords.each(study, own);
    }

    private static String plain(Object value) {
        if (value instanceof List<?> list) {
            return list.size() > MOST_ROWS && list.get(0) instanceof List<?>
                    ? "a table of " + Figures.count(list.size(), "row") + ", kept with the study"
                    : StudyWords.list(list.stream()
                            .map(item -> item instanceof List<?> ? Figures.argument(item) : plain(item))
                            .toList());
        }
        return value.equals(true) ? "on" : Figures.argument(value).replace('_', ' ');
    }

    private static String join(String... sentences) {
        return Stream.of(sentences).filter(sentence -> !sentence.isEmpty()).collect(Collectors.joining(" "));
    }
}
