package dev.basketry.engine.trial;

import dev.basketry.core.Cancellation;
import dev.basketry.core.design.Decision;
import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Interim;
import dev.basketry.core.design.Plan;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.design.Status;
import dev.basketry.engine.study.Cohort;
import dev.basketry.engine.study.OpenCohort;
import dev.basketry.engine.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;

/**
 * Takes a trial from any state to its end. Open baskets enrol up to each look together, and the design then decides
 * for all of them from the same state. Looks that already lie behind a basket are not held again.
 */
public final class TrialWalk {
    /** The method, as a rule at a look sees it. */
    @FunctionalInterface
    public interface Fits {
        /** The q of each basket that has patients and has not stopped. */
        double[] probabilities(TrialState state);
    }

    private final Study study;
    private final Plan plan;
    private final Fits fits;
    private final int looks;

    public TrialWalk(Study study, Fits fits) {
        this(study, study.plan(), fits);
    }

    /** Follows the study's plan at other sizes. */
    public TrialWalk(Study study, Plan plan, Fits fits) {
        this.study = study;
        this.fits = fits;
        this.plan = plan;
        looks = plan.looks();
    }

    /** Follows one path, and leaves the state at its end. */
    public void follow(TrialState state, Responses.Draw responses) {
        for (int look = 0; look <= looks; look++) {
            long arrived = 0;
            for (int i = 0; i < state.baskets(); i++) {
                int more = Math.min(toEnrol(state, i, look), responses.toxicAt(i) - state.patients(i));
                if (more > 0) {
                    state.enrol(i, more, responses.of(state, i, look, more));
                    if (state.patients(i) == responses.toxicAt(i)) {
                        state.setStatus(i, Status.TOXIC);
                    }
                    arrived |= 1L << i;
                }
            }
            hold(state, look, arrived);
        }
    }

    /** Follows every path, and shows each end with its chance. */
    public void followAll(TrialState start, Responses.Chances responses, ObjDoubleConsumer<TrialState> ends) {
        new EveryPath(responses, ends).enrol(start.copy(), 0, 0, 0, 1);
    }

    /** How many paths {@link #followAll} may meet. */
    public double paths(TrialState start) {
        double paths = 1;
        for (int i = 0; i < start.baskets(); i++) {
            TrialState state = start.alone(i);
            for (int look = 0; look <= looks; look++) {
                int more = toEnrol(state, i, look);
                paths *= more + 1;
                state.enrol(i, more, 0);
            }
        }
        return paths;
    }

    /** The endings of a basket that no other affects. Paths merge at each look, so any number of looks is quick. */
    public List<Ending> endingsAlone(TrialState start, int basket, Responses.Chances responses) {
        List<Ending> endings = new ArrayList<>();
        TrialState state = start.alone(basket);
        List<Ending> open =
                List.of(new Ending(state.patients(basket), state.responses(basket), state.status(basket), 1));
        for (int look = 0; look <= looks && !open.isEmpty() && open.get(0).status() == Status.OPEN; look++) {
            int seen = open.get(0).patients();
            int more = Math.max(0, plan.schedules().get(basket).patientsAt(look) - seen);
            double[] chances = new double[seen + more + 1];
            for (Ending from : open) {
                Cancellation.check();
                state.set(basket, seen, from.responses(), Status.OPEN);
                double[] next = more == 0 ? new double[] {1} : responses.of(state, basket, more);
                for (int y = 0; y <= more; y++) {
                    chances[from.responses() + y] += from.probability() * next[y];
                }
            }
            open = new ArrayList<>();
            for (int y = 0; y < chances.length; y++) {
                if (chances[y] > 0) {
                    state.set(basket, seen + more, y, Status.OPEN);
                    hold(state, look, more > 0 ? 1L << basket : 0);
                    Status status = state.status(basket);
                    (status == Status.OPEN ? open : endings).add(new Ending(seen + more, y, status, chances[y]));
                }
            }
        }
        endings.addAll(open);
        return endings;
    }

    /** The same from the start of the trial, for a cohort whose rates are known, with any stops for toxicity. */
    public List<Ending> endingsAlone(int basket, Cohort cohort) {
        List<Ending> endings = new ArrayList<>();
        TrialState state = TrialState.start(study.baskets().size()).alone(basket);
        Schedule schedule = plan.schedules().get(basket);
        OpenCohort open = OpenCohort.start(cohort);
        for (int look = 0; look <= schedule.looks().size(); look++) {
            int patients = schedule.patientsAt(look);
            open.enrolTo(patients, endings::add);
            for (int y = 0; y <= patients; y++) {
                if (open.chance(y) > 0) {
                    state.set(basket, patients, y, Status.OPEN);
                    hold(state, look, 1L << basket);
                    if (state.status(basket) != Status.OPEN) {
                        endings.add(new Ending(patients, y, state.status(basket), open.take(y)));
                    }
                }
            }
        }
        return endings;
    }

    /** Completes the baskets that have no look left, and decides for those that have just arrived: a bit for each. */
    public void hold(TrialState state, int look, long arrived) {
        for (int i = 0; i < state.baskets(); i++) {
            if (state.status(i) == Status.OPEN
                    && look >= plan.schedules().get(i).looks().size()) {
                state.setStatus(i, Status.COMPLETE);
            }
        }
        Interim before = null;
        for (int i = 0; i < state.baskets(); i++) {
            if (state.status(i) == Status.OPEN && (arrived >>> i & 1) != 0) {
                before = before == null ? interim(state, look) : before;
                state.setStatus(i, plan.decide(before, i).status());
            }
        }
    }

    /** What the design says of one basket that is open at a look. */
    public Decision decide(TrialState state, int look, int basket) {
        return plan.decide(interim(state, look), basket);
    }

    private Interim interim(TrialState state, int look) {
        return new TrialAtLook(study, fits, state.copy(), look);
    }

    private int toEnrol(TrialState state, int basket, int look) {
        return state.status(basket) == Status.OPEN
                ? Math.max(0, plan.schedules().get(basket).patientsAt(look) - state.patients(basket))
                : 0;
    }

    private final class EveryPath {
        private final Responses.Chances responses;
        private final ObjDoubleConsumer<TrialState> ends;

        EveryPath(Responses.Chances responses, ObjDoubleConsumer<TrialState> ends) {
            this.responses = responses;
            this.ends = ends;
        }

        void enrol(TrialState state, int look, int from, long arrived, double chance) {
            int basket = from;
            while (basket < state.baskets() && toEnrol(state, basket, look) == 0) {
                basket++;
            }
            if (basket == state.baskets()) {
                Cancellation.check();
                TrialState after = state.copy();
                hold(after, look, arrived);
                if (look == looks) {
                    ends.accept(after, chance);
                } else {
                    enrol(after, look + 1, 0, 0, chance);
                }
                return;
            }
            int more = toEnrol(state, basket, look);
            double[] chances = responses.of(state, basket, more);
            for (int y = 0; y <= more; y++) {
                if (chances[y] > 0) {
                    state.enrol(basket, more, y);
                    enrol(state, look, basket + 1, arrived | 1L << basket, chance * chances[y]);
                    state.enrol(basket, -more, -y);
                }
            }
        }
    }
}
