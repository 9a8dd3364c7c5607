package dev.basketry.engine.analysis;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.core.design.Status;
import dev.basketry.core.method.Diagnostics;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.tally.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Refuses a verdict that a sampler leaves in doubt, and gives the error of one that rests on a typed cutoff or on no responder. */
record VerdictDoubts(TrialModel model, MethodAnalysis method) {
    private static final double ROUNDING = 1e-9;

    void refusePoorSampling() {
        List<String> poor = withVerdicts()
                .filter(k -> basket(k).status() == Status.COMPLETE
                        && method.baskets()
                                .get(k)
                                .fit()
                                .flatMap(BasketFit::diagnostics)
                                .filter(Diagnostics::isPoor)
                                .isPresent())
                .mapToObj(k -> basket(k).name())
                .toList();
        if (!poor.isEmpty()) {
            throw new InvalidInputException(Problem.of(
                            "the sampler did too poorly for a verdict on " + String.join(", ", poor) + " "
                                    + Warnings.POOR,
                            Warnings.moreDraws(model.method()))
                    .coded("poor_sampling")
                    .under("methods", method.label()));
        }
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        study().calibration()
                .filter(any -> !method.candidate().cutoffs().isEmpty())
                .flatMap(this::aboveAlpha)
                .ifPresent(words -> warnings.add(Warning.of("typed_cutoff", words)));
        List<String> borrowed = withVerdicts()
                .filter(k -> method.baskets().get(k).promising().orElseThrow()
                        && basket(k).responses() == 0)
                .mapToObj(k -> basket(k).name())
                .toList();
        if (!borrowed.isEmpty()) {
            warnings.add(Warning.of(
                    "no_responder",
                    String.join(", ", borrowed) + (borrowed.size() == 1 ? " is" : " are")
                            + " called promising with no responder, which min_responses: 0 allows."));
        }
        return warnings;
    }

    private Optional<String> aboveAlpha(Calibration calibration) {
        String lead =
                "its cutoff is typed in, so it stands, and does not hold alpha. At the sizes reached, its type I error is ";
        if (calibration.error() != ErrorRate.BWER) {
            return method.overallErrorAtActualSizes()
                    .filter(error -> exceeds(error, calibration.alpha())
                            && withVerdicts().findAny().isPresent())
                    .map(error -> lead + text(error) + " (" + calibration.error() + ").");
        }
        List<String> baskets = withVerdicts()
                .boxed()
                .flatMap(k -> method.baskets().get(k).actualSizes().stream()
                        .map(ActualSizes::error)
                        .filter(error -> exceeds(error, study().alpha(basket(k).index())))
                        .map(error -> text(error) + " in " + basket(k).name()))
                .toList();
        return baskets.isEmpty() ? Optional.empty() : Optional.of(lead + String.join(", ", baskets) + ".");
    }

    private static boolean exceeds(Estimate error, double alpha) {
        return error.lower(Calibration.DEFAULT_STANDARD_ERRORS) > alpha + ROUNDING;
    }

    private static String text(Estimate error) {
        return String.format(Locale.ROOT, "%.4f", error.value());
    }

    private IntStream withVerdicts() {
        return IntStream.range(0, method.baskets().size())
                .filter(k -> method.baskets().get(k).promising().isPresent());
    }

    private ObservedBasket basket(int k) {
        return model.trial().baskets().get(k);
    }

    private Study study() {
        return model.trial().study();
    }
}
