package dev.basketry.engine.evaluate;

import dev.basketry.engine.fit.FitFigures;
import dev.basketry.engine.fit.Fitter;
import dev.basketry.engine.fit.Judge;
import dev.basketry.engine.fit.OwnVerdicts;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.outcome.Space;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The fits of one method's two passes, and which of them are worth keeping. A pass that is not made has no evaluator. */
public final class JobFits {
    private final StudyMethod method;
    private final Purpose purpose;
    private final Reuse reuse;
    private final @Nullable Evaluator calibration;
    private final @Nullable Evaluator evaluation;
    private @Nullable Fitter fitter; // held while a pass runs, so that a large grid holds few models at a time
    private @Nullable Supplier<Judge> judges; // likewise
    private @Nullable OwnVerdicts ownVerdicts;

    public JobFits(
            StudyMethod method,
            Purpose purpose,
            Reuse reuse,
            @Nullable Evaluator calibration,
            @Nullable Evaluator evaluation) {
        this.method = method;
        this.purpose = purpose;
        this.reuse = reuse;
        this.calibration = calibration;
        this.evaluation = evaluation;
    }

    Reuse reuse() {
        return reuse;
    }

    boolean areKept(Evaluator pass) {
        return areAllKept() || pass.trials() > 0 || (pass.equals(calibration) && evaluation != null);
    }

    private boolean areAllKept() {
        return purpose == Purpose.PLAN
                || (purpose != Purpose.SEARCH
                        && purpose != Purpose.SCREEN
                        && method.store().isLasting());
    }

    public synchronized Fitter fitter(Evaluator pass, FitFigures figures) {
        if (fitter == null) {
            Space space = method.space(figures.readStops());
            fitter = new Fitter(method, space, figures, dataSetsToKeep(pass, space, figures.areWanted()));
        }
        return fitter;
    }

    synchronized Judge judge(Evaluator pass, double[] cutoffs) {
        if (judges == null) {
            judges = fitter(pass, FitFigures.none(method.study()))
                    .judges(cutoffs, areKept(pass), pass.trials() == 0 && reuse.isLocal());
        }
        return judges.get();
    }

    synchronized OwnVerdicts ownVerdicts(Space space, double[] cutoffs) {
        if (ownVerdicts == null) {
            ownVerdicts = new OwnVerdicts(method, space, cutoffs);
        }
        return ownVerdicts;
    }

    public synchronized void release() {
        ownVerdicts = null;
        fitter = null;
        judges = null;
    }

    /** Passes share a table when they ask for the same room, so that follows the scenarios as little as it can. */
    private double dataSetsToKeep(Evaluator pass, Space space, boolean figures) {
        boolean exact = pass.trials() == 0;
        if (method.isPairwise()
                && !figures
                && (exact ? purpose != Purpose.PLAN : method.isAdditive())
                && !space.hasRule()) {
            return 0;
        }
        if (areAllKept() && exact) {
            return space.dataSets();
        }
        // Exact outcomes never repeat within a pass, so only those that the next pass can use are worth keeping.
        double calibrated = calibration == null || figures ? 0 : calibration.dataSets();
        double evaluated = evaluation == null || evaluation.trials() == 0 ? 0 : evaluation.dataSets();
        double wanted = exact && evaluation == null ? 0 : calibrated + evaluated;
        return Math.min(space.dataSets(), areAllKept() ? Math.scalb(2.0, Math.getExponent(wanted)) : wanted);
    }
}
