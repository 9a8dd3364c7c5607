package dev.basketry.engine.analysis;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.plugin.Memo;
import dev.basketry.engine.Engine;
import dev.basketry.engine.result.FitFailedException;
import dev.basketry.engine.study.Study;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Analyses a real trial. It is immutable, and its results do not depend on the number of threads.
 *
 * <p>Every analysis throws {@link InvalidInputException} where data and study do not fit together, and
 * {@link FitFailedException} if a model fails.
 */
public final class Analyzer {
    private final Engine engine;
    private final Parallel parallel;
    private final boolean sensitivity;

    private Analyzer(Engine engine, boolean sensitivity) {
        this.engine = engine;
        this.sensitivity = sensitivity;
        parallel = new Parallel(engine.threads(), engine.progress());
    }

    /** An analyzer that calibrates with this engine, and takes its threads and its listener. */
    public static Analyzer of(Engine engine) {
        return new Analyzer(engine, false);
    }

    /** This analyzer with or without leave-one-out verdicts and tipping points. */
    public Analyzer withSensitivity(boolean wanted) {
        return new Analyzer(engine, wanted);
    }

    /**
     * Analyses a trial by the study that designed it, at the cutoffs that {@link Engine#compare} finds. Baskets are
     * matched by name. Where the study calls them B1, B2 and so on, other names are matched by their numbers, or else in order.
     */
    public Analysis analyze(Study protocol, List<Observation> data) {
        return analyze(protocol, data, true);
    }

    /**
     * Analyses a trial that has no protocol. The study gives the baskets, methods and calibration. Its sizes and looks
     * play no part: cutoffs are calibrated for one analysis, at the sizes in the data.
     */
    public Analysis analyzeUnplanned(Study study, List<Observation> data) {
        return analyze(study, data, false);
    }

    private Analysis analyze(Study study, List<Observation> data, boolean planned) {
        List<String> warnings = new ArrayList<>(planned ? study.plan().notes() : List.of());
        Trial trial = new Trial(study, new Matching(study, planned, warnings).match(data));
        Memo memo = Memo.create();
        List<TrialModel> models = study.methods().stream()
                .map(candidate -> new TrialModel(trial, candidate, memo))
                .toList();
        Thresholds thresholds = new Thresholds(engine, trial, planned);
        List<TrialFit> fits =
                parallel.map("fitting", models.size(), k -> models.get(k).fit());

        List<MethodAnalysis> methods = new ArrayList<>();
        Map<String, List<String>> labelsByWarning = new LinkedHashMap<>();
        for (int k = 0; k < models.size(); k++) {
            TrialModel model = models.get(k);
            List<String> own = new ArrayList<>(model.warnings(fits.get(k)));
            Thresholds.OfMethod found = thresholds.of(model.candidate(), own);
            own.addAll(new VerdictChecks(model, found.cutoffs()).warnings());
            methods.add(method(model, fits.get(k), found, planned));
            own.forEach(warning -> labelsByWarning
                    .computeIfAbsent(warning, first -> new ArrayList<>())
                    .add(model.candidate().label()));
        }
        labelsByWarning.forEach((warning, labels) -> warnings.add(String.join(", ", labels) + ": " + warning));
        return new Analysis(study, planned, trial.baskets(), methods, warnings);
    }

    private MethodAnalysis method(TrialModel model, TrialFit fit, Thresholds.OfMethod thresholds, boolean planned) {
        Map<Integer, Cutoff> cutoffs = thresholds.cutoffs();
        Map<Integer, Monitoring> monitoring = planned ? new Monitor(model, parallel).monitor(fit, cutoffs) : Map.of();
        Map<Integer, Sensitivity> firmness =
                sensitivity ? new SensitivitySearch(model, cutoffs, parallel).search() : Map.of();
        List<BasketAnalysis> baskets = new ArrayList<>();
        for (ObservedBasket basket : model.trial().baskets()) {
            int i = basket.index();
            Optional<BasketFit> posterior = Optional.ofNullable(fit.baskets().get(i));
            Optional<Cutoff> cutoff = Optional.ofNullable(cutoffs.get(i));
            baskets.add(new BasketAnalysis(
                    posterior,
                    cutoff,
                    posterior.flatMap(found -> Trial.verdict(basket.status(), found.probability(), cutoff)),
                    Optional.ofNullable(thresholds.actualSizes().get(i)),
                    Optional.ofNullable(monitoring.get(i)),
                    Optional.ofNullable(firmness.get(i))));
        }
        return new MethodAnalysis(model.candidate(), baskets, fit.weights(), thresholds.overallError());
    }
}
