package dev.basketry.core.method;

import dev.basketry.core.Counts;
import java.time.Duration;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * A method set up for one study's baskets. It must be immutable and thread-safe. The default methods state what the
 * engine may assume. Their defaults are safe but slow, and the engine tries the claims that
 * figures rest on before it relies on them. One that fails is set aside, with a warning.
 *
 * <p><b>Threads.</b> {@link #fit} is called from several threads at once, and the fit that it returns is read by one at a
 * time. Start no threads of your own: the engine keeps all processors busy. It fits each data set at most once where it
 * can, in no promised order, so a fit may depend on nothing but the request.
 *
 * <p><b>Cancellation.</b> A run is cancelled by interrupting its threads. The engine checks between fits and at each
 * random number, so only a fit that can take over a second without drawing needs {@link
 * dev.basketry.core.Cancellation#check()} in its loop. Let its exception pass, and never clear the interrupt. A memo keeps
 * nothing of work that was cut short.
 */
@FunctionalInterface
public interface Model {
    /** Fits one trial. A basket with n = 0 has no effect on the others, and its own posterior is not asked for. */
    Fit fit(FitRequest request);

    /** Fits one trial, with a fixed seed if the model draws. */
    default Fit fit(Counts data) {
        return fit(FitRequest.of(data, new SplittableRandom(1)));
    }

    /**
     * False promises this: swapping the data of two baskets with the same rates, prior and per-basket arguments swaps
     * their posteriors and changes nothing else. The engine then fits each multiset of counts once.
     */
    default boolean orderMatters() {
        return true;
    }

    /**
     * False promises that each basket's posterior depends on its own data alone. Results are then exact for any number
     * of baskets.
     */
    default boolean borrows() {
        return true;
    }

    /** False promises that fits never use the request's generator. Only then can results be exact. */
    default boolean drawsRandomNumbers() {
        return true;
    }

    /** True says that its probabilities may be off by more than about 1e-5, though it draws nothing. No figure is then called exact, and none is proved. */
    default boolean isApproximate() {
        return false;
    }

    /** Roughly how long one fit takes, with one tail for each basket. The engine chooses from this, not from the clock. */
    default Duration cost() {
        return Duration.ofMillis(1);
    }

    /** The most baskets that the model can take. A larger study is refused before any work starts. */
    default int maxBaskets() {
        return Integer.MAX_VALUE;
    }

    /** False says that it has priors of its own, and ignores the baskets' Beta priors when it borrows. The protocol then says so. */
    default boolean readsPrior() {
        return true;
    }

    /** Whether raw response rates are pulled together, and not each basket's gain on its own null rate. The output says which. */
    default boolean borrowsRawRates() {
        return true;
    }

    /** A sentence that names a much faster setting, which users are shown before a long run. */
    default Optional<String> fasterAlternative() {
        return Optional.empty();
    }

    /** The population of tumour types, if the model has one. Only then can a study make a tumour-agnostic claim. */
    default Optional<PopulationModel> population() {
        return Optional.empty();
    }
}
