package dev.basketry.engine.job;

import dev.basketry.engine.evaluate.Evaluators;
import dev.basketry.engine.evaluate.Purpose;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.tally.Calibrator;
import dev.basketry.engine.tally.ErrorLimit;
import java.util.List;

/** The passes that hold one of a method's errors to its limit. */
record Calibrating(StudyMethod method, ErrorLimit limit, Rounds rounds) {
    static Calibrating of(StudyMethod method, ErrorLimit limit, Purpose purpose) {
        return new Calibrating(method, limit, new Rounds(Evaluators.toCalibrate(method, limit), false, purpose));
    }

    /** That of the round that is due, or else of the last. */
    Calibrator calibrator() {
        return new Calibrator(method, method.symmetry(), limit, rounds.trials());
    }

    /** A calibration's tally holds the error at every cutoff, so it serves every alpha. */
    List<Object> key() {
        return List.of(
                "calibration",
                method.keyWithRule(),
                rounds.way().key(),
                limit.error(),
                method.study().calibration().orElseThrow().digits());
    }
}
