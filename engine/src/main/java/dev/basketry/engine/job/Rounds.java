package dev.basketry.engine.job;

import dev.basketry.engine.evaluate.Evaluator;
import dev.basketry.engine.evaluate.Evaluators;
import dev.basketry.engine.evaluate.Purpose;
import dev.basketry.engine.work.Tally;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The ways in which one pass is made: once if it is exact, and else with more trials until it is precise enough. */
final class Rounds {

    private final Evaluators choice;
    private final boolean adds;
    private Evaluator way;
    private List<Integer> trials;
    private Tally earlier = new Tally();
    private int round;
    private boolean due = true;

    /** With {@code adds}, each round adds to those before. Otherwise it starts afresh, and no tally is held meanwhile. */
    Rounds(Evaluators choice, boolean adds, Purpose purpose) {
        this.choice = choice;
        this.adds = adds;
        way = choice.first(purpose == Purpose.SCREEN);
        trials = Collections.nCopies(choice.scenarios(), way.trials());
    }

    /** That of the round that is due, or else of the last. */
    Evaluator way() {
        return way;
    }

    boolean isDue() {
        return due;
    }

    /** By scenario, those that the figures of that round rest on. */
    List<Integer> trials() {
        return trials;
    }

    /** The sums of those trials, given the round's own. */
    Tally sums(Tally ofRound) {
        earlier.addAll(ofRound);
        return earlier;
    }

    /** Ends a round, which left these standard errors in the scenarios. */
    void reached(IntToDoubleFunction standardError) {
        List<Integer> done = trials;
        trials = IntStream.range(0, done.size())
                .mapToObj(s -> choice.wanted(done.get(s), standardError.applyAsDouble(s)))
                .toList();
        due = !trials.equals(done);
        round++;
        if (due) {
            way = choice.simulated(
                    round,
                    IntStream.range(0, done.size())
                            .mapToObj(s -> trials.get(s) - (adds ? done.get(s) : 0))
                            .toList());
        } else {
            earlier = new Tally();
        }
    }

    /** Roughly how long the rounds after the one that is due take on one core. */
    double laterSeconds() {
        return round == 0 ? choice.laterSeconds(way) : 0;
    }

    double seconds() {
        return way.seconds() + laterSeconds();
    }
}
