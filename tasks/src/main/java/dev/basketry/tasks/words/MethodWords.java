package dev.basketry.tasks.words;

import dev.basketry.core.Basket;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Study;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a study's methods borrow, and whether they use its prior. */
final class MethodWords {
    private MethodWords() {}

    /** The form of borrowing, which matters only where null rates differ. */
    static String borrowing(Study study) {
        Map<String, List<String>> byForm = new LinkedHashMap<>();
        study.methods()
                .forEach(method -> form(study, method)
                        .ifPresent(form -> byForm.computeIfAbsent(form, first -> new ArrayList<>())
                                .add(method.label())));
        return byForm.entrySet().stream()
                .map(same -> "Under " + StudyWords.list(same.getValue()) + ", " + same.getKey())
                .collect(Collectors.joining(" "));
    }

    /** The same for one method. */
    static String borrowing(Study study, Candidate method) {
        return form(study, method).map(form -> "Null rates differ, and " + form).orElse("");
    }

    private static Optional<String> form(Study study, Candidate method) {
        Context context = study.context(method.method());
        Model model = method.method().model(context);
        if (!model.borrows() || !context.nullRatesDiffer()) {
            return Optional.empty();
        }
        String rate = "target_rate".equals(context.resolved().get("offset")) ? "target" : "null";
        return Optional.of(
                model.borrowsRawRates()
                        ? "baskets borrow raw response rates, with no allowance for their different null rates."
                        : "each basket's responses are weighed against its own " + rate
                                + " rate before they are borrowed.");
    }

    /** Empty where no method is approximate. */
    static String approximate(Study study) {
        return labels(study, Model::isApproximate)
                .map(labels -> "Under " + labels
                        + ", the fits of imagined trials are approximate, and standard errors leave that out.")
                .orElse("");
    }

    /** The same for one method. */
    static String approximate(Model model) {
        return model.isApproximate() ? "With so many baskets, the fits of imagined trials are approximate." : "";
    }

    /** Empty where every method reads the prior. */
    static String priorIgnored(Study study) {
        return labels(study, model -> !model.readsPrior())
                .map(labels -> "Under " + labels + ", borrowing does not use this prior, but the method's own.")
                .orElse("");
    }

    /** For a summary, which names the prior only if it is not the default. */
    static String statedPriorIgnored(Study study) {
        boolean stated = study.baskets().stream()
                .anyMatch(basket -> !basket.prior()
                        .equals(Basket.of(basket.name(), basket.nullRate()).prior()));
        return labels(study, model -> stated && !model.readsPrior())
                .map(labels -> "Under " + labels + ", borrowing does not use the prior that was given.")
                .orElse("");
    }

    private static Optional<String> labels(Study study, Predicate<Model> test) {
        return Optional.of(StudyWords.list(study.methods().stream()
                        .filter(method -> test.test(method.method().model(study.context(method.method()))))
                        .map(Candidate::label)
                        .toList()))
                .filter(labels -> !labels.isEmpty());
    }
}
