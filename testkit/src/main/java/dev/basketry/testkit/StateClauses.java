package dev.basketry.testkit;

import dev.basketry.core.Counts;
import dev.basketry.core.method.Fit;
import dev.basketry.testkit.Subject.Study;
import java.util.List;
import java.util.SplittableRandom;

/** The clauses that make a fit depend on its study, its data and its generator, and on nothing else. */
final class StateClauses {
    private static final long NANOS_OF_FITS_PER_THREAD = 10_000_000;

    private final Subject subject;

    StateClauses(Subject subject) {
        this.subject = subject;
    }

    void repeatable() {
        Study study = subject.usual();
        Counts data = study.trials().get(0);
        Reading first = study.read(data);
        first.requireSame(study.read(data), "A model must repeat its fit for the same seed");
        first.requireSame(subject.usual().read(data), "A new model must repeat the fit for the same seed");
    }

    void independentOfHistory() {
        Study study = subject.usual();
        List<Counts> trials = study.trials();
        List<Reading> fresh =
                trials.stream().map(data -> subject.usual().read(data)).toList();

        // All are fitted before any is read, which shows a fit that keeps its results in the model.
        List<Fit> fits = trials.stream()
                .map(data -> study.inspect(data, new SplittableRandom(Subject.SEED), fit -> fit))
                .toList();
        for (int t = 0; t < trials.size(); t++) {
            fresh.get(t)
                    .requireSame(
                            new Reading(study.context().baskets(), trials.get(t), fits.get(t)),
                            "A fit must not depend on the model's other fits");
        }

        subject.mixed().ifPresent(other -> {
            other.read(trials.get(0));
            Study sharing =
                    subject.study(study.context().withMemo(other.context().memo()));
            fresh.get(0)
                    .requireSame(
                            sharing.read(trials.get(0)),
                            "A fit must not depend on what a model of other baskets left in the memo");
        });
    }

    void threadSafe() throws InterruptedException {
        Study alone = subject.usual();
        List<Reading> expected = alone.trials().stream().map(alone::read).toList();
        Study shared = subject.usual();
        double nanos =
                1e9 * shared.model().cost().toSeconds() + shared.model().cost().toNanosPart();
        int rounds = (int) Math.max(2, Math.min(200, NANOS_OF_FITS_PER_THREAD / nanos));
        Clauses.inParallel(thread -> {
            for (int round = 0; round < rounds; round++) {
                Reading reading = expected.get((thread + round) % expected.size());
                reading.requireSame(shared.read(reading.data()), "A model must be thread-safe");
            }
        });
    }
}
