package dev.basketry.engine.analysis;

import dev.basketry.core.Counts;
import dev.basketry.core.Warning;
import dev.basketry.core.design.Status;
import dev.basketry.engine.tally.Warnings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Warns of verdicts that one method's figures did not decide, since a cutoff is at an extreme. */
record VerdictChecks(TrialModel model, Map<Integer, Cutoff> cutoffs) {
    List<Warning> warnings() {
        return Warnings.ofCutoffs(
                model.trial().study(),
                i -> cutoff(i).map(any -> model.trial().fitted().patients(i)).orElse(0),
                i -> cutoff(i).filter(cutoff -> !canPass(i, cutoff)).isPresent(),
                i -> cutoff(i)
                        .filter(cutoff -> cutoff.attained().isPresent() && cutoff.value() == 0 && !canScoreZero(i))
                        .isPresent());
    }

    /** The cutoff of a basket whose verdict rests on it. */
    private Optional<Cutoff> cutoff(int basket) {
        return Optional.ofNullable(cutoffs.get(basket))
                .filter(any -> model.trial().state().status(basket) == Status.COMPLETE
                        && model.trial().fitted().patients(basket) > 0);
    }

    /** Tries the real data, and then a response in every patient, beside others that range from best to worst. */
    private boolean canPass(int basket, Cutoff cutoff) {
        Counts real = model.trial().fitted();
        return cutoff.isPassedBy(model.probabilities(real)[basket])
                || IntStream.rangeClosed(0, Warnings.PROBES).anyMatch(probe -> {
                    Counts data = real;
                    for (int j : real.basketsWithData()) {
                        int n = real.patients(j);
                        data = data.with(j, n, j == basket ? n : n - n * probe / Warnings.PROBES);
                    }
                    return cutoff.isPassedBy(model.probabilities(data)[basket]);
                });
    }

    /** A cutoff of 0 still decides if the fewest responses that pass the looks score 0, as in a pruned basket. */
    private boolean canScoreZero(int basket) {
        Counts real = model.trial().fitted();
        int fewest = model.trial().schedule(basket).looks().stream()
                .mapToInt(look -> look.stopAtMost() + 1)
                .max()
                .orElse(0);
        int least = model.trial().study().minResponses().get(basket);
        int n = real.patients(basket);
        return model.probabilities(real.with(basket, n, Math.min(n, Math.max(least, fewest))))[basket] == 0;
    }
}
