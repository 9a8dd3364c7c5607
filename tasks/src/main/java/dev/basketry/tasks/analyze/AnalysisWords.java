package dev.basketry.tasks.analyze;

import dev.basketry.core.design.Status;
import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.BasketAnalysis;
import dev.basketry.engine.analysis.Cutoff;
import dev.basketry.engine.analysis.MethodAnalysis;
import dev.basketry.engine.analysis.ObservedBasket;
import dev.basketry.engine.analysis.RateEstimate;
import dev.basketry.engine.analysis.Sensitivity;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.study.Study;
import dev.basketry.tasks.figures.Figures;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cells of an analysis, as people read them. */
final class AnalysisWords {
    static final String NONE = "-";

    private static final int DECIMALS = 3;
    private static final int MOST_DECIMALS = 12;

    private AnalysisWords() {}

    /** Whether a method has weights worth showing. */
    static boolean borrows(MethodAnalysis method) {
        return method.baskets().stream()
                .flatMap(result -> result.fit().stream())
                .anyMatch(fit -> fit.patientsBorrowed().orElse(0) > 0);
    }

    /** The size of a tipping point, as a range where fewer changes might do. */
    static String responses(Sensitivity found) {
        return found.tippingPoint()
                .map(point -> (point.fewest() ? "" : (found.searchedUpTo() + 1) + " to ") + point.responses())
                .orElse(">" + found.searchedUpTo());
    }

    /** As a data file gives it. */
    static String status(Status status) {
        return status == Status.FUTILE ? "stopped" : words(status);
    }

    static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    static String counts(ObservedBasket basket) {
        return basket.responses() + "/" + basket.patients();
    }

    static String interval(RateEstimate rate) {
        return Figures.rate(rate.lower()) + " to " + Figures.rate(rate.upper());
    }

    /** Never rounded to certainty, nor on to the other side of its cutoff. */
    static String probability(double q, Optional<Cutoff> cutoff) {
        if (q == 0 && cutoff.filter(found -> found.value() == 0).isPresent()) {
            return "0"; // no number of decimals would set it apart from its cutoff
        }
        for (int decimals = DECIMALS; ; decimals++) {
            String text = Figures.fixed(q, decimals);
            double shown = Double.parseDouble(text);
            boolean misleads = cutoff.filter(
                            found -> found.isPassedBy(shown) != found.isPassedBy(q) || shown == found.value())
                    .isPresent();
            if (!misleads || decimals == MOST_DECIMALS) {
                return shown == 1
                        ? ">0." + "9".repeat(decimals)
                        : shown == 0 ? "<0." + "0".repeat(decimals - 1) + "1" : text;
            }
        }
    }

    /** With a star if the basket is promising. */
    static String starred(double q, Optional<Cutoff> cutoff, Optional<Boolean> promising) {
        return probability(q, cutoff) + (promising.orElse(false) ? " *" : "");
    }

    static String cutoff(Study study, Optional<Cutoff> cutoff) {
        return cutoff.map(found -> found.attained().isPresent()
                        ? Figures.fixed(
                                found.value(), study.calibration().orElseThrow().digits())
                        : Figures.typed(found.value()))
                .orElse(NONE);
    }

    static String verdict(ObservedBasket basket, BasketAnalysis result) {
        String early = basket.status() == Status.TOXIC
                ? " (toxicity)"
                : basket.status().isStopped() ? " (stopped)" : "";
        return result.promising()
                .map(promising -> (promising ? "promising" : "not promising")
                        + early
                        + (!promising && early.isEmpty() && passes(result) ? " (too few responses)" : ""))
                .orElse(basket.patients() == 0 ? "no data" : basket.status() == Status.OPEN ? "still open" : NONE);
    }

    private static boolean passes(BasketAnalysis result) {
        return result.cutoff()
                .orElseThrow()
                .isPassedBy(result.fit().orElseThrow().probability());
    }

    /** A chance, never rounded to certainty, with its standard error if it was simulated. */
    static String estimate(Estimate estimate, boolean exact) {
        String value = estimate.value() == 0 ? Figures.rate(0) : probability(estimate.value(), Optional.empty());
        return exact
                ? value
                : value + " (" + Figures.largestError(Stream.of(estimate)).orElse("simulated") + ")";
    }

    /** Where some figures came from. */
    static String source(Study study, boolean exact) {
        return exact
                ? "exact"
                : "simulated"
                        + (study.engine().precision().isPresent()
                                ? ""
                                : " from " + Figures.count(study.engine().trials(), "trial"))
                        + ", with standard errors in brackets";
    }

    /** As in {@code ATC 2/7 to 3/7}. */
    static String changes(Analysis analysis, Sensitivity.TippingPoint point) {
        return IntStream.range(0, point.changes().size())
                .filter(k -> point.changes().get(k) != 0)
                .mapToObj(k -> {
                    ObservedBasket basket = analysis.baskets().get(k);
                    return basket.name() + " " + counts(basket) + " to "
                            + (basket.responses() + point.changes().get(k)) + "/" + basket.patients();
                })
                .collect(Collectors.joining(", "));
    }

    /** The error that the study calibrates. */
    static String held(Study study) {
        return study.calibration()
                .map(calibration -> calibration.error().toString())
                .orElse("error");
    }

    /** As in "3/12, 2 pending". */
    static String toxicities(ObservedBasket basket) {
        return basket.row()
                .toxicities()
                .map(seen -> seen.count() + "/" + seen.patients()
                        + (seen.pending() > 0 ? ", " + seen.pending() + " pending" : ""))
                .orElse(NONE);
    }
}
