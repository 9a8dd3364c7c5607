package dev.basketry.tasks.words;

import dev.basketry.core.method.Formulas;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.core.powerprior.PowerFormulas;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Citation;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Table;
import dev.basketry.tasks.figures.Figures;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    private final Study study;
    private final Descriptor descriptor;
    private final Context context;
    private final boolean sampled;
    private final String traits;
    private final ModelWords model;

    private PluginWords(
            Study study, Descriptor descriptor, Context context, boolean sampled, String traits, Formulas formulas) {
        model = new ModelWords(study, context, formulas, !descriptor.citation().isEmpty());
        this.traits = traits;
        this.study = study;
        this.descriptor = descriptor;
        this.context = context;
        this.sampled = sampled;
    }

    static PluginWords ofDesign(Study study) {
        return new PluginWords(
                study, study.design().plugin().descriptor(), study.designContext(), true, "", Formulas.NONE);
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
                        MethodWords.borrowing(study, method),
                        MethodWords.approximate(model),
                        model.readsPrior() || !method.hasPosterior()
                                ? ""
                                : "It has priors of its own, and does not use the baskets' Beta prior when it borrows."),
                PowerFormulas.complete(model, method.method().plugin().formulas(context)));
    }

    /** A method with its formulas, and a table of any settings that differ by basket. */
    public static Section section(Study study, Candidate method) {
        PluginWords words = of(study, method);
        Optional<Table> table = words.model.table();
        Section section = new Section(
                        "Method " + method.label(),
                        List.of(join(words.what(), words.otherSettings(), words.fitting(), words.sourceInBrief())),
                        table,
                        List.of())
                .stating(words.model.passages());
        return table.isEmpty()
                ? section
                : section.citing(
                        List.of(Citation.table(section.caption(), "gives the settings that differ by basket.")));
    }

    static boolean isPowerPrior(Study study, Candidate method) {
        return PowerFormulas.isPowerPrior(method.method().model(study.context(method.method())));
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
                model.inBrief(),
                otherSettings(),
                fitting(),
                source());
    }

    /** Those to which no formula gives a symbol, so that their names must serve. */
    private String otherSettings() {
        return settings()
                .map(parameter ->
                        "Its " + symbol(parameter) + " is " + value(parameter) + " (" + gloss(parameter) + ").")
                .collect(Collectors.joining(" "));
    }

    private String what() {
        return join(
                descriptor.title() + ".",
                descriptor.description(),
                ScoreWords.meaning(descriptor).orElse(""),
                traits);
    }

    private String fitting() {
        Map<String, Object> values = context.resolved();
        if (hasChains()) {
            return "It is fitted by Markov chain Monte Carlo, with " + count(values, "chains", "chain") + " of "
                    + count(values, "draws", "draw") + ", after " + count(values, "warmup", "iteration")
                    + " of warm-up.";
        }
        if (!values.containsKey("inference")) {
            return "";
        }
        return sampled ? "It is fitted by Markov chain Monte Carlo." : "It is fitted by numerical integration.";
    }

    private boolean hasChains() {
        return sampled
                && OF_A_SAMPLER.stream().allMatch(name -> context.resolved().get(name) instanceof Integer);
    }

    private static String count(Map<String, Object> values, String name, String noun) {
        return Figures.count((Integer) values.getOrDefault(name, 0), noun);
    }

    private String source() {
        return descriptor.citation().isEmpty()
                ? ""
                : "Source: " + descriptor.citation().replaceFirst("\\.?$", ".");
    }

    /** By authors and year, since a protocol has its references. */
    private String sourceInBrief() {
        return source().replaceAll("(\\(\\d{4}\\))\\. .*?(?=; |\\.$)", "$1");
    }

    /** An option that is off plays no part, nor does a sampler that is not run. */
    private Stream<Parameter<?>> settings() {
        Map<String, Object> values = context.resolved();
        return descriptor.parameters().stream()
                .filter(parameter -> !TOLD_ELSEWHERE.contains(parameter.name())
                        && !model.tells(parameter)
                        && ((sampled && !hasChains()) || !OF_A_SAMPLER.contains(parameter.name())))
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
            return list.size() > ModelWords.MOST_ROWS && list.get(0) instanceof List<?>
                    ? "a table of " + Figures.count(list.size(), "row") + ", kept with the study"
                    : StudyWords.list(list.stream()
                            .map(item -> item instanceof List<?> ? Figures.argument(item) : plain(item))
                            .toList());
        }
        return value.equals(true) ? "on" : Figures.argument(value).replace('_', ' ');
    }

    static String join(String... sentences) {
        return Stream.of(sentences).filter(sentence -> !sentence.isEmpty()).collect(Collectors.joining(" "));
    }
}
