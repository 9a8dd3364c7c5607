package dev.basketry.tasks.plan;

import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.study.Study;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.ProtocolWords;
import dev.basketry.tasks.words.ScoreWords;
import dev.basketry.tasks.words.StudyWords;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A protocol in a few sentences. */
record ProtocolAnswer(Study study, Protocol protocol) {
    String text() {
        List<Integer> deciding = new ProtocolOutline(protocol).deciding();
        List<Protocol.Method> methods =
                deciding.stream().map(protocol.methods()::get).toList();
        int looks = study.plan().looks();
        String trial = "The trial enrols at most "
                + Figures.count(
                        study.plan().sizes().stream()
                                .mapToInt(Integer::intValue)
                                .sum(),
                        "patient") + " in " + Figures.count(study.baskets().size(), "basket")
                + (looks > 0
                        ? ", with " + Figures.count(looks, "interim look")
                                + (study.toxicity().isEmpty() ? ". " : " at the responses, and looks for toxicity. ")
                        : study.toxicity().isEmpty()
                                ? ", with no interim look. "
                                : ", with looks for toxicity alone. ");
        return trial
                + (methods.size() == 1 ? ofPrimary(deciding.get(0)) : ofAll(methods))
                + proof(methods)
                + doubt(methods);
    }

    private String ofPrimary(int index) {
        Protocol.Method method = protocol.methods().get(index);
        return "Under " + method.result().label() + (protocol.methods().size() > 1 ? ", the primary method" : "")
                + ", a basket is promising if "
                + ScoreWords.inSentence(List.of(method.result().candidate()))
                + " is above its cutoff ("
                + Figures.cutoffRange(study, method.result().cutoffs()).replace("-", " to ") + ")"
                + StudyWords.leastResponses(study)
                        .filter(any -> Set.copyOf(study.minResponses()).size() == 1)
                        .map(least -> " and it has " + least)
                        .orElse("")
                + "." + held(method)
                + new PowerColumns(protocol, index)
                        .range()
                        .map(power -> " A basket at its target rate has a power of " + power
                                + " if the treatment works in no other"
                                + (protocol.underAccrual().isEmpty()
                                        ? "."
                                        : ", allowing for baskets that close short."))
                        .orElse("")
                + " " + highest() + " is " + worstInWords(method) + ".";
    }

    private String ofAll(List<Protocol.Method> methods) {
        Comparator<Protocol.Method> byWorst =
                Comparator.comparingDouble(method -> worst(method).value());
        Protocol.Method low = Collections.min(methods, byWorst);
        Protocol.Method high = Collections.max(methods, byWorst);
        return "No primary method is named. " + highest()
                + (worstInWords(low).equals(worstInWords(high))
                        ? " is " + worstInWords(low) + " under every method"
                        : " runs from " + worstInWords(low) + " under "
                                + low.result().label() + " to " + worstInWords(high) + " under "
                                + high.result().label())
                + ".";
    }

    private String highest() {
        return "At the planned sizes" + (study.toxicity().isEmpty() ? "" : " and without stops for toxicity")
                + ", the highest type I error found for any basket, whatever the others' true rates,";
    }

    /** The highest bound on a basket's error, among the methods that have one. */
    private static String proof(List<Protocol.Method> methods) {
        Map<Boolean, List<String>> labels = methods.stream()
                .collect(Collectors.partitioningBy(
                        method -> method.worstCases().get(0).bound().isPresent(),
                        Collectors.mapping(method -> method.result().label(), Collectors.toList())));
        String searched = StudyWords.list(labels.getOrDefault(false, List.of()));
        return methods.stream()
                .flatMap(method -> method.worstCases().stream())
                .filter(worst -> worst.bound().isPresent())
                .max(Comparator.comparingDouble(worst -> worst.bound().orElseThrow()))
                .map(worst -> (searched.isEmpty()
                                ? " It"
                                : " Under " + searched + " it was searched, not proved. Under "
                                        + StudyWords.list(labels.getOrDefault(true, List.of())) + " it")
                        + " is proved never to exceed " + WorstColumns.bound(worst)
                        + (worst.isLoose() ? "; the true maximum lies between the error found and that bound." : "."))
                .orElse(" That was searched, not proved.");
    }

    private static Estimate worst(Protocol.Method method) {
        return method.worstCases().stream()
                .map(Protocol.WorstCase::error)
                .max(Comparator.comparingDouble(Estimate::value))
                .orElseThrow();
    }

    /** An error has the decimals of its bound, which it could seem to pass if it were rounded further. */
    private static String worstInWords(Protocol.Method method) {
        return method.exhaustive() || method.worstCases().get(0).bound().isPresent()
                ? Figures.fixed(worst(method).value(), WorstColumns.DECIMALS)
                : Figures.rate(worst(method));
    }

    private static String doubt(List<Protocol.Method> methods) {
        List<Estimate> simulated = methods.stream()
                .filter(method -> !method.exhaustive())
                .map(ProtocolAnswer::worst)
                .toList();
        return simulated.isEmpty()
                ? ""
                : Figures.largestError(simulated.stream())
                                .map(error -> " The error found has a standard error of at most " + error + ".")
                                .orElse(" The error found is simulated.")
                        + (methods.stream()
                                        .allMatch(method ->
                                                method.worstFwer().bound().isPresent())
                                ? ""
                                : " The true maximum may be higher.");
    }

    private String held(Protocol.Method method) {
        return study.calibration()
                .filter(any -> method.result().cutoffs().calibrated())
                .map(calibration -> " That holds " + ProtocolWords.error(calibration.error()) + " at "
                        + Figures.range(
                                IntStream.range(0, study.baskets().size()).mapToDouble(study::alpha))
                        + " if the treatment works in no basket.")
                .orElse("");
    }
}
