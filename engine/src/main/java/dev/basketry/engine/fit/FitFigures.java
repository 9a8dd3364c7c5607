package dev.basketry.engine.fit;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.Posterior;
import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Status;
import dev.basketry.core.method.Fit;
import dev.basketry.engine.study.Claim;
import dev.basketry.engine.study.Cohort;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Truth;
import dev.basketry.engine.trial.Verdicts;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * What an evaluation reads from a fit besides the scores, and where that lies among a data set's values. There is whether the claim is met, and for each slot the patients borrowed, whether it would be no-go, its mean, and whether its interval covers each true rate.
 *
 * @param trueRates ascending; empty without estimation
 */
public record FitFigures(
        int baskets, List<Double> trueRates, boolean borrowing, OptionalDouble noGo, Optional<Claim> claim) {
    private static final double TAIL = 0.025;
    private static final int BORROWED = 0;
    private static final int NO_GO = 1;
    private static final int MEAN = 2;
    private static final int COVERS = 3;

    /** For work that reads the scores alone. */
    public static FitFigures none(Study study) {
        return new FitFigures(study.baskets().size(), List.of(), false, OptionalDouble.empty(), Optional.empty());
    }

    /** All that the study asks for, and the method can give. */
    public static FitFigures of(StudyMethod method) {
        Study study = method.study();
        return new FitFigures(
                study.baskets().size(),
                Truth.all(study).stream()
                        .filter(any -> method.estimates())
                        .flatMap(truth -> truth.cohorts().stream())
                        .map(Cohort::rate)
                        .distinct()
                        .sorted()
                        .toList(),
                study.estimation() && method.hasWeights(),
                method.candidate().hasPosterior() ? study.noGo() : OptionalDouble.empty(),
                study.claim());
    }

    /** How many patients a basket borrows: the others' sizes, each times its weight. A stopped basket borrows none. */
    public static double borrowed(Study study, Fit fit, Counts data, int basket, Status status) {
        return Verdicts.restsOnFit(status, data.patients(basket))
                ? fit.weights()
                        .map(weights -> weights.patientsBorrowed(basket, study.withExternal(data)))
                        .orElse(0.0)
                : 0;
    }

    public boolean estimation() {
        return !trueRates.isEmpty();
    }

    public boolean areWanted() {
        return estimation() || borrowing || noGo.isPresent() || claim.isPresent();
    }

    /** Whether the data of a stopped basket count, though it does not lend. */
    public boolean readStops() {
        return estimation() || claim.isPresent();
    }

    void putClaim(double[] values, boolean met) {
        values[baskets + 1] = met ? 1 : 0;
    }

    /** 1 if the claim is met. */
    public double claim(double[] values) {
        return values[baskets + 1];
    }

    /** The length of the values, of which these are the last. */
    public int end() {
        return first(areWanted() ? baskets : 0);
    }

    private int first(int slot) {
        return baskets + (claim.isPresent() ? 2 : 1) + slot * (COVERS + trueRates.size());
    }

    void copy(double[] values, int from, int to) {
        System.arraycopy(values, first(from), values, first(to), COVERS + trueRates.size());
    }

    /** {@code own} is the slot's ending, whose data the fit leaves out if it has stopped and does not lend. */
    void put(double[] values, Study study, int slot, Ending own, Counts data, Fit fit) {
        int at = first(slot);
        Basket basket = study.baskets().get(slot);
        Supplier<Posterior> posterior = () -> data.patients(slot) > 0
                ? CheckedModel.posterior(fit, slot)
                : basket.prior().after(own.responses(), own.patients() - own.responses());
        values[at + BORROWED] = borrowing ? borrowed(study, fit, data, slot, own.status()) : 0;
        values[at + NO_GO] = noGo.isPresent()
                        && Verdicts.isNoGo(
                                study,
                                own.status(),
                                () -> CheckedModel.proportion(posterior
                                        .get()
                                        .survival(basket.targetRate().orElseThrow())))
                ? 1
                : 0;
        if (estimation()) {
            Posterior found = posterior.get();
            values[at + MEAN] = CheckedModel.proportion(found.mean());
            for (int k = 0; k < trueRates.size(); k++) {
                values[at + COVERS + k] = covers(found, trueRates.get(k)) ? 1 : 0;
            }
        }
    }

    public double borrowed(double[] values, int slot) {
        return values[first(slot) + BORROWED];
    }

    /** Whether the slot is no-go, unless it is promising. */
    public boolean isNoGo(double[] values, int slot) {
        return values[first(slot) + NO_GO] != 0;
    }

    public double mean(double[] values, int slot) {
        return values[first(slot) + MEAN];
    }

    /** 1 if the slot's 95% interval holds the true rate at this place in the list. */
    public double covers(double[] values, int slot, int trueRate) {
        return values[first(slot) + COVERS + trueRate];
    }

    /** Tails cost far less than quantiles. The second finds mass on the rate itself. */
    private static boolean covers(Posterior posterior, double rate) {
        double above = CheckedModel.proportion(posterior.survival(rate));
        return above <= 1 - TAIL
                && (above > TAIL
                        || rate == 0
                        || CheckedModel.proportion(posterior.survival(Math.nextDown(rate))) > TAIL);
    }
}
