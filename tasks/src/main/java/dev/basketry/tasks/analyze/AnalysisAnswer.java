package dev.basketry.tasks.analyze;

import dev.basketry.core.design.Status;
import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.BasketAnalysis;
import dev.basketry.engine.analysis.BasketFit;
import dev.basketry.engine.analysis.GoNoGo;
import dev.basketry.engine.analysis.MethodAnalysis;
import dev.basketry.engine.analysis.Monitoring;
import dev.basketry.tasks.words.ScoreWords;
import dev.basketry.tasks.words.StudyWords;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An analysis in a sentence or two. */
final class AnalysisAnswer {
    private static final int MOST_NAMED = 3;

    private AnalysisAnswer() {}

    static String of(Analysis analysis) {
        List<MethodAnalysis> judges = analysis.methods().stream()
                .filter(method -> method.baskets().stream()
                        .anyMatch(result -> result.promising().isPresent()))
                .toList();
        List<String> stops = Stream.of(
                        stops(analysis, Monitoring.Action.STOP_FOR_TOXICITY, "toxicity"),
                        stops(analysis, Monitoring.Action.STOP_FOR_FUTILITY, "futility"),
                        stops(analysis, Monitoring.Action.STOP_FOR_EFFICACY, "efficacy"))
                .filter(clause -> !clause.isEmpty())
                .toList();
        // At an interim, that a stopped basket is not promising is no news.
        boolean judged = analysis.baskets().stream()
                        .anyMatch(basket -> basket.status() == Status.COMPLETE || basket.status() == Status.EFFECTIVE)
                || !analysis.provisional();
        String verdicts = !judges.isEmpty() && judged
                ? analysis.primary()
                        .filter(judges::contains)
                        .map(primary -> byPrimary(analysis, primary, judges))
                        .orElseGet(() -> verdicts(analysis, judges) + withoutPrimary(analysis, judges))
                : !stops.isEmpty()
                        ? ""
                        : AnalysisColumns.hasLooks(analysis)
                                        || analysis.study().toxicity().isPresent()
                                ? withoutStops(analysis)
                                : withoutVerdicts(analysis);
        List<String> toxic = names(
                analysis,
                k -> analysis.baskets().get(k).status() == Status.TOXIC
                        && analysis.methods()
                                .get(0)
                                .baskets()
                                .get(k)
                                .monitoring()
                                .isEmpty());
        return Stream.of(
                        toxic.isEmpty() ? "" : StudyWords.list(toxic) + " stopped for toxicity.",
                        stops.isEmpty() ? "" : "The design stops " + String.join(", and ", stops) + " now.",
                        verdicts,
                        PopulationTables.answer(analysis),
                        pending(analysis),
                        provisional(analysis))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static String withoutStops(Analysis analysis) {
        return analysis.provisional() ? "The design stops no basket now." : withoutVerdicts(analysis);
    }

    private static String pending(Analysis analysis) {
        List<String> waiting = names(
                analysis,
                k -> analysis.methods().stream()
                        .flatMap(method -> method.baskets().get(k).monitoring().stream())
                        .anyMatch(Monitoring::pendingCanChange));
        return waiting.isEmpty()
                ? ""
                : "Pending patients could change the outcome in " + StudyWords.list(waiting) + ".";
    }

    private static String provisional(Analysis analysis) {
        List<String> open = names(analysis, k -> analysis.baskets().get(k).status() == Status.OPEN);
        return open.isEmpty()
                ? ""
                : "Provisional: "
                        + (open.size() > 1 && open.size() == analysis.baskets().size() ? "every basket is" : are(open))
                        + " still open in these data, so the figures may change.";
    }

    private static String byPrimary(Analysis analysis, MethodAnalysis primary, List<MethodAnalysis> judges) {
        List<String> promising =
                names(analysis, k -> primary.baskets().get(k).promising().orElse(false));
        List<String> considered =
                names(analysis, k -> primary.baskets().get(k).decision().equals(Optional.of(GoNoGo.CONSIDER)));
        String under = " under " + primary.label() + (analysis.methods().size() > 1 ? ", the primary method" : "");
        String so = analysis.provisional() ? " so far" : "";
        List<MethodAnalysis> others =
                judges.stream().filter(method -> !method.equals(primary)).toList();
        List<String> differences = others.stream()
                .flatMap(method -> differences(analysis, primary, method).stream())
                .toList();
        return (promising.isEmpty()
                        ? "No basket is promising" + so + under + "."
                        : are(promising) + " promising" + under
                                + (promising.size() == analysis.baskets().size()
                                        ? "."
                                        : "; no other basket is" + so + "."))
                + (considered.isEmpty()
                        ? ""
                        : " The decision on " + StudyWords.list(considered) + " is to consider further.")
                + (others.isEmpty()
                        ? ""
                        : differences.isEmpty()
                                ? others.size() == 1
                                        ? " The sensitivity analysis agrees."
                                        : " The sensitivity analyses agree."
                                : differences.size() > MOST_NAMED
                                        ? " " + differences.size() + " of the " + others.size()
                                                + " sensitivity analyses differ in some basket."
                                        : " " + String.join(" ", differences));
    }

    /** Where another method's verdicts, or its decisions, are not those of the first. */
    private static Optional<String> differences(Analysis analysis, MethodAnalysis first, MethodAnalysis other) {
        Map<String, List<String>> byOutcome = new LinkedHashMap<>();
        for (int k = 0; k < analysis.baskets().size(); k++) {
            BasketAnalysis one = first.baskets().get(k);
            BasketAnalysis two = other.baskets().get(k);
            if (!one.promising().equals(two.promising())
                    || (one.decision().isPresent()
                            && two.decision().isPresent()
                            && !one.decision().equals(two.decision()))) {
                byOutcome
                        .computeIfAbsent(
                                two.decision()
                                        .map(decision -> "\"" + decision + "\"")
                                        .orElse(two.promising().orElse(false) ? "promising" : "not promising"),
                                any -> new ArrayList<>())
                        .add(analysis.baskets().get(k).name());
            }
        }
        return Optional.of(byOutcome.entrySet().stream()
                        .map(same -> StudyWords.list(same.getValue()) + " would be " + same.getKey())
                        .collect(Collectors.joining(", and ")))
                .filter(words -> !words.isEmpty())
                .map(words -> "Under " + other.label() + ", " + words + ".");
    }

    /** Methods that agree on what is promising may still differ between consider and no-go. */
    private static String withoutPrimary(Analysis analysis, List<MethodAnalysis> judges) {
        List<String> split = names(
                analysis,
                k -> judges.stream()
                        .flatMap(method -> method.baskets().get(k).decision().stream())
                        .collect(Collectors.toSet())
                        .containsAll(List.of(GoNoGo.CONSIDER, GoNoGo.NO_GO)));
        return (split.isEmpty()
                        ? ""
                        : " They differ between \"consider\" and \"no-go\" in " + StudyWords.list(split) + ".")
                + (analysis.planned() && analysis.primary().isEmpty()
                        ? " No primary method is named, so none of them decides."
                        : "");
    }

    private static String verdicts(Analysis analysis, List<MethodAnalysis> judges) {
        IntFunction<List<String>> inFavour = k -> judges.stream()
                .filter(method -> method.baskets().get(k).promising().orElse(false))
                .map(MethodAnalysis::label)
                .toList();
        List<String> agreed = names(analysis, k -> inFavour.apply(k).size() == judges.size());
        Map<List<String>, List<String>> disputed = new LinkedHashMap<>();
        for (int k = 0; k < analysis.baskets().size(); k++) {
            List<String> labels = inFavour.apply(k);
            if (!labels.isEmpty() && labels.size() < judges.size()) {
                disputed.computeIfAbsent(labels, first -> new ArrayList<>())
                        .add(analysis.baskets().get(k).name());
            }
        }
        String under = judges.size() == 1
                ? judges.get(0).label() + (analysis.methods().size() > 1 ? " (the only method with a cutoff)" : "")
                : judges.size() < analysis.methods().size()
                        ? "every method that has a cutoff"
                        : judges.size() == 2 ? "both methods" : "all " + judges.size() + " methods";
        String so = analysis.provisional() ? " so far" : "";
        if (disputed.isEmpty()) {
            return agreed.isEmpty()
                    ? "No basket is promising" + so + " under "
                            + (judges.size() == 1
                                    ? under
                                    : judges.size() < analysis.methods().size()
                                            ? "any method that has a cutoff"
                                            : "any method")
                            + "."
                    : are(agreed) + " promising under " + under
                            + (agreed.size() == analysis.baskets().size() ? "." : "; no other basket is" + so + ".");
        }
        return (agreed.isEmpty() ? "" : are(agreed) + " promising under " + under + ". ") + "The methods disagree: "
                + disputed.entrySet().stream()
                        .map(entry -> are(entry.getValue()) + " promising "
                                + (entry.getKey().size() > 3
                                        ? "under " + entry.getKey().size() + " of the " + judges.size()
                                        : "only under " + StudyWords.list(entry.getKey())))
                        .collect(Collectors.joining("; "))
                + ".";
    }

    /** Names the basket whose mean probability over the methods is the highest, and any whose figures print the same. */
    private static String withoutVerdicts(Analysis analysis) {
        // Scores and probabilities are not averaged together, nor are the scores of two methods.
        boolean posteriors = ScoreWords.anyPosterior(analysis.study().methods());
        List<MethodAnalysis> methods = posteriors
                ? analysis.methods().stream()
                        .filter(method -> method.candidate().hasPosterior())
                        .toList()
                : analysis.methods().subList(0, 1);
        IntFunction<DoubleSummaryStatistics> range = k -> methods.stream()
                .flatMap(method -> method.baskets().get(k).fit().stream())
                .mapToDouble(BasketFit::probability)
                .summaryStatistics();
        boolean cutoffs = analysis.methods().stream()
                .flatMap(method -> method.baskets().stream())
                .anyMatch(result -> result.cutoff().isPresent());
        IntFunction<String> shown =
                k -> Stream.of(range.apply(k).getMin(), range.apply(k).getMax())
                        .map(q -> AnalysisWords.probability(q, Optional.empty()))
                        .distinct()
                        .collect(Collectors.joining(" to "));
        List<Integer> fitted = IntStream.range(0, analysis.baskets().size())
                .boxed()
                .filter(k -> range.apply(k).getCount() > 0
                        && analysis.baskets().get(k).patients() > 0)
                .toList();
        return (cutoffs ? "There is no verdict yet." : "No cutoff was set, so there is no verdict.")
                + fitted.stream()
                        .max(Comparator.comparingDouble(k -> range.apply(k).getAverage()))
                        .map(top -> (posteriors
                                        ? " The posterior probability of a rate above the null rate is "
                                        : " The score of " + methods.get(0).label() + " is ")
                                + (fitted.size() == 1 ? "" : methods.size() == 1 ? "highest, " : "highest on average, ")
                                + shown.apply(top)
                                + (range.apply(top).getCount() > 1
                                        ? " across the methods"
                                                + (methods.size()
                                                                < analysis.methods()
                                                                        .size()
                                                        ? " that have a posterior"
                                                        : "")
                                        : "")
                                + ", in "
                                + StudyWords.list(fitted.stream()
                                        .filter(k -> shown.apply(k).equals(shown.apply(top)))
                                        .map(k -> analysis.baskets().get(k).name() + " ("
                                                + AnalysisWords.counts(
                                                        analysis.baskets().get(k)) + ")")
                                        .toList())
                                + ".")
                        .orElse("");
    }

    private static String stops(Analysis analysis, Monitoring.Action action, String reason) {
        List<MethodAnalysis> deciding = analysis.primary().map(List::of).orElse(analysis.methods());
        IntFunction<Long> votes = k -> deciding.stream()
                .flatMap(method -> method.baskets().get(k).monitoring().stream())
                .filter(advice -> advice.action() == action)
                .count();
        List<String> names = IntStream.range(0, analysis.baskets().size())
                .filter(k -> votes.apply(k) > 0)
                .mapToObj(k -> analysis.baskets().get(k).name()
                        + (votes.apply(k) < deciding.size()
                                ? " (under " + votes.apply(k) + " of the "
                                        + analysis.methods().size() + " methods)"
                                : ""))
                .toList();
        return names.isEmpty() ? "" : StudyWords.list(names) + " for " + reason;
    }

    private static List<String> names(Analysis analysis, IntPredicate test) {
        return IntStream.range(0, analysis.baskets().size())
                .filter(test)
                .mapToObj(k -> analysis.baskets().get(k).name())
                .toList();
    }

    private static String are(List<String> names) {
        return StudyWords.list(names) + (names.size() == 1 ? " is" : " are");
    }
}
