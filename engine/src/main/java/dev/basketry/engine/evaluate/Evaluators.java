package dev.basketry.engine.evaluate;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.engine.fit.FitFigures;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.outcome.BoundaryOutcomes;
import dev.basketry.engine.outcome.ExactOutcomes;
import dev.basketry.engine.outcome.Outcomes;
import dev.basketry.engine.outcome.SimulatedOutcomes;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.outcome.ToxicPathOutcomes;
import dev.basketry.engine.run.Budget;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.tally.ErrorLimit;
import dev.basketry.engine.trial.Truth;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** Chooses how one pass weighs a method's outcomes: exactly, or else by simulation, in rounds until it is precise enough. */
public final class Evaluators {

    /** Exact figures are always worth this many times the work of the usual number of plain trials. */
    private static final double WORTH_OF_EXACT = 10;

    /** A search calibrates each of its points as a plan would, so a calibration must be cheap wherever it can. */
    private static final int CALIBRATIONS_TO_A_BUDGET = 4;

    private static final int FIRST_CONDITIONAL_TRIALS = 1024;
    private static final double SPARE_TRIALS = 1.1; // so that the second round is seldom short
    private static final double USUAL_GAIN = 50; // in variance, from summing over a basket's own count

    private final StudyMethod method;
    private final Study study;
    private final List<Truth> scenarios;
    private final FitFigures figures;
    private final Space space;
    private final Optional<ErrorLimit> calibration;
    private final boolean conditional;
    private final OptionalDouble precision;
    private final int points;

    private Evaluators(
            StudyMethod method,
            List<Truth> scenarios,
            FitFigures figures,
            Optional<ErrorLimit> calibration,
            OptionalDouble precision,
            int points) {
        this.method = method;
        this.scenarios = scenarios;
        this.figures = figures;
        this.calibration = calibration;
        this.precision = precision;
        this.points = points;
        study = method.study();
        space = method.space(figures.readStops());
        conditional = !method.isIndependent()
                && method.isAdditive()
                && calibration.filter(limit -> limit.error().isFamilyWise()).isEmpty();
    }

    /** It knows nothing of estimation, other scenarios than the limit's or the other methods, so that none of them can move a cutoff. */
    public static Evaluators toCalibrate(StudyMethod method, ErrorLimit limit) {
        Study study = method.study();
        return new Evaluators(
                method,
                limit.scenarios(),
                FitFigures.none(study),
                Optional.of(limit),
                study.engine().precision(),
                CALIBRATIONS_TO_A_BUDGET);
    }

    public static Evaluators toEvaluate(StudyMethod method, FitFigures figures) {
        return new Evaluators(
                method,
                Truth.all(method.study()),
                figures,
                Optional.empty(),
                method.study().engine().precision(),
                1);
    }

    /** For one of so many points of a search, which share a budget. The search itself decides which get more trials. */
    public static Evaluators toSearch(StudyMethod method, FitFigures figures, int points) {
        return new Evaluators(
                method, Truth.all(method.study()), figures, Optional.empty(), OptionalDouble.empty(), points);
    }

    /** The way of the first round. A rough one is simulated wherever the baskets borrow. */
    public Evaluator first(boolean rough) {
        if (method.isIndependent() && figures.claim().isEmpty()) {
            return new IndependentEvaluator(method, scenarios, figures);
        }
        if (rough) {
            return simulated(firstTrials());
        }
        EngineKind kind = study.engine().kind();
        Optional<Evaluator> exact =
                kind == EngineKind.SIMULATION || method.whyNeverExact().isPresent()
                        ? Optional.empty()
                        : exact(calibration.isEmpty() && !figures.areWanted())
                                .filter(way -> Budget.EXACT.under(study).allows(way.seconds()));
        if (kind == EngineKind.EXACT) {
            return exact.orElseThrow(this::notExact);
        }
        return exact.filter(this::isWorthIt).orElseGet(() -> simulated(firstTrials()));
    }

    private boolean isWorthIt(Evaluator exact) {
        double seconds = exact.seconds();
        if (conditional) {
            return Budget.QUICKLY_EXACT.allows(points * seconds)
                    || seconds
                            <= secondsPerTrial()
                                    * usualTrials(study.engine().precision().orElse(EngineSettings.USUAL_PRECISION));
        }
        return Budget.SEARCH.allows(points * seconds)
                || seconds <= WORTH_OF_EXACT * simulated(firstTrials()).seconds();
    }

    /** The trials of a first round, and so of each point of a search. */
    public static int firstTrials(Study study, boolean conditional) {
        return conditional && study.engine().precision().isPresent()
                ? FIRST_CONDITIONAL_TRIALS
                : study.engine().trials();
    }

    private int firstTrials() {
        // A calibration that falls short starts afresh, so its first round must foretell its needs well.
        int trials = firstTrials(study, conditional)
                * (conditional && calibration.isPresent() && precision.isPresent() ? 2 : 1);
        return calibration
                .map(limit -> study.calibration()
                        .orElseThrow()
                        .withAlpha(limit.lowest())
                        .trials(trials))
                .orElse(trials);
    }

    /** The trials that a scenario should have in all, if so many left this standard error. The budget may pay for no more. */
    public int wanted(int trials, double standardError) {
        if (precision.isEmpty() || standardError <= precision.getAsDouble()) {
            return trials;
        }
        double wanted = SPARE_TRIALS * trials * Math.pow(standardError / precision.getAsDouble(), 2);
        int affordable = affordable();
        return wanted <= affordable ? (int) wanted : affordable > 2 * trials ? affordable : trials;
    }

    public int scenarios() {
        return scenarios.size();
    }

    /** Roughly how long the rounds after the first take on one core. */
    public double laterSeconds(Evaluator first) {
        double trials = first.trials() == 0 || precision.isEmpty()
                ? 0
                : Math.min(usualTrials(precision.getAsDouble()), affordable());
        return trials > 2 * first.trials() ? trials * secondsPerTrial() : 0;
    }

    private double usualTrials(double standardError) {
        double rate = calibration.map(ErrorLimit::lowest).orElse(conditional ? 0.2 : 0.5);
        return rate * (1 - rate) / (conditional ? USUAL_GAIN : 1) / (standardError * standardError);
    }

    /** A finer precision than the usual one is paid for in proportion, since the user has asked for it. */
    private int affordable() {
        double each =
                secondsPerTrial() * Math.min(1, Math.pow(precision.orElseThrow() / EngineSettings.USUAL_PRECISION, 2));
        return Math.min(
                Budget.PRECISE.count(each, 1, EngineSettings.MAX_TRIALS),
                Budget.PRECISE_SCENARIO.count(each / scenarios.size(), 1, EngineSettings.MAX_TRIALS));
    }

    /** For one trial in each scenario. */
    private double secondsPerTrial() {
        return simulated(firstTrials()).seconds() / firstTrials();
    }

    private Optional<Evaluator> exact(boolean verdictsOnly) {
        if (space.hasToxicPaths()) {
            return Optional.of(new ToxicPathOutcomes(space, scenarios))
                    .filter(paths -> paths.fitsInMemory(study.engine().kind() == EngineKind.EXACT))
                    .map(paths -> new ListedEvaluator(method, figures, paths, exactKey()));
        }
        return outcomes().flatMap(outcomes -> {
            ListedEvaluator listed = new ListedEvaluator(method, figures, outcomes, exactKey());
            if (verdictsOnly && outcomes instanceof BoundaryOutcomes byBoundaries && byBoundaries.isFoldable()) {
                return Optional.of(new FoldedEvaluator(method, byBoundaries, listed));
            }
            return Optional.of(listed)
                    .filter(any -> outcomes.fitsInMemory(study.engine().kind() == EngineKind.EXACT));
        });
    }

    private Optional<ExactOutcomes> outcomes() {
        return ExactOutcomes.canCount(space, scenarios)
                ? Optional.of(
                        method.store().get(exactKey(), () -> ExactOutcomes.of(space, scenarios), ExactOutcomes::bytes))
                : Optional.empty();
    }

    private List<Object> exactKey() {
        return List.of("outcomes", space, scenarios);
    }

    private Evaluator simulated(int trials) {
        return simulated(0, Collections.nCopies(scenarios.size(), trials));
    }

    /** So many trials of each scenario. Each round has streams of its own, and calibration's are apart from those that judge it. */
    public Evaluator simulated(int round, List<Integer> trials) {
        String purpose =
                calibration.map(limit -> limit.isCap() ? "cap" : "calibration").orElse("evaluation")
                        + (round == 0 ? "" : round);
        long seed = study.engine().seed();
        List<Object> key = List.of("trials", space, scenarios, trials, seed, purpose);
        SimulatedOutcomes outcomes = method.store()
                .get(key, () -> new SimulatedOutcomes(space, scenarios, trials, seed, purpose), Outcomes::bytes);
        ListedEvaluator listed = new ListedEvaluator(method, figures, outcomes, key);
        return conditional
                ? new ConditionalEvaluator(
                        method,
                        figures,
                        outcomes,
                        listed,
                        calibration.map(ErrorLimit::limits).orElse(List.of()))
                : listed;
    }

    private InvalidInputException notExact() {
        boolean sampled = method.whyNeverExact().isPresent();
        String cause = sampled
                ? method.whyNeverExact().orElseThrow() + ", so its results cannot be exact"
                : "the exact engine would fit "
                        + outcomes()
                                .map(all -> String.format(Locale.ROOT, "about %.0e", all.dataSets()))
                                .orElse("too many")
                        + " data sets, past its limit of memory or of an hour on one core";
        return new InvalidInputException(Problem.at(
                        "engine",
                        "for " + method.candidate().label() + ", " + cause,
                        "Use the engine simulation, or auto."
                                + method.traits()
                                        .fasterAlternative()
                                        .filter(any -> sampled)
                                        .map(advice -> " " + advice)
                                        .orElse(""))
                .coded("not_exact"));
    }
}
