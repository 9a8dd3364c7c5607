package dev.basketry.engine.timeline;

import dev.basketry.core.Warning;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.proof.Guarantee;
import dev.basketry.engine.result.Timeline;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.tally.Warnings;
import java.util.ArrayList;
import java.util.List;

/** What a user should know about one method's figures in calendar time. */
record TimingWarnings(StudyMethod method, Timeline.OfMethod result) {
    List<Warning> all(double poorShare) {
        Study study = method.study();
        List<Warning> warnings = new ArrayList<>(method.claims().warnings());
        Warnings.rawRates(method.candidate(), method.traits(), study.lenders()).ifPresent(warnings::add);
        if (study.worstCase().isPresent() && !result.cutoffs().calibrated()) {
            warnings.add(Guarantee.TYPED);
        } else if (study.worstCase().isPresent() && result.timingMatters()) {
            warnings.add(
                    Warning.of(
                            "guarantee_at_plan",
                            "worst_case is proved for baskets that reach their planned sizes and look together, and not under this accrual. The analysis proves it again at the sizes reached."));
        }
        Warnings.poorSampling(method, poorShare).ifPresent(warnings::add);
        return warnings;
    }
}
