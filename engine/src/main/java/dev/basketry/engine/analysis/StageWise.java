package dev.basketry.engine.analysis;

import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Look;
import dev.basketry.core.design.Plan;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.design.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Inference on one basket's rate that allows for its looks: the unbiased estimate of Jung and Kim (2004), and the
 * interval of Jennison and Turnbull (1983), which ranks endings by their stage and then by their responses.
 */
final class StageWise {
    private static final double TAIL = 0.025;
    private static final double ACCURACY = 1e-11;
    private static final int MOST_STEPS = 500;

    // Later looks play no part: whatever goes on from this stage ranks by its responses here.
    private final Schedule schedule;
    private final int responses;

    private StageWise(Schedule schedule, int responses) {
        this.schedule = schedule;
        this.responses = responses;
    }

    /**
     * Empty with no looks, while the basket is open, where a rule decides, and for counts that the design cannot end in. A stopped basket is
     * estimated at the look that stopped it, since the design says nothing of patients who came after.
     */
    static Optional<RateEstimate> of(Plan plan, ObservedBasket basket) {
        Schedule planned = plan.schedules().get(basket.index());
        if (planned.looks().isEmpty() || plan.rule().isPresent() || basket.patients() == 0) {
            return Optional.empty();
        }
        if (basket.status() == Status.COMPLETE) {
            return new StageWise(planned.resized(basket.patients()), basket.responses()).estimate();
        }
        return ReachedLook.ofStop(ReachedLook.all(plan, basket.index(), basket.row()))
                .filter(look -> look.bounds().fewest() == look.bounds().most()
                        && basket.status().isStopped()
                        && look.look().decide(look.bounds().fewest()).status() == basket.status())
                .flatMap(look -> new StageWise(
                                planned.resized(look.look().patients()),
                                look.bounds().fewest())
                        .estimate());
    }

    private Optional<RateEstimate> estimate() {
        // Any rate would do. The observed one keeps the chances clear of underflow.
        double rate = (responses + 0.5) / (schedule.size() + 1);
        double observed = chanceOfEnding(schedule, responses, rate);
        if (observed == 0) {
            return Optional.empty();
        }
        // The first patient's response is unbiased, and so is its mean given the ending.
        double withFirst = afterAResponse()
                .map(rest -> rate * chanceOfEnding(rest, responses - 1, rate))
                .orElse(0.0);
        return Optional.of(new RateEstimate(
                Math.min(1, withFirst / observed), rateAtWhich(responses, TAIL), rateAtWhich(responses + 1, 1 - TAIL)));
    }

    private static double chanceOfEnding(Schedule schedule, int responses, double rate) {
        return schedule.endings(rate).stream()
                .filter(ending -> ending.status() == Status.COMPLETE && ending.responses() == responses)
                .mapToDouble(Ending::probability)
                .sum();
    }

    /** The schedule that is left once the first patient has responded; empty if it must then stop early. */
    private Optional<Schedule> afterAResponse() {
        List<Look> looks = new ArrayList<>();
        for (Look look : schedule.looks()) {
            if (look.stopAtLeast() <= 1 || (look.patients() == 1 && look.stopAtMost() >= 1)) {
                return Optional.empty();
            }
            if (look.patients() > 1) {
                looks.add(new Look(look.patients() - 1, Math.max(-1, look.stopAtMost() - 1), look.stopAtLeast() - 1));
            }
        }
        return Optional.of(new Schedule(schedule.size() - 1, looks));
    }

    /** The rate at which an ending that ranks with this many responses or above has a given chance. */
    private double rateAtWhich(int least, double chance) {
        DoubleUnaryOperator excess = rate -> schedule.endings(rate).stream()
                        .filter(ending -> ending.status() == Status.EFFECTIVE
                                || (ending.status() == Status.COMPLETE && ending.responses() >= least))
                        .mapToDouble(Ending::probability)
                        .sum()
                - chance;
        if (excess.applyAsDouble(ACCURACY) >= 0) {
            return 0;
        }
        return excess.applyAsDouble(1 - ACCURACY) <= 0
                ? 1
                : new BrentSolver(ACCURACY).solve(MOST_STEPS, excess::applyAsDouble, ACCURACY, 1 - ACCURACY);
    }
}
