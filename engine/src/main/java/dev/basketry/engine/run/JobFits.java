package dev.basketry.engine.run;

import dev.basketry.engine.fit.Fitter;
import dev.basketry.engine.fit.Judge;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.result.Cutoffs;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The fits of a job's passes, and which of them are worth keeping. A pass that is not made has no sweep. */
final class JobFits {
    private final StudyMethod method;
    private final Job.Purpose purpose;
    private final @Nullable Sweep calibration;
    private final @Nullable Sweep evaluation;
    private @Nullable Fitter fitter; // held while a pass runs, so that a large grid holds few models at a time
    private @Nullable Supplier<Judge> judges; // likewise

    JobFits(StudyMethod method, Job.Purpose purpose, @Nullable Sweep calibration, @Nullable Sweep evaluation) {
        this.method = method;
        this.purpose = purpose;
        this.calibration = calibration;
        this.evaluation = evaluation;
    }

    boolean areKept(Sweep sweep) {
        return areAllKept() || sweep.trials() > 0 || (sweep.equals(calibration) && evaluation != null);
    }

    private boolean areAllKept() {
        return purpose == Job.Purpose.PLAN
                || (purpose != Job.Purpose.SEARCH && method.store().isLasting());
    }

    synchronized Fitter fitter(Sweep sweep, boolean estimation) {
        if (fitter == null) {
            fitter = new Fitter(method, sweep.space(), estimation, dataSetsToKeep(sweep, estimation));
        }
        return fitter;
    }

    synchronized Judge judge(Sweep sweep, Fitter fits, Cutoffs cutoffs, Reuse reuse) {
        if (judges == null) {
            judges = fits.judges(
                    cutoffs.values().stream().mapToDouble(Double::doubleValue).toArray(),
                    areKept(sweep),
                    sweep.trials() == 0 && reuse.isLocal());
        }
        return judges.get();
    }

    synchronized void release() {
        fitter = null;
        judges = null;
    }

    /** Passes share a table when they ask for the same room, so that follows the scenarios as little as it can. */
    private double dataSetsToKeep(Sweep sweep, boolean estimation) {
        if (method.isPairwise()
                && !estimation
                && sweep.trials() == 0
                && purpose != Job.Purpose.PLAN
                && !sweep.space().hasRule()) {
            return 0;
        }
        double all = sweep.space().dataSets();
        if (areAllKept() && sweep.trials() == 0) {
            return all;
        }
        // Exact outcomes never repeat within a pass, so only those that the next pass can use are worth keeping.
        double calibrated =
                calibration == null || estimation ? 0 : calibration.outcomes().dataSets();
        double evaluated = evaluation == null || evaluation.trials() == 0
                ? 0
                : evaluation.outcomes().dataSets();
        double wanted = sweep.trials() == 0 && evaluation == null ? 0 : calibrated + evaluated;
        return Math.min(all, areAllKept() ? Math.scalb(2.0, Math.getExponent(wanted)) : wanted);
    }
}
