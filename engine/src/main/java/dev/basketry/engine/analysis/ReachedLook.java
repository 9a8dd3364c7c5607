package dev.basketry.engine.analysis;

import dev.basketry.core.design.Decision;
import dev.basketry.core.design.Look;
import dev.basketry.core.design.Plan;
import dev.basketry.core.design.Status;
import dev.basketry.engine.study.Study;
import java.util.List;
import java.util.Optional;

/**
 * A look whose patients have all been enrolled. Where more have come since, or some are still pending, the data merely
 * bound the responses that the look counts.
 */
record ReachedLook(Look look, int patients, int responses, Enrolment enrolment, Plan plan) {
    /** In order. */
    static List<ReachedLook> all(Plan plan, int basket, Observation row) {
        return plan.schedules().get(basket).looks().stream()
                .filter(look ->
                        look.patients() <= row.patients() + row.enrolment().pending())
                .map(look -> new ReachedLook(look, row.patients(), row.responses(), row.enrolment(), plan))
                .toList();
    }

    /** Of a stopped basket's looks, the one that stopped it: the first whose boundary must have, or else the last. */
    static Optional<ReachedLook> ofStop(List<ReachedLook> reached) {
        return reached.stream()
                .filter(ReachedLook::stopsForCertain)
                .findFirst()
                .or(() -> reached.stream().reduce((earlier, later) -> later));
    }

    /** The look at which a basket with this status stopped, for any reason, if it has reached it. */
    static Optional<ReachedLook> ofStop(Study study, int basket, Observation row, Status status) {
        return status != Status.TOXIC
                ? ofStop(all(study.plan(), basket, row))
                : ToxicityLook.stop(ToxicityLook.all(study, basket, row))
                        .map(ToxicityLook::patients)
                        .filter(look -> look <= row.patients() + row.enrolment().pending())
                        .map(look -> new ReachedLook(
                                new Look(look, -1, look + 1),
                                row.patients(),
                                row.responses(),
                                row.enrolment(),
                                study.plan()));
    }

    /** Whether more patients have been assessed than the look counts. */
    boolean hasOverrun() {
        return patients > look.patients();
    }

    /** Whether later patients hide the responses that it counted. */
    boolean hasUnknownCounts() {
        return hasOverrun() && bounds().fewest() < bounds().most();
    }

    /** Whether the basket has gone on to enrol more. */
    boolean isPassed() {
        return patients + enrolment.pending() > look.patients();
    }

    /** Whether the basket's counts are just those of the look. */
    boolean isNow() {
        return !isPassed() && enrolment.pending() == 0;
    }

    Enrolment.Responses bounds() {
        int later = patients + enrolment.pending() - look.patients();
        return enrolment
                .amongFirst()
                .apply(look.patients())
                .filter(any -> later > 0)
                .orElse(new Enrolment.Responses(
                        Math.max(0, responses - later),
                        Math.min(responses + enrolment.pending(), look.patients()),
                        later == 0));
    }

    /** The most of its patients who can be pending. */
    int mayAwait() {
        return Math.min(enrolment.pending(), bounds().most() - bounds().fewest());
    }

    /** Whether some of its patients are pending, and it is known just how many. */
    boolean awaitsKnownPatients() {
        return mayAwait() > 0 && bounds().inOrder();
    }

    /** Whether the data give its patients' responses apart from those of later ones. */
    boolean isOrdered() {
        return enrolment.amongFirst().apply(look.patients()).isPresent();
    }

    /** The look's decision, if it is the same in whatever order the responses came, and whatever the pending ones are. */
    Optional<Decision> certainDecision() {
        Decision fewest = look.decide(bounds().fewest());
        Decision most = look.decide(bounds().most());
        boolean upToRule = most == Decision.CONTINUE && plan.rule().isPresent();
        return fewest == most && !upToRule ? Optional.of(most) : Optional.empty();
    }

    boolean stopsForCertain() {
        return certainDecision()
                .filter(decision -> decision != Decision.CONTINUE)
                .isPresent();
    }

    String inWords() {
        return inWords(certainDecision());
    }

    String inWords(Optional<Decision> decided) {
        boolean ordered = isOrdered();
        Enrolment.Responses bounds = bounds();
        String counts = ordered && isPassed()
                ? bounds.fewest() + (bounds.most() > bounds.fewest() && !bounds.inOrder() ? " to " + bounds.most() : "")
                        + " of the first " + look.patients()
                        + (awaitsKnownPatients() ? " with " + mayAwait() + " pending" : "")
                : responses + "/" + patients
                        + (enrolment.pending() > 0 ? " with " + enrolment.pending() + " pending" : "");
        String shows = "where " + counts + " shows that it stops";
        return (isPassed() ? "past" : "at") + " its look at " + look.patients() + " patients, "
                + decided.map(decision -> switch (decision) {
                            case CONTINUE ->
                                patients > look.patients() ? "which let it go on" : "which " + counts + " passes";
                            case STOP_FOR_FUTILITY -> shows + " for futility";
                            case STOP_FOR_EFFICACY -> shows + " for efficacy";
                        })
                        .orElse("and the data (" + counts + ") do not settle that look, which needs "
                                + needed(ordered));
    }

    private String needed(boolean ordered) {
        if (!isPassed() || awaitsKnownPatients()) {
            return "the pending responses";
        }
        if (plan.rule().isPresent() && (!ordered || bounds().inOrder())) {
            return "the counts as they stood at the look. Give a listing with each patient's date of enrolment, and a data cut-off";
        }
        if (ordered) {
            return (enrolment.pending() > 0 ? "the pending responses, or " : "")
                    + "the order of the patients who came on one day";
        }
        return "the counts of the first " + look.patients()
                + ". Give a listing with each patient's date of enrolment, or a column responses_at_" + look.patients();
    }
}
