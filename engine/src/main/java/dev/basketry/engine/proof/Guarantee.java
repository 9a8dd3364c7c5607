package dev.basketry.engine.proof;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.engine.fit.FitFigures;
import dev.basketry.engine.fit.Fitter;
import dev.basketry.engine.fit.SingleBaskets;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.outcome.ExactOutcomes;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.result.Protocol.WorstCase;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Truth;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Finds the smallest cutoffs whose proved worst case is within the study's cap. Raising a basket's cutoff can only take
 * successes from it, and changes no look and no other verdict, so each cutoff is found by bisection.
 */
public final class Guarantee {
    /** The warning for a method whose cutoff is given. */
    public static final Warning TYPED =
            Warning.of("typed_cutoff", "its cutoff is typed in, so it does not carry the guarantee of worst_case.");

    private static final double SECONDS_PER_OUTCOME = 1.5e-6;
    private static final int USUAL_STEPS = 9;
    private static final double MOST_DATA_SETS_SIDE_BY_SIDE = 5e5;

    private final StudyMethod method;
    private final Study study;
    private final Calibration calibration;
    private final double cap;
    private final double grid;
    private final Space space;
    private final boolean independent;

    /** Refuses, before any work, a study for which nothing can be proved.  */
    public Guarantee(StudyMethod method) {
        this.method = method;
        independent = method.isIndependent();
        study = method.study();
        calibration = study.calibration().orElseThrow();
        cap = study.worstCase().orElseThrow();
        grid = Math.pow(10, calibration.digits());
        space = method.space();
        if (method.whyNeverExact().isPresent()) {
            throw refusal(
                    method.whyNeverExact().orElseThrow(),
                    method.traits().fasterAlternative().orElse("Use a method whose fits are exact."));
        }
        if (study.engine().kind() == EngineKind.SIMULATION) {
            throw refusal("the engine is simulation, and a proof needs every outcome", "Use the engine auto or exact.");
        }
        if (!Prover.takes(study)) {
            throw refusal("a basket has over " + Bernstein.MOST_PATIENTS + " patients", "Plan smaller baskets.");
        }
        if (!independent && !isListable() && !AdditiveBound.serves(method)) {
            throw tooMany();
        }
    }

    private boolean isListable() {
        List<Truth> globalNull = Truth.of(study, scenario -> false);
        return space.hasRule()
                ? ExactOutcomes.canCount(space, globalNull)
                        && ExactOutcomes.of(space, globalNull).fitsInMemory(true)
                : ProofLimits.allow(method, space, space.dataSets(), space.dataSets());
    }

    /** Roughly how long it takes on one core. */
    public double seconds() {
        double dataSets = space.hasRule() ? Math.min(space.dataSets(), ProofLimits.USUAL) : space.dataSets();
        if (independent || method.store().find(key(), found -> 0).isPresent()) {
            return 0;
        }
        return !isListable()
                ? USUAL_STEPS * AdditiveBound.seconds(method) / 2
                : dataSets
                        * (method.secondsPerScores()
                                + USUAL_STEPS
                                        * SECONDS_PER_OUTCOME
                                        * (study.error().isFamilyWise()
                                                ? study.baskets().size()
                                                : 1));
    }

    /** Whether its tables are small enough for each thread to hold some. */
    public boolean isSmall() {
        return independent || !isListable() || space.dataSets() <= MOST_DATA_SETS_SIDE_BY_SIDE;
    }

    private List<Object> key() {
        return List.of("guarantee", method.keyWithRule(), space, calibration, cap, Truth.ofCalibration(study));
    }

    /**
     * Cutoffs that carry the guarantee.
     *
     * @param from those that hold alpha
     * @param undecided whether a cutoff one step lower failed for want of a proof, and not for an error above the cap
     */
    public record Found(List<Double> from, List<Double> cutoffs, boolean undecided) {
        public List<Warning> warnings() {
            return undecided
                    ? List.of(
                            Warning.of(
                                    "proof_limit",
                                    "these are the lowest cutoffs that could be proved to keep within worst_case. The proof is not tight, so slightly lower cutoffs, with more power, may keep within it too."))
                    : List.of();
        }
    }

    /** What a proof says of the cap, from best to worst. */
    private enum Proof {
        WITHIN,
        UNDECIDED,
        ABOVE
    }

    /** Raises the cutoffs that hold alpha as far as it must. */
    public Found raise(List<Double> holdingAlpha, Workers workers) {
        Found found = method.store()
                .<Found>find(key(), any -> 0)
                .filter(known -> known.from().equals(holdingAlpha))
                .orElseGet(() -> bisect(holdingAlpha, workers));
        method.store().get(key(), () -> found, any -> 0);
        return found;
    }

    private Found bisect(List<Double> holdingAlpha, Workers workers) {
        Function<List<Double>, Prover> proverAt = provers(workers);
        int[] leaders = method.symmetry().leaders();
        // Each class's cutoff lies above one point of the grid that fails, and at most at one that passes.
        long[] failing = IntStream.of(leaders)
                .mapToLong(leader -> Math.round(holdingAlpha.get(leader) * grid) - 1)
                .toArray();
        long[] passing =
                IntStream.of(leaders).mapToLong(leader -> (long) grid + 1).toArray();
        Proof[] ofFailing = new Proof[leaders.length];
        long[] tried = LongStream.of(failing).map(point -> point + 1).toArray();
        while (IntStream.range(0, leaders.length).anyMatch(k -> passing[k] - failing[k] > 1)) {
            Prover prover = proverAt.apply(cutoffs(leaders, tried));
            Workers provers = prover.isShareable() ? workers : workers.inTurn();
            List<Proof> proofs = calibration.error() != ErrorRate.BWER
                    ? Collections.nCopies(leaders.length, ofAll(prover, leaders, provers))
                    : provers.map(
                            stage(),
                            leaders.length,
                            k -> passing[k] - failing[k] > 1 ? of(basket(prover, leaders[k], cap)) : Proof.WITHIN);
            for (int k = 0; k < leaders.length; k++) {
                if (passing[k] - failing[k] > 1) {
                    Proof proof = proofs.get(k);
                    if (proof == Proof.WITHIN) {
                        passing[k] = tried[k];
                    } else {
                        failing[k] = tried[k];
                        ofFailing[k] = proof;
                    }
                    tried[k] = Math.min((long) grid, (failing[k] + passing[k] + 1) / 2);
                }
            }
        }
        if (LongStream.of(passing).anyMatch(point -> point > grid)) {
            throw new InvalidInputException(Problem.of(
                            "under " + method.candidate().label()
                                    + ", stops for efficacy alone cannot be proved to keep the error within " + cap
                                    + ", so no cutoff can",
                            "Make the design's efficacy threshold stricter, or raise worst_case.")
                    .under("calibration", "worst_case"));
        }
        if (IntStream.range(0, leaders.length).allMatch(k -> passing[k] == grid && ofFailing[k] == Proof.UNDECIDED)) {
            throw refusal(
                    "its bound is above " + cap + " at every cutoff that a basket could pass",
                    "Let it borrow less, or raise worst_case.");
        }
        return new Found(
                holdingAlpha,
                cutoffs(leaders, passing),
                Arrays.asList(ofFailing).contains(Proof.UNDECIDED));
    }

    private String stage() {
        return "the guarantee of " + method.candidate().label();
    }

    /** Once one basket fails, the rest need no proof. */
    private Proof ofAll(Prover prover, int[] leaders, Workers workers) {
        Map<Integer, WorstCase> byLeader = new ConcurrentHashMap<>();
        Supplier<Optional<Proof>> failure = () -> IntStream.of(leaders)
                .mapToObj(byLeader::get)
                .filter(Objects::nonNull)
                .map(this::of)
                .filter(proof -> proof != Proof.WITHIN)
                .findFirst();
        workers.forEach(stage(), leaders.length, k -> {
            if (failure.get().isEmpty()) {
                byLeader.put(leaders[k], basket(prover, leaders[k], cap));
            }
        });
        if (failure.get().isPresent()) {
            return failure.get().orElseThrow();
        }
        return study.error().isFamilyWise()
                ? of(prover.family(byLeader, new Maximum.Aim(Double.POSITIVE_INFINITY, cap)))
                : Proof.WITHIN;
    }

    private static WorstCase basket(Prover prover, int leader, double limit) {
        return prover.basket(leader, prover.nothing(), new Maximum.Aim(Double.POSITIVE_INFINITY, limit));
    }

    private Proof of(WorstCase worst) {
        if (worst.bound().orElse(1) <= cap) {
            return Proof.WITHIN;
        }
        return worst.error().value() > cap ? Proof.ABOVE : Proof.UNDECIDED;
    }

    private Function<List<Double>, Prover> provers(Workers workers) {
        if (independent) {
            SingleBaskets singles = new SingleBaskets(method);
            return cutoffs -> Prover.of(method, singles, cutoffs);
        }
        Optional<AdditiveBound> additive =
                Optional.of(method).filter(AdditiveBound::serves).map(AdditiveBound::new);
        Fitter fitter = new Fitter(
                method, space, FitFigures.none(study), method.isPairwise() && !space.hasRule() ? 0 : space.dataSets());
        Optional<VerdictTable> table = VerdictTable.blank(method, space, fitter);
        return cutoffs -> {
            Optional<Prover> listed = table.map(all -> Prover.of(method, space, all.judge(cutoffs, stage(), workers)));
            return additive.map(bound -> Prover.of(method, bound, cutoffs, listed))
                    .or(() -> listed)
                    .orElseThrow(this::tooMany);
        };
    }

    private List<Double> cutoffs(int[] leaders, long[] points) {
        return IntStream.range(0, study.baskets().size())
                .mapToObj(i ->
                        points[Arrays.binarySearch(leaders, method.symmetry().leader(i))] / grid)
                .toList();
    }

    private InvalidInputException tooMany() {
        Problem problem = ProofLimits.tooMany(method, space);
        return refusal(problem.cause(), problem.remedy());
    }

    private InvalidInputException refusal(String cause, String advice) {
        return new InvalidInputException(Problem.of(
                        "nothing can be proved for " + method.candidate().label() + ": " + cause,
                        advice + " Or remove worst_case, and hold the error in some scenarios.")
                .coded("not_provable")
                .under("calibration", "worst_case"));
    }
}
