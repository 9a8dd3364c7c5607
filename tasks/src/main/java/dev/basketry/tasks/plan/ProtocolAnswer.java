package dev.basketry.tasks.plan;

import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.study.Study;
import dev.basketry.tasks.figures.Charts;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.ScoreWords;
import dev.basketry.tasks.words.StudyWords;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A protocol in a sentence or two. */
record ProtocolAnswer(Study study, Protocol protocol) {
    String text() {
        return answer()
                + proof()
                + doubt()
                + (study.toxicity().isEmpty() ? "" : " These errors leave out the stops for toxicity.");
    }

    /** The highest bound on a basket's error, among the methods that have one. */
    private String proof() {
        List<Protocol.WorstCase> all = IntStream.range(0, protocol.methods().size())
                .boxed()
                .flatMap(k -> IntStream.range(0, study.baskets().size())
                        .mapToObj(i -> protocol.methods().get(k).worstCases().get(i)))
                .toList();
        Map<Boolean, List<String>> labels = IntStream.range(
                        0, protocol.methods().size())
                .boxed()
                .collect(Collectors.partitioningBy(
                        k -> protocol.methods()
                                .get(k)
                                .worstCases()
                                .get(0)
                                .bound()
                                .isPresent(),
                        Collectors.mapping(
                                k -> protocol.methods().get(k).result().label(), Collectors.toList())));
        String searched = StudyWords.list(labels.getOrDefault(false, List.of()));
        return all.stream()
                .filter(worst -> worst.bound().isPresent())
                .max(Comparator.comparingDouble(worst -> worst.bound().orElseThrow()))
                .map(worst -> (searched.isEmpty()
                                ? " It"
                                : " Under " + searched + " it was searched, not proved. Under "
                                        + StudyWords.list(labels.getOrDefault(true, List.of())) + " it")
                        + " is proved never to pass " + WorstColumns.bound(worst)
                        + (worst.isLoose() ? "; the true maximum lies between the error found and that bound." : "."))
                .orElse(" That was searched, not proved.");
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
                + (looks == 0
                        ? study.toxicity().isEmpty() ? ", with no interim look. " : ", with looks for toxicity alone. "
                        : ", with " + Figures.count(looks, "interim look") + ". ");
        String found = "the highest type I error found for any basket, whatever the others' true rates, ";
        if (protocol.methods().size() == 1) {
            return trial + "Under " + low.result().label()
                    + ", a complete basket is promising if " + ScoreWords.inSentence(study.methods())
                    + " is above its cutoff ("
                    + cutoffs(low) + ")"
                    + StudyWords.leastResponses(study)
                            .map(least -> " and it has " + least)
                            .orElse("")
                    + ", and " + found + "is " + worstInWords(low)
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

    private String cutoffs(Protocol.Method method) {
        IntFunction<String> own = i -> Figures.cutoff(study, method.result().cutoffs(), i);
        int kinds = StudyWords.groups(study, own).size();
        return kinds == 2
                ? StudyWords.each(study, own)
                : Figures.cutoffRange(study, method.result().cutoffs());
    }

    private static Estimate worst(Protocol.Method method) {
        return method.worstCases().stream()
                .map(Protocol.WorstCase::error)
                .max(Comparator.comparingDouble(Estimate::value))
                .orElseThrow();
    }

    /** An exact error has the decimals of its bound, which it could seem to pass if it were rounded further. */
    private static String worstInWords(Protocol.Method method) {
        return method.exhaustive()
                ? Figures.fixed(worst(method).value(), WorstColumns.DECIMALS)
                : Figures.rate(worst(method));
    }

    private String doubt() {
        List<Estimate> simulated = protocol.methods().stream()
                .filter(method -> !method.exhaustive())
                .map(ProtocolAnswer::worst)
                .toList();
        return simulated.isEmpty()
                ? ""
                : Charts.precision(false, simulated.stream())
                        + (protocol.methods().stream()
                                        .allMatch(method ->
                                                method.worstFwer().bound().isPresent())
                                ? ""
                                : " The true maximum may be higher.");
    }
}
