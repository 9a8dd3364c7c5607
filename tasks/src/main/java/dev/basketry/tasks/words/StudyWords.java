package dev.basketry.tasks.words;

import dev.basketry.core.Basket;
import dev.basketry.core.plugin.Context;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Study;
import dev.basketry.tasks.figures.Figures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A study in a few sentences. */
public final class StudyWords {
    private StudyWords() {}

    /** Baskets, design and calibration, in brief. */
    public static List<String> brief(Study study) {
        return brief(
                study,
                " of "
                        + Figures.oneOrEach(study.plan().sizes().stream()
                                .map(String::valueOf)
                                .toList()) + " patients");
    }

    /** The study as a search runs it, which sets a method's typed cutoff aside where it can calibrate. */
    public static Study searching(Study study, String label) {
        return study.variant()
                .methods(study.methods().stream()
                        .map(method -> method.label().equals(label)
                                        && study.calibration().isPresent()
                                ? method.withCutoffs(List.of())
                                : method)
                        .toList())
                .build();
    }

    public static List<String> briefWithoutSizes(Study study) {
        return brief(study, "");
    }

    private static List<String> brief(Study study, String sizes) {
        return Stream.of(
                        baskets(study, sizes),
                        design(study, !sizes.isEmpty()),
                        study.toxicity()
                                .map(any -> "Baskets also stop for toxicity.")
                                .orElse(""),
                        CohortWords.externalInBrief(study),
                        CohortWords.claim(study),
                        leastResponses(study)
                                .map(least -> "Success needs " + least + ".")
                                .orElse(""),
                        calibration(study),
                        borrowing(study))
                .filter(sentence -> !sentence.isEmpty())
                .toList();
    }

    /** What a reader must know of how the methods borrow; often nothing. */
    public static String borrowing(Study study) {
        return Stream.of(
                        MethodWords.borrowing(study),
                        MethodWords.approximate(study),
                        MethodWords.statedPriorIgnored(study))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static String baskets(Study study, String sizes) {
        List<Basket> baskets = study.baskets();
        List<String> targets = baskets.stream()
                .flatMapToDouble(basket -> basket.targetRate().stream())
                .mapToObj(Figures::typed)
                .toList();
        return Figures.count(baskets.size(), "basket") + sizes + "; null rate "
                + Figures.oneOrEach(baskets.stream()
                        .map(basket -> Figures.typed(basket.nullRate()))
                        .toList())
                + (targets.isEmpty() ? "." : "; target rate " + Figures.oneOrEach(targets) + ".");
    }

    /** As in "at least 1 response"; empty where none is needed. */
    public static Optional<String> leastResponses(Study study) {
        String counts = Figures.oneOrEach(
                study.minResponses().stream().map(String::valueOf).toList());
        return Optional.of("at least " + counts + (counts.equals("1") ? " response" : " responses"))
                .filter(any -> !counts.equals("0"));
    }

    /** Whether any method's cutoffs are calibrated. */
    public static boolean calibrates(Study study) {
        return study.calibration().isPresent()
                && withTypedCutoffs(study).size() < study.methods().size();
    }

    /** Boundaries are told in words only where the sizes are fixed, since a design may choose them by the size. */
    private static String design(Study study, boolean sized) {
        String lending = study.stoppedBasketsLend()
                ? " Stopped baskets still lend their data."
                : " Stopped baskets do not lend.";
        boolean inWords = sized && study.plan().looks() > 0;
        return "Design: "
                + study.design().plugin().descriptor().title() + "."
                + (inWords
                        ? " "
                                + ProtocolWords.stops(study)
                                        .orElse("The plan and the report list each basket's boundaries.")
                        : "")
                + (study.plan().rule().isPresent() ? " " + study.plan().ruleInWords() : "")
                + (study.plan().looks() == 0 ? "" : lending);
    }

    /** A name and every argument, as in "JSD (epsilon 2, tau 0.3)". */
    public static String withArguments(String name, Context context) {
        Map<String, Object> arguments = context.resolved();
        return arguments.isEmpty()
                ? name
                : arguments.entrySet().stream()
                        .map(argument -> argument.getKey() + " " + Figures.argument(argument.getValue()))
                        .collect(Collectors.joining(", ", name + " (", ")"));
    }

    public static List<String> withTypedCutoffs(Study study) {
        return study.methods().stream()
                .filter(method -> !method.cutoffs().isEmpty())
                .map(Candidate::label)
                .toList();
    }

    /** How cutoffs were chosen, and for which methods they were typed. */
    public static String calibration(Study study) {
        List<String> typed = withTypedCutoffs(study);
        if (typed.size() == study.methods().size()) {
            return "Cutoffs were typed in, not calibrated.";
        }
        return study.calibration()
                .map(calibration -> "Cutoffs hold the " + calibration.error() + " at "
                        + (groups(study, study::alpha).size() == 1
                                ? Figures.typed(calibration.alpha()) + " or less"
                                : "no more than " + each(study, i -> Figures.typed(study.alpha(i))) + ",")
                        + " under the global null"
                        + (calibration.scenarios().isEmpty()
                                ? ""
                                : " and in " + String.join(", ", calibration.scenarios()))
                        + cap(study) + guarantee(study)
                        + (typed.isEmpty() ? "." : ", except those typed in for " + String.join(", ", typed) + "."))
                .orElse("");
    }

    /** What a cap in the scenarios adds to a sentence on the cutoffs. */
    static String cap(Study study) {
        return study.bwerMax().isEmpty()
                ? ""
                : ", and each basket's type I error at "
                        + Figures.typed(study.bwerMax().getAsDouble()) + " or less in every scenario";
    }

    /** What a cap on the worst case adds to a sentence on the cutoffs. */
    static String guarantee(Study study) {
        return study.worstCase().isEmpty()
                ? ""
                : ", and are proved to keep "
                        + (study.error().isFamilyWise()
                                ? "the chance of any false positive"
                                : "each basket's type I error")
                        + " at " + Figures.typed(study.worstCase().getAsDouble())
                        + " or less at the planned sizes, whatever the true rates"
                        + (study.toxicity().isEmpty() ? "" : ", if no basket stops for toxicity");
    }

    public static List<String> names(Study study) {
        return study.baskets().stream().map(Basket::name).toList();
    }

    /** The names of the baskets that share each value. */
    public static <T> Map<T, List<String>> groups(Study study, IntFunction<T> value) {
        Map<T, List<String>> groups = new LinkedHashMap<>();
        for (int i = 0; i < study.baskets().size(); i++) {
            groups.computeIfAbsent(value.apply(i), first -> new ArrayList<>())
                    .add(study.baskets().get(i).name());
        }
        return groups;
    }

    /** "25 in each basket", or "24 in Lung and 20 in Colon". */
    public static String each(Study study, IntFunction<String> value) {
        Map<String, List<String>> groups = groups(study, value);
        if (groups.size() == 1) {
            return value.apply(0) + " in each basket";
        }
        return groups.entrySet().stream()
                .map(group -> group.getKey() + " in " + (group.getValue().size() > 1 ? "each of " : "")
                        + list(group.getValue()))
                .collect(Collectors.collectingAndThen(
                        Collectors.toList(),
                        parts -> parts.size() == 2 ? String.join(", and ", parts) : String.join("; ", parts)));
    }

    /** The baskets that share a row of a table. */
    public static String sharing(Study study, List<String> names) {
        return names.size() > 1 && names.size() == study.baskets().size() ? "each" : String.join(", ", names);
    }

    /** "A, B and C". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
