package dev.basketry.engine.analysis;

import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.core.design.Decision;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.design.Status;
import dev.basketry.engine.study.Study;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Settles where one basket stands, from its counts and its schedule. What they leave in doubt is asked, never guessed. */
record StatusRule(Observation row, Study study, int basket, List<Problem> problems, List<Warning> warnings) {
    Status status(Readout readout) {
        SafetyRule safety = new SafetyRule(row, ToxicityLook.all(study, basket, row), problems, warnings);
        Status status = safety.status(
                readout,
                () -> isKeptOpen(row)
                        ? Status.OPEN
                        : row.status().map(this::checked).orElseGet(() -> inferred(readout)));
        if (status == Status.OPEN
                && !safety.awaitsPending()
                && row.patients() >= schedule().size()
                && row.enrolment().pending() == 0) {
            warn(
                    "open_but_full",
                    "is open with " + row.patients() + " patients where "
                            + schedule().size() + " were planned. Mark it complete to get its verdict.");
        }
        if (status == Status.COMPLETE && row.patients() != schedule().size()) {
            warn(
                    "size_missed",
                    "is complete with " + row.patients() + " patients where "
                            + schedule().size() + " were planned.");
        }
        if (status.isStopped()) {
            checkLending(status);
        } else {
            noteLooks(status, readout);
        }
        return status;
    }

    /** A patient who is pending keeps a basket open, unless it has stopped. */
    static boolean isKeptOpen(Observation row) {
        return row.enrolment().pending() > 0
                && row.status().filter(stated -> stated.status().isStopped()).isEmpty();
    }

    private Status inferred(Readout readout) {
        boolean isShort = row.patients() < schedule().size();
        // A full basket went on, whatever its counts, unless the order of its patients shows the stop.
        Optional<ReachedLook> stop = stoppingLook().filter(look -> isShort || look.isOrdered());
        int blank = row.enrolment().blank();
        if (readout == Readout.UNSTATED && (blank > 0 || (isShort && stop.isEmpty()))) {
            refuse(
                    "status_needed",
                    (blank > 0
                                    ? "it has " + blank + (blank == 1 ? " empty response" : " empty responses")
                                    : "it has " + row.patients() + " of its planned "
                                            + schedule().size() + " patients")
                            + " and no status, so the trial may or may not be over",
                    Phrase.of("Give {final} if it is over, {interim} if it is not, or the basket's status."));
        }
        stop.filter(ReachedLook::isPassed)
                .ifPresent(look -> warn("stopped_at_look", "is " + look.inWords() + ". It counts as stopped."));
        return stop.map(look -> look.certainDecision().orElseThrow().status())
                .orElse(isShort && readout == Readout.INTERIM ? Status.OPEN : Status.COMPLETE);
    }

    /** What a rule decides depends on the method, and {@link StopChecks} has the last word on it. */
    private Status checked(StatedStatus stated) {
        Optional<Status> shown =
                stoppingLook().map(look -> look.certainDecision().orElseThrow().status());
        boolean upToRule =
                shown.isEmpty() && study.plan().rule().isPresent() && !reached().isEmpty();
        boolean futile = upToRule || shown.equals(Optional.of(Status.FUTILE));
        if (stated == StatedStatus.STOPPED && !futile) {
            problems.add(reasonWanted(row, shown.isPresent(), mayHave(Decision.STOP_FOR_EFFICACY)));
        } else if (stated == StatedStatus.FUTILE && !futile && !mayHave(Decision.STOP_FOR_FUTILITY)) {
            warn(
                    "stop_not_called_for",
                    "stopped for futility at " + counts(row) + ", which the design does not call for.");
        } else if (stated == StatedStatus.EFFECTIVE
                && (row.responses() < study.minResponses().get(basket)
                        || !(upToRule || mayHave(Decision.STOP_FOR_EFFICACY)))) {
            problems.add(notCalledFor(row));
        }
        return stated.status();
    }

    static Problem reasonWanted(Observation row, boolean showsEfficacy, boolean mayBeEffective) {
        return Problem.of(
                        "it is marked stopped at " + counts(row) + ", where the counts and the design show "
                                + (showsEfficacy ? "a stop for efficacy" : "neither futility nor efficacy"),
                        "Mark it " + (mayBeEffective ? "effective if it stopped for efficacy, " : "")
                                + "futile if it stopped for futility, toxic if for toxicity, or complete if it closed for another reason.")
                .coded("stop_reason_needed")
                .under(Observation.DATA, row.name());
    }

    static Problem notCalledFor(Observation row) {
        return Problem.of(
                        "it is marked effective at " + counts(row)
                                + ", where the design does not stop it for efficacy, so that verdict would not hold alpha",
                        "Mark it complete, and it is judged at the size that it reached.")
                .coded("stop_not_called_for")
                .under(Observation.DATA, row.name());
    }

    private boolean mayHave(Decision stop) {
        return reached().stream()
                .anyMatch(look -> look.look().decide(look.bounds().fewest()) == stop
                        || look.look().decide(look.bounds().most()) == stop);
    }

    /** The error rates are for a stopped basket that lends the patients of its look, and no others. */
    private void checkLending(Status status) {
        ReachedLook.ofStop(study, basket, row, status)
                .filter(look -> study.stoppedBasketsLend() && look.hasUnknownCounts())
                .ifPresent(look -> refuse(
                        "look_counts_needed",
                        "it lends the data that it had at its look at "
                                + look.look().patients() + " patients, and " + counts(row) + " does not show them",
                        "Give a listing with each patient's date of enrolment, or a column responses_at_"
                                + look.look().patients() + "."));
    }

    private void noteLooks(Status status, Readout readout) {
        List<ReachedLook> reached = reached();
        for (ReachedLook look : reached) {
            boolean overruled = look.stopsForCertain() && (look.hasOverrun() || status == Status.COMPLETE);
            boolean matters = status == Status.OPEN
                    ? look.equals(reached.get(reached.size() - 1))
                    : row.status().isEmpty() && look.isOrdered() && readout != Readout.FINAL;
            if (overruled
                    || (matters
                            && study.plan().rule().isEmpty()
                            && !look.isNow()
                            && look.certainDecision().isEmpty())) {
                warnings.add(Warning.of(
                                overruled ? "stop_overruled" : "look_unsettled",
                                row.name() + " is " + look.inWords() + ".")
                        .with(
                                overruled
                                        ? Map.of()
                                        : Map.of(
                                                "column",
                                                "responses_at_" + look.look().patients())));
            }
        }
    }

    private List<ReachedLook> reached() {
        return ReachedLook.all(study.plan(), basket, row);
    }

    private Optional<ReachedLook> stoppingLook() {
        return reached().stream().filter(ReachedLook::stopsForCertain).findFirst();
    }

    private Schedule schedule() {
        return study.plan().schedules().get(basket);
    }

    private static String counts(Observation row) {
        return row.responses() + "/" + row.patients();
    }

    private void refuse(String code, String cause, CharSequence remedy) {
        problems.add(Problem.of(cause, remedy).coded(code).under(Observation.DATA, row.name()));
    }

    private void warn(String code, String predicate) {
        warnings.add(Warning.of(code, row.name() + " " + predicate));
    }
}
