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
import dev.basketry.engine.run.Budget;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Truth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Chooses how a method's outcomes are weighed: the quickest exact way if it is within the budget, and else simulation. */
public final class Evaluators {
    /** Exact figures are always worth this many times the work of simulated ones. */
    private static final double WORTH_OF_EXACT = 10;

    private final StudyMethod method;
    private final Study study;
    private final List<Truth> scenarios;
    private final FitFigures figures;
    private final Space space;

    private Evaluators(StudyMethod method, List<Truth> scenarios, FitFigures figures) {
        this.method = method;
        this.scenarios = scenarios;
        this.figures = figures;
        study = method.study();
        space = method.space(figures.estimation());
    }

    /** It knows nothing of estimation, the other scenarios or the other methods, so that none of them can move a cutoff. */
    public static Evaluator toCalibrate(StudyMethod method) {
        Study study = method.study();
        int trials = study.calibration().orElseThrow().trials(study.engine().trials());
        return new Evaluators(method, Truth.ofCalibration(study), FitFigures.none(study))
                .choose("calibration", trials, false, 1);
    }

    /** For the operating characteristics of one of so many points of a search, which share a budget. */
    public static Evaluator toEvaluate(StudyMethod method, FitFigures figures, int points) {
        return new Evaluators(method, Truth.all(method.study()), figures)
                .choose("evaluation", method.study().engine().trials(), !figures.areWanted(), points);
    }

    /** The purpose keeps calibration's trials apart from those that judge it. */
    private Evaluator choose(String purpose, int trials, boolean verdictsOnly, int points) {
        if (method.isIndependent()) {
            return new IndependentEvaluator(method, scenarios, figures);
        }
        EngineKind kind = study.engine().kind();
        Optional<Evaluator> exact = kind == EngineKind.SIMULATION
                        || method.claims().sampled()
                ? Optional.empty()
                : exact(verdictsOnly).filter(way -> Budget.EXACT.under(study).allows(way.seconds()));
        if (kind == EngineKind.EXACT) {
            return exact.orElseThrow(this::notExact);
        }
        return exact.filter(way -> Budget.SEARCH.allows(points * way.seconds())
                        || way.seconds()
                                <= WORTH_OF_EXACT * simulated(purpose, trials).seconds())
                .orElseGet(() -> simulated(purpose, trials));
    }

    private Optional<Evaluator> exact(boolean verdictsOnly) {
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

    private Evaluator simulated(String purpose, int trials) {
        long seed = study.engine().seed();
        List<Object> key = List.of("trials", space, scenarios, trials, seed, purpose);
        return new ListedEvaluator(
                method,
                figures,
                method.store()
                        .get(
                                key,
                                () -> new SimulatedOutcomes(space, scenarios, trials, seed, purpose),
                                Outcomes::bytes),
                key);
    }

    private InvalidInputException notExact() {
        boolean sampled = method.claims().sampled();
        String cause = sampled
                ? "its fits are sampled, so its results cannot be exact"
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
