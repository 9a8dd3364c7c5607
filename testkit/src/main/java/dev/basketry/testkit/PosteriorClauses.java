package dev.basketry.testkit;

import static dev.basketry.testkit.Clauses.require;

import dev.basketry.core.Counts;
import dev.basketry.core.Posterior;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.Scores;
import dev.basketry.testkit.Subject.Study;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The clauses on what one fit says. */
final class PosteriorClauses {
    private static final double ROUNDING = 1e-9;
    private static final int GRID = 20;

    /** One basket of a fit, with its tails at 0, 1 / GRID and so on. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and never changed
    private record Case(Study study, Counts data, Fit fit, int basket, Posterior posterior, double[] tails) {
        /** Tails, quantiles and means may each be integrated or estimated in their own way. */
        double slack() {
            return study.model().drawsRandomNumbers() ? 0.01 : 2e-4;
        }

        String where() {
            return ", for basket " + (basket + 1) + " of the data " + data;
        }
    }

    private final Subject subject;
    private @Nullable List<Case> cases;

    PosteriorClauses(Subject subject) {
        this.subject = subject;
    }

    /** The clauses share their fits, which only one thread may use at a time. */
    private synchronized void forEachCase(Consumer<Case> check) {
        if (cases == null) {
            cases = subject.studies().stream()
                    .filter(study -> !isScored())
                    .flatMap(study -> casesOf(study, study.trial(8, 19, 0, 10, 0, 0, 2, 8)).stream())
                    .toList();
        }
        for (Case each : cases) {
            Clauses.guarded(() -> "Reading the fit" + each.where() + ",", () -> {
                check.accept(each);
                return each;
            });
        }
    }

    private static List<Case> casesOf(Study study, Counts data) {
        return study.inspect(
                data,
                new SplittableRandom(Subject.SEED),
                fit -> IntStream.of(data.basketsWithData())
                        .mapToObj(basket -> {
                            Posterior posterior = fit.posterior(basket);
                            return new Case(study, data, fit, basket, posterior, tails(posterior));
                        })
                        .toList());
    }

    private boolean isScored() {
        return subject.spec().plugin().descriptor().score().isPresent();
    }

    void scoresAsDeclared() {
        for (Study study : subject.studies()) {
            for (Counts data : study.trials()) {
                boolean scores = study.inspect(data, new SplittableRandom(Subject.SEED), Scores.class::isInstance);
                require(
                        scores == isScored(),
                        () -> "A fit is Scores if, and only if, the descriptor has scoredBy, but that of the data "
                                + data + (scores ? " is" : " is not"));
                if (scores) {
                    requireProportions(study.read(data));
                }
            }
        }
    }

    private static boolean isProportion(double value) {
        return value >= -ROUNDING && value <= 1 + ROUNDING;
    }

    void validProbabilities() {
        forEachCase(c -> validProbabilities(c.tails, c.where()));
    }

    void monotoneTails() {
        forEachCase(c -> monotoneTails(c.tails, 1e-6, c.where()));
    }

    void consistentQuantiles() {
        forEachCase(c -> consistentQuantiles(c.posterior, c.slack(), c.where()));
    }

    void consistentMeans() {
        forEachCase(c -> consistentMean(c.posterior, c.tails, c.slack(), c.where()));
    }

    /** All of those clauses, for a posterior that is no basket's. */
    static void requireSound(Posterior posterior, double slack, String where) {
        double[] tails = tails(posterior);
        validProbabilities(tails, where);
        monotoneTails(tails, slack, where);
        consistentQuantiles(posterior, slack, where);
        consistentMean(posterior, tails, slack, where);
    }

    private static double[] tails(Posterior posterior) {
        return IntStream.rangeClosed(0, GRID)
                .mapToDouble(k -> posterior.survival((double) k / GRID))
                .toArray();
    }

    private static void validProbabilities(double[] tails, String where) {
        require(
                Arrays.stream(tails).allMatch(PosteriorClauses::isProportion),
                () -> "A probability lies in [0, 1], but the tails are " + Arrays.toString(tails) + where);
        require(tails[GRID] <= ROUNDING, () -> "No rate exceeds 1, but P(p > 1) is " + tails[GRID] + where);
    }

    private static void monotoneTails(double[] tails, double slack, String where) {
        require(
                IntStream.range(0, GRID).allMatch(k -> tails[k + 1] <= tails[k] + slack),
                () -> "P(p > rate) cannot rise with the rate, but from 0 to 1 it is " + Arrays.toString(tails) + where);
    }

    /** Looks just to each side of a quantile, where a posterior of points or draws may step. */
    private static void consistentQuantiles(Posterior posterior, double slack, String where) {
        for (double probability : new double[] {0.025, 0.5, 0.975}) {
            double x = posterior.quantile(probability);
            String found = "The quantile of " + probability + " is " + x;
            require(x >= 0 && x <= 1, () -> found + ", which is no rate" + where);
            double below = x < 1e-6 ? 0 : 1 - posterior.survival(x - 1e-6);
            double above = x > 1 - 1e-6 ? 1 : 1 - posterior.survival(x + 1e-6);
            require(
                    below <= probability + slack && above >= probability - slack,
                    () -> found + ", but by the tails P(p <= x) goes from " + below + " to " + above + " there"
                            + where);
        }
    }

    /** The mean is the area under the tails, which lies between their two step functions. */
    private static void consistentMean(Posterior posterior, double[] tails, double slack, String where) {
        double mean = posterior.mean();
        double least = Arrays.stream(tails, 1, GRID + 1).sum() / GRID;
        double most = Arrays.stream(tails, 0, GRID).sum() / GRID;
        require(
                mean >= least - slack && mean <= most + slack,
                () -> "The mean is " + mean + ", but the tails put it from " + least + " to " + most + where);
    }

    void validWeights() {
        forEachCase(c -> c.fit.weights().ifPresent(weights -> {
            for (int lender = 0; lender < c.data.baskets(); lender++) {
                double weight = weights.weight(c.basket, lender);
                String found = ", but that of basket " + (lender + 1) + " is " + weight + c.where();
                require(isProportion(weight), () -> "A weight lies in [0, 1]" + found);
                require(lender != c.basket || weight >= 1 - ROUNDING, () -> "A basket's own weight is 1" + found);
            }
        }));
    }

    void validDiagnostics() {
        forEachCase(c -> c.fit.diagnostics(c.basket)
                .ifPresent(found -> require(
                        found.rHat() > 0 && found.effectiveDraws() > 0 && isProportion(found.monteCarloError()),
                        () -> "R-hat and the effective draws are above 0, and the error lies in [0, 1], but they are "
                                + found + c.where())));
    }

    void edgeData() {
        Study study = subject.usual();
        for (Counts data : List.of(
                study.trial(0, 10),
                study.trial(10, 10),
                study.trial(0, 10, 7, 7, 1, 1, 0, 1),
                study.trial(3, 10, 0, 0, 0, 0, 0, 0),
                study.trial(0, 0))) {
            requireProportions(study.read(data));
        }
        // A method may refuse these, but must not get them wrong.
        int most = Counts.MAX_PATIENTS;
        for (Counts data : List.of(
                study.trial(600, 2000, 620, 2000, 5, 5, 0, 3000),
                study.trial(0, most, most, most, 15_000, most, 1, 2))) {
            Clauses.unlessRefused(() -> study.read(data)).ifPresent(PosteriorClauses::requireProportions);
        }
        Clauses.unlessRefused(() -> subject.study(Clauses.alike(1)))
                .ifPresent(alone -> requireProportions(alone.read(alone.trial(3, 10))));
    }

    static void requireProportions(Reading reading) {
        for (int basket : reading.data().basketsWithData()) {
            for (int k = 0; k < Reading.PER_BASKET; k++) {
                if (!isProportion(reading.value(basket, k))) {
                    throw new AssertionError("A number from 0 to 1 is due, but " + reading.describe(basket, k));
                }
            }
        }
    }
}
