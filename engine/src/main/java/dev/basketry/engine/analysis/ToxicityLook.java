package dev.basketry.engine.analysis;

import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.ToxicityBoundary;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A look for toxicity, held against one basket's data. */
record ToxicityLook(int patients, int stopAtLeast, Toxicities seen) {

    /** In order, up to any look that stopped the basket for another reason. At one look, toxicity comes first. */
    static List<ToxicityLook> all(Study study, int basket, Observation row) {
        List<ReachedLook> reached = ReachedLook.all(study.plan(), basket, row);
        boolean marked = row.status()
                .filter(stated -> stated == StatedStatus.FUTILE || stated == StatedStatus.EFFECTIVE)
                .isPresent();
        int last = ReachedLook.ofStop(reached)
                .filter(look -> marked || look.stopsForCertain())
                .map(look -> look.look().patients())
                .orElse(Integer.MAX_VALUE);
        ToxicityBoundary boundary = study.toxicityBoundaries().get(basket);
        return row.toxicities().stream()
                .flatMap(seen -> IntStream.range(0, boundary.looks().size())
                        .filter(k -> boundary.canStop(k) && boundary.looks().get(k) <= last)
                        .mapToObj(k -> new ToxicityLook(
                                boundary.looks().get(k), boundary.stopAtLeast().get(k), seen)))
                .toList();
    }

    /** The first that stops the basket. Nobody more is treated to reach a look whose boundary has been crossed already. */
    static Optional<ToxicityLook> stop(List<ToxicityLook> looks) {
        return looks.stream()
                .filter(look -> look.bounds().fewest() >= look.stopAtLeast)
                .findFirst();
    }

    private Enrolment.Responses bounds() {
        return seen.bounds(patients);
    }

    boolean isReached() {
        return patients <= seen.patients();
    }

    /** Whether it has been reached, and the data leave open whether it stops the basket. */
    boolean isUnsettled() {
        return isReached() && bounds().fewest() < stopAtLeast && bounds().most() >= stopAtLeast;
    }

    /** Whether patients whose toxicity is not known yet could stop the basket here. */
    boolean awaitsPending() {
        return isUnsettled() && seen.pending() > 0 && (bounds().inOrder() || seen.count() < stopAtLeast);
    }

    String inWords() {
        return found() + ", and " + stopAtLeast + " of " + patients + " stop it";
    }

    /** As in "4 of the first 6 had a toxicity". */
    String found() {
        Enrolment.Responses bounds = bounds();
        return bounds.fewest()
                + (bounds.most() > bounds.fewest() && bounds.fewest() < stopAtLeast
                        ? " to " + bounds.most()
                        : bounds.most() > bounds.fewest() ? " or more" : "")
                + " of the first " + Math.min(patients, seen.patients()) + " had a toxicity";
    }
}
