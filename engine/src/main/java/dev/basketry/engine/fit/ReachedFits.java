package dev.basketry.engine.fit;

import dev.basketry.core.Counts;
import dev.basketry.core.method.Diagnostics;
import dev.basketry.core.method.Fit;
import dev.basketry.core.plugin.Memo;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.TrialState;
import dev.basketry.engine.trial.TrialWalk;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * One method's fits at whatever sizes the baskets have reached, which no short list of cells can hold. Each multiset of
 * counts is fitted once while memory allows. Threads share it.
 */
public final class ReachedFits implements TrialWalk.Fits {
    private static final int BYTES_PER_FIT = 200;
    private static final int BYTES_PER_BASKET = 16;

    /** The q of each basket or slot that has data, and whether a sampler did poorly on the way. */
    @SuppressWarnings("ArrayRecordComponent") // made for every trial, and only read
    public record Fitted(double[] probabilities, boolean poor) {}

    private final Study study;
    private final CheckedModel model;

    private final Memo memo;
    private final StudyMethod method;
    private final AtomicLong room; // so that a long simulation does not push all else out of the store

    public ReachedFits(StudyMethod method) {
        study = method.study();
        model = method.model();
        this.method = method;
        memo = method.store().memo();
        room = new AtomicLong(
                method.store().largestValue() / (2 * bytes(study.baskets().size())));
    }

    @Override
    public double[] probabilities(TrialState state) {
        return fit(state).probabilities();
    }

    /** By basket. */
    public Fitted fit(TrialState state) {
        Counts data = state.counts(study.stoppedBasketsLend());
        int[] basketAt = new int[data.baskets()];
        method.symmetry().canonicalize(ranks(data), basketAt);
        int[] patients = new int[basketAt.length];
        int[] responses = new int[basketAt.length];
        Arrays.setAll(patients, slot -> data.patients(basketAt[slot]));
        Arrays.setAll(responses, slot -> data.responses(basketAt[slot]));
        Fitted bySlot = fit(Counts.of(patients, responses));
        double[] byBasket = new double[basketAt.length];
        for (int slot = 0; slot < basketAt.length; slot++) {
            byBasket[basketAt[slot]] = bySlot.probabilities()[slot];
        }
        return new Fitted(byBasket, bySlot.poor());
    }

    /** Numbers that order the baskets by n, and then by y. */
    private static int[] ranks(Counts data) {
        int[] ranks = new int[data.baskets()];
        for (int i = 0; i < ranks.length; i++) {
            for (int j = 0; j < ranks.length; j++) {
                int gap = data.patients(i) - data.patients(j);
                ranks[i] += gap > 0 || (gap == 0 && data.responses(i) > data.responses(j)) ? 1 : 0;
            }
        }
        return ranks;
    }

    /** The counts as they stand. The array is shared, and must not be changed. */
    public Fitted fit(Counts data) {
        Key key = new Key(this, data);
        return memo.find(key).orElseGet(() -> room.getAndDecrement() > 0 ? memo.get(key) : key.compute());
    }

    private static long bytes(int baskets) {
        return BYTES_PER_FIT + (long) BYTES_PER_BASKET * baskets;
    }

    private record Key(ReachedFits fits, Counts data) implements Memo.Key<Fitted> {
        @Override
        public Fitted compute() {
            return fits.model.read(data, fit -> fits.read(data, fit));
        }

        @Override
        public long bytes(Fitted fitted) {
            return ReachedFits.bytes(data.baskets());
        }
    }

    private Fitted read(Counts data, Fit fit) {
        double[] q = new double[data.baskets()];
        boolean poor = false;
        // An analysis may give the external cohorts too, to leave one out.
        for (int slot : IntStream.of(data.basketsWithData())
                .filter(i -> i < study.baskets().size())
                .toArray()) {
            q[slot] = CheckedModel.q(fit, slot, study.baskets().get(slot).nullRate());
            poor |= fit.diagnostics(slot).filter(Diagnostics::isPoor).isPresent();
        }
        return new Fitted(q, poor);
    }
}
