package dev.basketry.engine.protocol;

import dev.basketry.core.Basket;
import dev.basketry.core.Problem;
import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Look;
import dev.basketry.core.design.Schedule;
import dev.basketry.engine.fit.SingleBaskets;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.outcome.TrueRates;
import dev.basketry.engine.proof.Reach;
import dev.basketry.engine.proof.VerdictTable;
import dev.basketry.engine.result.BasketResult;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.DecisionTable;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.PowerCurve;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.result.Protocol.Errors;
import dev.basketry.engine.result.Protocol.Stop;
import dev.basketry.engine.result.Protocol.WorstCase;
import dev.basketry.engine.result.ProvedProtocol;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.run.Comparer;
import dev.basketry.engine.run.Computation;
import dev.basketry.engine.run.Job;
import dev.basketry.engine.run.Locked;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.run.Workload;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.tally.Means;
import dev.basketry.engine.worth.Appraised;
import dev.basketry.engine.worth.Borrowing;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out a study's protocol. */
public final class Planner implements Computation<ProvedProtocol> {
    // The passes without futility stops, over all outcomes and for sensitivity, as a multiple of the comparison's.
    private static final double FURTHER_WORK = 4;

    private final Study study;

    private final Departures departures;

    public Planner(Study study, Departures departures) {
        this.study = study;
        this.departures = departures;
    }

    @Override
    public Workload workload(Comparer comparer) {
        Workload comparison = comparer.workload(List.of(study), Job.Purpose.PLAN);
        return comparison.plus(
                new Workload(FURTHER_WORK * comparison.seconds() + Appraised.seconds(study, comparer), true));
    }

    @Override
    public ProvedProtocol run(Comparer comparer) {
        Comparison comparison =
                comparer.compare(List.of(study), Job.Purpose.PLAN).get(0);
        Study locked = Locked.study(comparison);
        List<MethodResult> overruled = study.plan().looks() == 0
                ? comparison.methods()
                : comparer.during("error with the stops overruled")
                        .compare(
                                List.of(locked.toBuilder()
                                        .plan(Overruled.futility(study.plan()))
                                        .build()),
                                Job.Purpose.EVALUATE)
                        .get(0)
                        .methods();
        List<Job> jobs = comparer.jobs(List.of(locked), Job.Purpose.PLAN);
        List<Dossier.Part> methods = IntStream.range(0, jobs.size())
                .mapToObj(
                        k -> method(comparer, jobs.get(k), comparison.methods().get(k), overruled.get(k)))
                .toList();
        return new Dossier(
                new Protocol(
                        comparison,
                        baskets().mapToObj(this::stops).toList(),
                        methods.stream().map(Dossier.Part::method).toList()),
                Appraised.of(comparison, comparer),
                methods);
    }

    private IntStream baskets() {
        return IntStream.range(0, study.baskets().size());
    }

    private List<Stop> stops(int basket) {
        Schedule schedule = study.plan().schedules().get(basket);
        Basket own = study.baskets().get(basket);
        List<Ending> underNull = schedule.endings(own.nullRate());
        Optional<List<Ending>> underTarget =
                own.targetRate().stream().mapToObj(schedule::endings).findFirst();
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

    private Dossier.Part method(Comparer comparer, Job job, MethodResult result, MethodResult overruled) {
        Cutoffs cutoffs = result.cutoffs();
        Symmetry symmetry = job.method().symmetry();
        List<Errors> errors = baskets()
                .mapToObj(i -> new Errors(
                        cutoffs.calibrated() ? cutoffs.attained().get(i) : error(result, i, symmetry),
                        cutoffs.oneStepLower().stream().skip(i).findFirst(),
                        error(overruled, i, symmetry),
                        (cutoffs.calibrated() ? cutoffs.exact() : result.exact()) && overruled.exact()))
                .toList();
        StudyMethod method = job.method();
        Workers workers = comparer.workers();
        Optional<VerdictTable> table = method.isWorkedOutByBasket() ? Optional.empty() : VerdictTable.of(job, workers);
        IntFunction<DecisionTable> decisions;
        WorstCases worst;
        List<PowerCurve> curves;
        if (method.isWorkedOutByBasket()) {
            SingleBaskets singles = new SingleBaskets(method);
            decisions = i -> OwnDecisions.table(method, singles, i);
            worst = WorstCases.byBasket(method, singles, result, workers);
            curves = ExactCurves.byBasket(method, workers);
        } else if (table.isPresent()) {
            decisions = Decisions.exhaustive(job, table.get())::table;
            worst = WorstCases.exhaustive(job, table.get(), result, workers);
            curves = ExactCurves.of(job, table.get(), workers);
        } else {
            sayWhyUnproved(job, workers);
            decisions = Decisions.sampled(job)::table;
            worst = WorstCases.simulated(
                    job, result, comparer.during("search for the worst case of " + result.label()));
            curves = new SimulatedCurves(job).run(comparer.during("power curves of " + result.label()));
        }
        return new Dossier.Part(
                new Protocol.Method(
                        result,
                        errors,
                        method.isWorkedOutByBasket() || table.isPresent(),
                        baskets().mapToObj(decisions).toList(),
                        worst.baskets().stream()
                                .map(each -> new WorstCase(each.error(), each.rates()))
                                .toList()),
                worst,
                curves,
                study.estimation() ? Borrowing.most(job, table, workers) : Optional.empty(),
                new Robustness(study, job, result).run(departures, comparer));
    }

    /** The protocol says that there is no proof. How to get one is for its author alone. */
    private void sayWhyUnproved(Job job, Workers workers) {
        StudyMethod method = job.method();
        if (!method.claims().sampled() && study.engine().kind() != EngineKind.SIMULATION) {
            Problem problem = Reach.tooMany(study, job.space());
            workers.observer()
                    .notice("The worst case of " + method.candidate().label() + " is searched, not proved: "
                            + problem.cause() + ". " + problem.remedy());
        }
    }

    private Estimate error(MethodResult result, int basket, Symmetry symmetry) {

        return Stream.concat(
                        Stream.of(result.globalNull()),
                        result.scenarios().stream()
                                .filter(scenario -> TrueRates.isCalibratedIn(study, scenario.scenario())))
                .flatMap(scenario -> error(scenario, basket, symmetry).stream())
                .max(Comparator.comparingDouble(Estimate::value))
                .orElseThrow();
    }

    private Optional<Estimate> error(ScenarioResult scenario, int basket, Symmetry symmetry) {
        return switch (study.calibration().map(Calibration::error).orElse(ErrorRate.BWER)) {
            case BWER ->
                Optional.of(scenario.baskets().get(basket))
                        .filter(BasketResult::isNull)
                        .map(any -> pooledRejection(scenario, basket, symmetry));
            case FPR -> scenario.fpr();
            case FWER -> scenario.fwer();
            case FDR -> scenario.fdr();
        };
    }

    /** Interchangeable baskets at one true rate have one error.  */
    private Estimate pooledRejection(ScenarioResult scenario, int basket, Symmetry symmetry) {
        List<Double> rates = scenario.scenario().rates();
        List<Estimate> alike = baskets()
                .filter(i -> symmetry.leader(i) == symmetry.leader(basket)
                        && rates.get(i).equals(rates.get(basket)))
                .mapToObj(i -> scenario.baskets().get(i).rejection())
                .toList();
        return Means.average(alike);
    }
}
