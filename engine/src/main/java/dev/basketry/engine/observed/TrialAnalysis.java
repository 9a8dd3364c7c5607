package dev.basketry.engine.observed;

import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.BasketAnalysis;
import dev.basketry.engine.analysis.BasketFit;
import dev.basketry.engine.analysis.Cutoff;
import dev.basketry.engine.analysis.MethodAnalysis;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.analysis.ObservedBasket;
import dev.basketry.engine.analysis.Sensitivity;
import dev.basketry.engine.analysis.TrialReview;
import dev.basketry.engine.run.Comparer;
import dev.basketry.engine.run.Computation;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.run.Workload;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.tally.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Analyses a real trial under every method of a study.
 *
 * @param enrolments what else is known of the baskets, by their names in the data
 * @param planned whether the study was the trial's protocol, with sizes and looks to hold the data against
 * @param sensitivity whether to add leave-one-out verdicts and tipping points
 */
public record TrialAnalysis(
        Study study, List<Observation> data, Map<String, Enrolment> enrolments, boolean planned, boolean sensitivity)
        implements Computation<TrialReview> {
    /** The baskets with no status that stand at a look which their missing responses decide. They are open. */
    public static List<String> awaitingResponses(
            Study study, List<Observation> data, Map<String, Enrolment> enrolments) {
        return new Matching(study, true, new ArrayList<>()).hangingOnBlanks(data, enrolments);
    }

    /** The baskets that have no status and are not full, those with no row among them. At a data cut-off they are open. */
    public static List<String> unfilled(Study study, List<Observation> data) {
        return new Matching(study, true, new ArrayList<>()).unfilled(data);
    }

    @Override
    public Workload workload(Comparer comparer) {
        return new Thresholds(comparer, trial(new ArrayList<>()), planned).workload();
    }

    private Trial trial(List<String> warnings) {
        return new Trial(study, new Matching(study, planned, warnings).match(data, enrolments), enrolments);
    }

    @Override
    public TrialReview run(Comparer comparer) {
        Workers workers = comparer.workers();
        List<String> warnings = new ArrayList<>(planned ? study.plan().notes() : List.of());
        Trial trial = trial(warnings);
        List<TrialModel> models = study.methods().stream()
                .map(method -> new TrialModel(trial, comparer.method(study, method)))
                .toList();
        Thresholds thresholds = new Thresholds(comparer, trial, planned);
        List<TrialFit> fits =
                workers.map("fitting", models.size(), k -> models.get(k).fit());

        List<MethodAnalysis> methods = new ArrayList<>();
        List<Reviewed.Further> further = new ArrayList<>();
        List<List<String>> ofMethods = new ArrayList<>();
        for (int k = 0; k < models.size(); k++) {
            TrialModel model = models.get(k);
            List<String> own = new ArrayList<>(model.warnings(fits.get(k)));
            Thresholds.OfMethod found = thresholds.of(model.candidate(), own);
            if (!found.cutoffs().isEmpty()) {
                // The posteriors alone rest on no claim.
                own.addAll(model.method().claims().warnings());
            }
            own.addAll(new VerdictChecks(model, found.cutoffs()).warnings());
            Map<Integer, OpenBaskets.Outlook> open =
                    planned ? new OpenBaskets(model, workers).monitor(fits.get(k), found.cutoffs(), own) : Map.of();
            MethodAnalysis method = method(model, fits.get(k), found, open, workers);
            further.add(
                    new Reviewed.Further(open, sensitivity ? assumptions(model, found.cutoffs(), workers) : Map.of()));
            own.addAll(new WeakVerdicts(trial, method).warnings());
            methods.add(method);
            ofMethods.add(own);
        }
        warnings.addAll(Warnings.labelled(study.methods(), ofMethods::get));
        return new Reviewed(new Analysis(study, planned, trial.baskets(), methods, warnings), further);
    }

    private static Map<Integer, TrialReview.Assumptions> assumptions(
            TrialModel model, Map<Integer, Cutoff> cutoffs, Workers workers) {
        List<ObservedBasket> baskets = model.trial().baskets();
        Map<Integer, TrialReview.Assumptions> found = new ConcurrentHashMap<>();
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
            Map<Integer, OpenBaskets.Outlook> open,
            Workers workers) {
        Map<Integer, Cutoff> cutoffs = thresholds.cutoffs();

        Map<Integer, Sensitivity> firmness =
                sensitivity ? new SensitivitySearch(model, cutoffs, workers).search() : Map.of();
        List<BasketAnalysis> baskets = new ArrayList<>();
        for (ObservedBasket basket : model.trial().baskets()) {
            int i = basket.index();
            Optional<BasketFit> posterior = Optional.ofNullable(fit.baskets().get(i));
            Optional<Cutoff> cutoff = Optional.ofNullable(cutoffs.get(i));
            baskets.add(new BasketAnalysis(
                    posterior,
                    cutoff,
                    posterior.flatMap(found -> model.trial().verdict(basket, found.probability(), cutoff)),
                    Optional.ofNullable(thresholds.actualSizes().get(i)),
                    Optional.ofNullable(open.get(i)).map(OpenBaskets.Outlook::monitoring),
                    Optional.ofNullable(firmness.get(i))));
        }
        return new MethodAnalysis(model.candidate(), baskets, fit.weights(), thresholds.overallError());
    }
}
