package dev.basketry.engine.analysis;

import dev.basketry.core.design.Decision;
import java.util.Optional;
import java.util.Set;

/**
 * A look that a basket has reached, held on its first patients under one method.
 *
 * @param possible what it may decide, as far as that can be told
 * @param decision empty where the data do not settle it
 * @param words what decided it, or what that takes
 */
record HeldLook(ReachedLook reached, Set<Decision> possible, Optional<Decision> decision, String words) {
    static HeldLook decided(ReachedLook reached, Decision decision, String words) {
        return new HeldLook(reached, Set.of(decision), Optional.of(decision), words);
    }

    boolean stops() {
        return decision.filter(found -> found != Decision.CONTINUE).isPresent();
    }

    boolean awaitsPending() {
        return decision.isEmpty() && reached.mayAwait() > 0;
    }

    /** Whether its pending responses may yet stop the basket for the other reason than a later look does. */
    boolean mayOverrule(HeldLook later) {
        return reached.awaitsKnownPatients()
                && possible.stream().anyMatch(own -> own != Decision.CONTINUE && !later.possible.contains(own));
    }
}
