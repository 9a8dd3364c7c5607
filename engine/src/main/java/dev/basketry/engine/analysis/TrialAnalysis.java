package dev.basketry.engine.analysis;

import dev.basketry.core.Warning;
import dev.basketry.core.design.Status;
import dev.basketry.engine.job.Comparer;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.tally.Warnings;
import dev.basketry.engine.trial.Verdicts;
import dev.basketry.engine.work.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Analyses a real trial under every method of a study.
 *
 * @param printed the cutoffs that a stored protocol gives, by label
 * @param readout whether the trial is over
 * @param planned whether the study was the trial's protocol, with sizes and looks to hold the data against
 * @param sensitivity whether to add leave-one-out verdicts and tipping points
 */
record TrialAnalysis(
        Study study,
        List<Observation> data,
        Map<String, List<Double>> printed,
        Readout readout,
        boolean planned,
        boolean sensitivity,
        Comparer comparer) {

    Workload workload() {
        return new Thresholds(comparer, trial(new ArrayList<>()), planned, printed).workload();
    }

    private Trial trial(List<Warning> warnings) {
        return new Trial(study, new Matching(study, planned, warnings).match(data, readout));
    }

    Analysis run() {
        Workers workers = comparer.workers();
        List<Warning> warnings = new ArrayList<>(planned ? Warnings.ofPlan(study) : List.of());
        Trial marked = trial(warnings);
        List<TrialModel> asMarked = models(marked);
        List<Adviser> advisers = asMarked.stream().map(Adviser::new).toList();
        // A basket that is told to stop has stopped: it has its verdict, and lends only as a stopped one does.
        Trial trial = planned ? marked.withStops(stops(advisers)) : marked;
        List<TrialModel> models = trial.equals(marked) ? asMarked : models(trial);
        StopChecks stops = new StopChecks(marked, asMarked);
        if (planned) {
            stops.refuseUnexplainedStops();
        }
        Thresholds thresholds = new Thresholds(comparer, trial, planned, printed);
        List<TrialFit> fits =
                workers.map("fitting", models.size(), k -> models.get(k).fit());

        List<MethodAnalysis> methods = new ArrayList<>();

        List<List<Warning>> ofMethods = new ArrayList<>();
        for (int k = 0; k < models.size(); k++) {
            TrialModel model = models.get(k);
            List<Warning> own = new ArrayList<>(model.warnings(fits.get(k)));
            Thresholds.OfMethod found = thresholds.of(model.candidate(), own);
            if (!found.cutoffs().isEmpty()) {
                // The posteriors alone rest on no claim.
                own.addAll(model.method().claims().warnings());
            }
            own.addAll(new VerdictChecks(model, found.cutoffs()).warnings());
            own.addAll(stops.warnings(asMarked.get(k)));
            Map<Integer, Monitoring> open = planned
                    ? new OpenBaskets(model, advisers.get(k), workers)
                            .monitor(
                                    fits.get(k),
                                    found.ahead(),
                                    readout == Readout.INTERIM || !marked.open().isEmpty(),
                                    own)
                    : Map.of();
            MethodAnalysis method =
                    method(model, fits.get(k), found, open, new PopulationAnalysis(model, workers).run(own));

            if (planned) {
                stops.refuseOverruledStops(asMarked.get(k), method);
            }
            VerdictDoubts doubts = new VerdictDoubts(model, method);
            doubts.refusePoorSampling();
            own.addAll(doubts.warnings());
            methods.add(method);
            ofMethods.add(own);
        }
        warnings.addAll(Warnings.labelled(study.methods(), ofMethods::get));
        return new Analysis(study, planned, trial.baskets(), methods, warnings);
    }

    private List<TrialModel> models(Trial trial) {
        return study.methods().stream()
                .map(method -> new TrialModel(trial, comparer.method(study, method)))
                .toList();
    }

    /** Those of the primary method; with none, those on which all agree. */
    private Map<Integer, Status> stops(List<Adviser> advisers) {
        return study.primary()
                .map(method -> Stream.of(advisers.get(study.methods().indexOf(method))))
                .orElseGet(advisers::stream)
                .map(Adviser::stops)
                .reduce((agreed, more) -> {
                    agreed.entrySet().retainAll(more.entrySet());
                    return agreed;
                })
                .orElseThrow();
    }

    private static Map<Integer, Assumptions> assumptions(
            TrialModel model, Map<Integer, Cutoff> cutoffs, Workers workers) {
        List<ObservedBasket> baskets = model.trial().baskets();
        Map<Integer, Assumptions> found = new ConcurrentHashMap<>();
        workers.forEach(
                "assumptions",
                baskets.size(),
                k -> Optional.ofNullable(cutoffs.get(baskets.get(k).index()))
                        .flatMap(cutoff -> new AssumptionSearch(model, baskets.get(k), cutoff).search())
                        .ifPresent(assumptions -> found.put(baskets.get(k).index(), assumptions)));
        return found;
    }

    private MethodAnalysis method(
            TrialModel model,
            TrialFit fit,
            Thresholds.OfMethod thresholds,
            Map<Integer, Monitoring> open,
            Optional<Population> population) {
        Workers workers = comparer.workers();
        Map<Integer, Cutoff> cutoffs = thresholds.cutoffs();

        Map<Integer, Sensitivity> firmness =
                sensitivity ? new SensitivitySearch(model, cutoffs, workers).search() : Map.of();
        Map<Integer, Assumptions> assumptions = sensitivity ? assumptions(model, cutoffs, workers) : Map.of();
        List<BasketAnalysis> baskets = new ArrayList<>();
        for (ObservedBasket basket : model.trial().baskets()) {
            int i = basket.index();
            Optional<BasketFit> posterior = Optional.ofNullable(fit.baskets().get(i));
            Optional<Cutoff> cutoff = Optional.ofNullable(cutoffs.get(i));
            Optional<Boolean> verdict =
                    posterior.flatMap(found -> model.trial().verdict(basket, found.probability(), cutoff));
            baskets.add(new BasketAnalysis(
                    posterior,
                    cutoff,
                    verdict,
                    verdict.filter(any -> study.noGo().isPresent()
                                    && model.candidate().hasPosterior())
                            .map(promising -> promising ? GoNoGo.GO : shortOfGo(basket, posterior.orElseThrow())),
                    Optional.ofNullable(thresholds.actualSizes().get(i)),
                    Optional.ofNullable(open.get(i)),
                    Optional.ofNullable(firmness.get(i)),
                    Optional.ofNullable(assumptions.get(i))));
        }
        return new MethodAnalysis(model.candidate(), baskets, fit.weights(), thresholds.overallError(), population);
    }

    private GoNoGo shortOfGo(ObservedBasket basket, BasketFit fit) {
        double target = study.baskets().get(basket.index()).targetRate().orElseThrow();
        return Verdicts.isNoGo(
                        study,
                        basket.status(),
                        () -> fit.probabilityAbove(target).orElseThrow())
                ? GoNoGo.NO_GO
                : GoNoGo.CONSIDER;
    }
}
