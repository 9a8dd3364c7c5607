package dev.basketry.engine.tally;

import dev.basketry.core.Basket;
import dev.basketry.core.Warning;
import dev.basketry.core.design.Status;
import dev.basketry.core.method.Diagnostics;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.engine.fit.FitFigures;
import dev.basketry.engine.fit.Fitter;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Hypothesis;
import dev.basketry.engine.trial.Verdicts;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a user should know about one method's figures. */
public final class Warnings {
    /** The steps from worst to best in which the other baskets are tried, before one is said never to succeed. */
    public static final int PROBES = 20;

    /** What it means that a sampler did poorly. */
    public static final String POOR = "(R-hat above " + Diagnostics.MAX_R_HAT + ", or under "
            + Diagnostics.MIN_EFFECTIVE_DRAWS + " effective draws)";

    private Warnings() {}

    static List<Warning> of(StudyMethod method, Cutoffs cutoffs, List<ScenarioResult> scenarios, double poorShare) {
        List<Warning> warnings = new ArrayList<>(method.claims().warnings());
        rawRates(method.candidate(), method.traits(), method.study().lenders()).ifPresent(warnings::add);
        if (method.study().estimation() && !method.estimates()) {
            warnings.add(Warning.of("no_posterior", "it has no posterior, so estimation gives it no figures."));
        }
        warnings.addAll(ofCutoffs(
                method.study(),
                method.study().plan().sizes()::get,
                i -> scenarios.stream()
                                .allMatch(scenario ->
                                        scenario.baskets().get(i).rejection().value() == 0)
                        && !canPass(method, i, cutoffs.values().get(i)),
                i -> cutoffs.calibrated() && cutoffs.values().get(i) == 0 && !canScoreZero(method, i)));
        poorSampling(method, poorShare).ifPresent(warnings::add);
        return warnings;
    }

    /** The warning for a sampler that did poorly in some share of the trials. */
    public static Optional<Warning> poorSampling(StudyMethod method, double share) {
        return Optional.of(share)
                .filter(poor -> poor > 0)
                .map(poor -> Warning.of(
                        "poor_sampling",
                        "in "
                                + new BigDecimal(100 * poor)
                                        .round(new MathContext(2))
                                        .toPlainString() + "% of the trials the sampler did poorly " + POOR + ".",
                        moreDraws(method)));
    }

    /** What to do about poor sampling. */
    public static String moreDraws(StudyMethod method) {
        return "Give it more draws."
                + method.traits()
                        .fasterAlternative()
                        .map(advice -> " " + advice)
                        .orElse("");
    }

    /** The notes of the study's plan, and then the methods' warnings. */
    public static List<Warning> labelled(Study study, List<Candidate> methods, IntFunction<List<Warning>> ofMethod) {
        return Stream.concat(ofPlan(study).stream(), labelled(methods, ofMethod).stream())
                .toList();
    }

    /** What the design says of its own plan. */
    public static List<Warning> ofPlan(Study study) {
        return study.plan().notes().stream()
                .map(note -> Warning.of("design_note", note))
                .toList();
    }

    /** Each warning once, after the labels of the methods that drew it. */
    public static List<Warning> labelled(List<Candidate> methods, IntFunction<List<Warning>> ofMethod) {
        Map<Warning, List<String>> labels = new LinkedHashMap<>();
        for (int k = 0; k < methods.size(); k++) {
            for (Warning warning : ofMethod.apply(k)) {
                labels.computeIfAbsent(warning, first -> new ArrayList<>())
                        .add(methods.get(k).label());
            }
        }
        return labels.entrySet().stream()
                .map(entry -> entry.getKey().after(String.join(", ", entry.getValue()) + ": "))
                .toList();
    }

    /** The warnings for baskets that no outcome lets succeed, and for those that pass a calibrated cutoff of 0 whatever their data. */
    public static List<Warning> ofCutoffs(
            Study study, IntUnaryOperator patients, IntPredicate hopeless, IntPredicate unbound) {
        List<Basket> baskets = study.baskets();
        String remedy = study.worstCase().isPresent()
                ? "Enrol more patients, give the calibration more digits, or relax alpha or worst_case."
                : "Enrol more patients, or relax alpha or the cutoff.";
        IntPredicate tooSmall = i -> patients.applyAsInt(i) > 0
                && patients.applyAsInt(i) < study.minResponses().get(i);
        IntPredicate byCount = i -> countDecides(study, i);
        return Stream.of(
                        names(baskets, tooSmall)
                                .map(
                                        names -> Warning.of(
                                                "never_succeeds",
                                                names
                                                        + " can never succeed: min_responses asks for more responses than there are patients.")),
                        names(baskets, tooSmall.negate().and(hopeless))
                                .map(names -> Warning.of(
                                        "never_succeeds",
                                        names
                                                + " can never succeed: not even a response in every patient passes the cutoff.",
                                        remedy)),
                        names(baskets, tooSmall.negate().and(byCount).and(unbound))
                                .map(
                                        names -> Warning.of(
                                                "cutoff_zero",
                                                "the cutoff of " + names
                                                        + " is 0: min_responses and any stops hold the error, so having that many responses at the full size is enough to be promising.")),
                        names(baskets, byCount.negate().and(unbound))
                                .map(
                                        names -> Warning.of(
                                                "cutoff_zero",
                                                "the cutoff of " + names
                                                        + " is 0: the stops at the looks alone hold the error, so reaching the full size is enough to be promising.")))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Whether the least number of responses asks more of a basket than its boundaries do. */
    public static boolean countDecides(Study study, int basket) {
        int least = study.minResponses().get(basket);
        return least > 0
                && study.plan().schedules().get(basket).looks().stream()
                        .allMatch(look -> look.stopAtMost() + 1 < least);
    }

    private static Optional<String> names(List<Basket> baskets, IntPredicate chosen) {
        return IntStream.range(0, baskets.size())
                .filter(chosen)
                .mapToObj(i -> baskets.get(i).name())
                .reduce((first, next) -> first + ", " + next);
    }

    /** The warning for a model that pulls together raw rates which mean different things. */
    public static Optional<Warning> rawRates(Candidate method, Model model, List<Basket> baskets) {
        String remedy = method.method().plugin().descriptor().parameters().stream()
                .map(Parameter::name)
                .filter(name -> name.equals("relative_to_null") || name.equals("offset"))
                .findFirst()
                .map(name -> "Its " + name + " asks for that.")
                .orElse("The method has no other form.");
        return model.borrows()
                        && model.borrowsRawRates()
                        && baskets.stream().map(Basket::nullRate).distinct().count() > 1
                ? Optional.of(Warning.of(
                        "raw_rates",
                        "baskets with different null rates borrow raw response rates from each other, so an inactive basket with a high null rate can lift one with a low null rate.",
                        remedy))
                : Optional.empty();
    }

    /** No scenario showed a success. Tries the basket's best ending, beside others that range from worst to best. */
    private static boolean canPass(StudyMethod method, int basket, double cutoff) {
        Space space = method.space();
        if (!space.hasRule()
                && IntStream.range(0, space.cells(basket).count())
                        .anyMatch(cell -> space.cells(basket).status(cell) == Status.EFFECTIVE)) {
            return true;
        }
        return scores(method, space, basket, space.cells(basket).nearest(1))
                .anyMatch(score -> Verdicts.isPromising(score, cutoff));
    }

    /** A cutoff of 0 still decides if a complete basket can score 0, as one that a method prunes does. */
    public static boolean canScoreZero(StudyMethod method, int basket) {
        Space space = method.space();
        return IntStream.range(0, space.cells(basket).count())
                .filter(cell -> space.cells(basket).status(cell) == Status.COMPLETE)
                .filter(cell -> !Hypothesis.of(method.study(), basket)
                        .hasTooFew(Status.COMPLETE, space.cells(basket).responses(cell)))
                .limit(1)
                .anyMatch(worst -> scores(method, space, basket, worst).anyMatch(score -> score == 0));
    }

    /** A basket's scores in one cell, beside others that range from worst to best. */
    private static DoubleStream scores(StudyMethod method, Space space, int basket, int cell) {
        Fitter fitter = new Fitter(method, space, FitFigures.none(method.study()), 0);
        return IntStream.rangeClosed(0, PROBES).mapToDouble(probe -> {
            int[] cells = IntStream.range(0, space.baskets())
                    .map(i -> i == basket ? cell : space.cells(i).nearest((double) probe / PROBES))
                    .toArray();
            return fitter.scoresByBasket(cells)[basket];
        });
    }
}
