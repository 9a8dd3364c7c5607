package dev.basketry.engine.protocol;

import dev.basketry.core.Basket;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Look;
import dev.basketry.core.design.Schedule;
import dev.basketry.engine.compare.Comparisons;
import dev.basketry.engine.evaluate.Purpose;
import dev.basketry.engine.fit.SingleBaskets;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.job.Comparer;
import dev.basketry.engine.job.Job;
import dev.basketry.engine.job.Locked;
import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.proof.AdditiveBound;
import dev.basketry.engine.proof.ProofLimits;
import dev.basketry.engine.proof.VerdictTable;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.DecisionTable;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.PowerCurve;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.result.Protocol.Errors;
import dev.basketry.engine.result.Protocol.Stop;
import dev.basketry.engine.result.Timeline;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.study.Cohort;
import dev.basketry.engine.study.Departures;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.ToxicityBoundary;
import dev.basketry.engine.tally.HeldError;
import dev.basketry.engine.timeline.TimelineSimulation;
import dev.basketry.engine.work.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out a study's protocol. */
public record Planner(Study study, Departures departures, Comparer comparer) {
    private static final double SECONDS_PER_LISTED_BASKET = 1e-6; // to search, prove and draw from one data set
    private static final double SECONDS_PER_CLIMBED_PAIR = 0.015;
    private static final double SECONDS_OF_SMALL_STEPS = 0.15;

    public Workload workload() {
        Workload comparison = new Comparisons(study, comparer).workload(Purpose.PLAN);
        // Without the toxicity, and without the external cohorts, the methods are evaluated once more.
        long again = Stream.of(study.toxicity().isPresent(), !study.external().isEmpty())
                .filter(wanted -> wanted)
                .count();
        return comparison.plus(again * comparison.seconds()
                + comparer.jobs(List.of(study), Purpose.PLAN).stream()
                        .mapToDouble(this::furtherSeconds)
                        .sum()
                + timeline().map(TimelineSimulation::secondsAtCutoffs).orElse(0.0));
    }

    /** Roughly how long one method's sensitivity, worst cases, curves and decision tables take. */
    private double furtherSeconds(Job job) {
        StudyMethod method = job.method();
        int baskets = study.baskets().size();
        int classes = method.symmetry().leaders().length;
        double sum = SECONDS_OF_SMALL_STEPS + Robustness.seconds(job, departures);
        if (method.isIndependent()) {
            return sum;
        }
        if (job.mayList()) {
            return sum + job.dataSetsToList() * (method.secondsPerScores() + SECONDS_PER_LISTED_BASKET * baskets);
        }
        if (method.isAdditive()) {
            return sum + AdditiveBound.seconds(method) + SECONDS_PER_CLIMBED_PAIR * classes * baskets;
        }
        return sum + new SimulatedCurves(job).seconds() + WorstCaseSimulation.seconds(method) + Decisions.seconds(job);
    }

    private Optional<TimelineSimulation> timeline() {
        return study.accrual().map(any -> new TimelineSimulation(study, comparer));
    }

    public Protocol run() {
        Optional<TimelineSimulation> timed = timeline();
        List<MethodResult> results = comparer.evaluate(List.of(study), Purpose.PLAN);
        // The errors of the cutoffs, the decision tables and the proofs count on no stop for toxicity.
        List<MethodResult> unstopped = study.toxicity().isEmpty()
                ? results
                : comparer.during("error without toxicity")
                        .evaluateAt(
                                List.of(study.withoutToxicity()
                                        .variant()
                                        .verdictsOnly()
                                        .build()),
                                results.stream().map(MethodResult::cutoffs).toList());
        Study locked = Locked.study(study.withoutToxicity(), results);
        List<MethodResult> overruled = study.plan().looks() == 0
                ? unstopped
                : comparer.during("error with the stops overruled")
                        .evaluate(
                                List.of(locked.variant()
                                        .plan(study.planWithoutFutility())
                                        .build()),
                                Purpose.EVALUATE);
        List<Job> jobs = comparer.jobs(List.of(locked), Purpose.PLAN);
        List<Warning> ofSensitivity = new ArrayList<>();
        List<Protocol.Method> methods = IntStream.range(0, jobs.size())
                .mapToObj(k -> method(jobs.get(k), results.get(k), unstopped.get(k), overruled.get(k), ofSensitivity))
                .toList();
        Comparison comparison = new Comparisons(study, comparer).complete(results);
        Optional<Timeline> timeline = timed.map(simulation ->
                simulation.atCutoffs(results.stream().map(MethodResult::cutoffs).toList()));
        List<MethodResult> alone = withoutExternal(ofSensitivity);
        return new Protocol(
                comparison,
                baskets().mapToObj(this::stops).toList(),
                study.toxicity().isEmpty()
                        ? List.of()
                        : baskets().mapToObj(this::safety).toList(),
                methods,
                alone,
                timeline.map(found -> new AccruedPower(study, found, comparer).run())
                        .orElse(List.of()),
                timeline,
                Stream.of(
                                comparison.warnings(),
                                ofSensitivity,
                                timeline.map(Timeline::warnings).orElse(List.of()))
                        .flatMap(List::stream)
                        .distinct()
                        .toList());
    }

    /** Each method in the same design, calibrated afresh. */
    private List<MethodResult> withoutExternal(List<Warning> warnings) {
        try {
            return study.external().isEmpty()
                    ? List.of()
                    : comparer.during("design without the external cohorts")
                            .evaluate(
                                    List.of(study.variant()
                                            .verdictsOnly()
                                            .external(List.of())
                                            .build()),
                                    Purpose.EVALUATE);
        } catch (InvalidInputException e) {
            warnings.add(Warning.of(
                    "sensitivity_left_out",
                    "There is no comparison without the external cohorts, since then "
                            + e.problems().get(0).cause() + "."));
            return List.of();
        }
    }

    private List<Protocol.Safety> safety(int basket) {
        ToxicityBoundary boundary = study.toxicityBoundaries().get(basket);
        return Stream.concat(
                        PowerCurve.rates(100).stream(),
                        Stream.of(study.toxicity()
                                .orElseThrow()
                                .rules()
                                .get(basket)
                                .acceptable()))
                .distinct()
                .sorted()
                .map(rate -> new Protocol.Safety(
                        rate,
                        boundary.stopChance(rate),
                        boundary.expectedSize(rate, study.plan().sizes().get(basket))))
                .toList();
    }

    private IntStream baskets() {
        return IntStream.range(0, study.baskets().size());
    }

    private List<Stop> stops(int basket) {
        Schedule schedule = study.plan().schedules().get(basket);
        Basket own = study.baskets().get(basket);
        List<Ending> underNull = new Cohort(own.nullRate()).endings(schedule);
        Optional<List<Ending>> underTarget = own.targetRate().stream()
                .mapToObj(rate -> new Cohort(rate).endings(schedule))
                .findFirst();
        return schedule.looks().stream()
                .map(look -> new Stop(
                        look,
                        chanceAt(look, underNull),
                        underTarget.stream()
                                .mapToDouble(endings -> chanceAt(look, endings))
                                .findFirst()))
                .toList();
    }

    private static double chanceAt(Look look, List<Ending> endings) {
        return endings.stream()
                .filter(ending -> ending.patients() == look.patients())
                .mapToDouble(Ending::probability)
                .sum();
    }

    private Protocol.Method method(
            Job job, MethodResult planned, MethodResult result, MethodResult overruled, List<Warning> warnings) {
        Cutoffs cutoffs = result.cutoffs();
        Symmetry symmetry = job.method().symmetry();
        List<Errors> errors = baskets()
                .mapToObj(i -> new Errors(
                        cutoffs.calibrated() ? cutoffs.attained().get(i) : HeldError.of(study, result, i, symmetry),
                        cutoffs.oneStepLower().stream().skip(i).findFirst(),
                        HeldError.of(study, overruled, i, symmetry)))
                .toList();
        StudyMethod method = job.method();
        Workers workers = comparer.workers();
        boolean independent = method.isIndependent();
        Optional<VerdictTable> table = independent ? Optional.empty() : job.verdicts(workers);
        IntFunction<DecisionTable> decisions;
        WorstCases worst;
        List<PowerCurve> curves = curves(job, table);
        if (independent) {
            SingleBaskets singles = new SingleBaskets(method);
            decisions = i -> OwnDecisions.table(method, singles, i);
            worst = WorstCases.byBasket(method, singles, result, workers);

        } else if (table.isPresent()) {
            decisions = Decisions.exhaustive(job, table.get())::table;

            worst = WorstCases.exhaustive(job, table.get(), result, new ShownErrors(method, result, curves), workers);
        } else if (method.isAdditive()) {
            OwnSimulation trials = new OwnSimulation(method);
            decisions = Decisions.sampled(job)::table;

            worst = WorstCases.additive(trials, result, new ShownErrors(method, result, curves), workers);
        } else {
            sayWhyUnproved(job, workers);
            decisions = Decisions.sampled(job)::table;

            worst = WorstCases.simulated(
                    job,
                    result,
                    new ShownErrors(method, result, curves),
                    comparer.during("search for the worst case of " + result.label()));
        }
        Robustness.Found sensitivity = new Robustness(study, job, planned).run(departures, comparer);
        warnings.addAll(sensitivity.warnings());
        if (study.toxicity().isPresent()) {
            Job monitored = comparer.jobs(List.of(Locked.study(study, List.of(planned))), Purpose.PLAN)
                    .get(0);
            curves = curves(monitored, independent ? Optional.empty() : monitored.verdicts(workers));
        }
        return new Protocol.Method(
                planned,
                errors,
                independent || table.isPresent(),
                baskets().mapToObj(decisions).toList(),
                worst.baskets(),
                worst.family(),
                curves,
                study.estimation() && method.hasWeights() ? MostBorrowed.of(job, table, workers) : List.of(),
                sensitivity.rows());
    }

    private List<PowerCurve> curves(Job job, Optional<VerdictTable> table) {
        StudyMethod method = job.method();
        if (method.isIndependent()) {
            return ExactCurves.byBasket(method, comparer.workers());
        }
        return table.map(all -> ExactCurves.of(job, all, comparer.workers()))
                .orElseGet(() -> method.isAdditive()
                        ? new OwnSimulation(method).curves(comparer.workers())
                        : new SimulatedCurves(job)
                                .run(comparer.during(
                                        "power curves of " + method.candidate().label())));
    }

    /** The protocol says that there is no proof. How to get one is for its author alone. */
    private void sayWhyUnproved(Job job, Workers workers) {
        StudyMethod method = job.method();
        if (method.whyNeverExact().isEmpty() && study.engine().kind() != EngineKind.SIMULATION) {
            Problem problem = ProofLimits.tooMany(method, job.space());
            workers.progress()
                    .notice(Warning.of(
                            "not_proved",
                            "The worst case of " + method.candidate().label() + " is searched, not proved: "
                                    + problem.cause() + ".",
                            problem.fix()));
        }
    }
}
