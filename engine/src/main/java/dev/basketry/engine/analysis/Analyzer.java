package dev.basketry.engine.analysis;

import dev.basketry.core.InvalidInputException;
import dev.basketry.engine.Engine;
import dev.basketry.engine.job.Comparer;
import dev.basketry.engine.result.FitFailedException;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.work.Workload;
import java.util.List;
import java.util.Map;

/**
 * Analyses a real trial. It is immutable, and its results do not depend on the number of threads.
 *
 * <p>Every analysis throws {@link InvalidInputException} where data and study do not fit together, and
 * {@link FitFailedException} if a model fails.
 */
public final class Analyzer {
    private final Engine engine;

    private final boolean sensitivity;

    private final Readout readout;
    private final Map<String, List<Double>> printed;

    private Analyzer(Engine engine, boolean sensitivity, Readout readout, Map<String, List<Double>> printed) {
        this.readout = readout;
        this.printed = printed;
        this.engine = engine;
        this.sensitivity = sensitivity;
    }

    /** An analyzer that calibrates with this engine, and takes its threads and its listener. */
    public static Analyzer of(Engine engine) {
        return new Analyzer(engine, false, Readout.UNSTATED, Map.of());
    }

    /** This analyzer with or without leave-one-out verdicts, tipping points, and the assumptions that flip a verdict. */
    public Analyzer withSensitivity(boolean wanted) {
        return new Analyzer(engine, wanted, readout, printed);
    }

    /** This analyzer, told whether the trial is over. Without that, a basket that is short of its size needs a status. */
    public Analyzer withReadout(Readout value) {
        return new Analyzer(engine, sensitivity, value, printed);
    }

    /** This analyzer with the calibrated cutoffs that the protocol printed, by method label, in place of those that it would find. */
    public Analyzer withPlannedCutoffs(Map<String, List<Double>> cutoffs) {
        return new Analyzer(engine, sensitivity, readout, Map.copyOf(cutoffs));
    }

    /**
     * Analyses a trial by the study that designed it, at the cutoffs that {@link Engine#compare} finds, or at higher ones
     * if the sizes reached need them. Baskets are matched by name. Where the study calls them B1, B2 and so on, other names
     * are matched by their numbers, or in order if the baskets are all alike.
     */
    public Analysis analyze(Study protocol, List<Observation> data) {
        return analysis(protocol, data, true).run();
    }

    /**
     * Analyses a trial that has no protocol. The study gives the baskets, methods and calibration. Its sizes and looks
     * play no part: cutoffs are calibrated for one analysis, at the sizes in the data.
     */
    public Analysis analyzeUnplanned(Study study, List<Observation> data) {
        return analysis(study, data, false).run();
    }

    /** How much work the analysis would be, where the study is the trial's protocol or, unless {@code planned}, is not. */
    public Workload workload(Study study, List<Observation> data, boolean planned) {
        return analysis(study, data, planned).workload();
    }

    private TrialAnalysis analysis(Study study, List<Observation> data, boolean planned) {
        Comparer comparer =
                new Comparer(new Workers(engine.threads(), engine.scheduler(), engine.progress()), engine.store());
        return new TrialAnalysis(study, data, printed, readout, planned, sensitivity, comparer);
    }
}
