package dev.basketry.engine.fit;

import dev.basketry.core.Basket;
import dev.basketry.core.Cancellation;
import dev.basketry.core.Counts;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Posterior;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.Model;
import dev.basketry.core.method.PopulationFit;
import dev.basketry.core.method.PopulationModel;
import dev.basketry.core.method.Scores;
import dev.basketry.engine.result.FitFailedException;
import dev.basketry.engine.run.Streams;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Claim;
import dev.basketry.engine.study.Study;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** A study's method, seeded as the engine seeds it. A failure or a NaN becomes an error that names method and data. */
public final class CheckedModel {
    private static final double ROUNDING = 1e-9;
    private static final double FINEST_GRID = Math.pow(10, Calibration.MAX_DIGITS);
    private static final double LAST_BITS = 1e-13;
    private static final RandomGenerator NOT_RANDOM = () -> {
        throw new IllegalStateException("it drew a random number, though it says that it draws none");
    };

    private final Candidate candidate;
    private final Model model;
    private final boolean draws;
    private final boolean scored;
    private final long seed;
    private final List<Basket> baskets;
    private final Study study;

    CheckedModel(Study study, Candidate candidate, Model model, boolean draws, long seed) {
        this.study = study;
        baskets = study.baskets();
        this.candidate = candidate;
        this.model = model;
        this.draws = draws;
        scored = !candidate.hasPosterior();
        this.seed = seed;
    }

    /** Fits the data and reads the fit. Posteriors compute on demand, so both happen under one guard. */
    public <T> T read(Counts data, Function<Fit, T> reader) {
        return read(data, FitRequest::asOneOfMany, reader);
    }

    /** The same, for the data of a real trial. */
    public <T> T readReal(Counts data, Function<Fit, T> reader) {
        return read(data, request -> request, reader);
    }

    private <T> T read(Counts data, UnaryOperator<FitRequest> kind, Function<Fit, T> reader) {
        Cancellation.check();
        if (data.totalPatients() == 0) {
            // Every basket has stopped, and there is nothing to show the model.
            return reader.apply(i -> baskets.get(i).prior());
        }
        return guarded(data, request -> reader.apply(asDeclared(model.fit(kind.apply(request)))));
    }

    /** Its population of tumour types, if it has one. */
    public Optional<PopulationModel> population() {
        return model.population();
    }

    /** Fits that population, or one of its variants, to the data of every basket, and reads the fit. */
    public <T> T read(PopulationModel population, Counts data, boolean real, Function<PopulationFit, T> reader) {
        return guarded(
                data,
                request -> reader.apply(
                        population.fit(WithExternal.extended(real ? request : request.asOneOfMany(), study))));
    }

    /** Whether the data of every basket meet the study's claim. */
    boolean meetsClaim(Counts data, Basket newBasket) {
        Claim claim = study.claim().orElseThrow();
        return data.totalPatients() > 0
                && read(
                        population().orElseThrow(),
                        data,
                        false,
                        fit -> claim.isMetBy(proportion(fit.newBasket(newBasket).survival(claim.rate()))));
    }

    private <T> T guarded(Counts data, Function<FitRequest, T> work) {
        try {
            return work.apply(FitRequest.of(data, draws ? Streams.forFit(seed, data) : NOT_RANDOM));
        } catch (InvalidInputException e) {
            throw e.under("methods", candidate.label());
        } catch (CancellationException | OutOfMemoryError e) {
            throw e;
        } catch (RuntimeException | Error e) {
            throw new FitFailedException(candidate, data, e);
        }
    }

    private Fit asDeclared(@Nullable Fit fit) {
        if (fit == null) {
            throw new IllegalStateException("its fit is null. Its author should return a Fit for any counts.");
        }
        if (fit instanceof Scores != scored) {
            throw new IllegalStateException(
                    scored
                            ? "its descriptor names a score, but its fit is not Scores. Its author should return Scores, or leave scoredBy out."
                            : "its fit is Scores, but its descriptor does not say what they are. Its author should add scoredBy to the descriptor.");
        }
        return fit;
    }

    /** What is held against a basket's cutoff: P(p &gt; p0), or the method's score. Call it inside {@link #read}. */
    public static double q(Fit fit, int basket, double nullRate) {
        if (fit instanceof Scores scores) {
            return proportion(scores.score(basket));
        }
        return proportion(posterior(fit, basket).survival(nullRate));
    }

    /** The posterior of a basket with patients. Call it inside {@link #read}. */
    public static Posterior posterior(Fit fit, int basket) {
        Posterior posterior = fit.posterior(basket);
        if (posterior == null) {
            throw new IllegalStateException("the posterior of basket " + (basket + 1)
                    + " is null. Its author should give one for each basket with patients, or return Scores.");
        }
        return posterior;
    }

    /** A probability or a rate from a fit, cleared of rounding error. Call it inside {@link #read}. */
    public static double proportion(double value) {
        if (!(value >= -ROUNDING && value <= 1 + ROUNDING)) {
            throw new IllegalStateException(
                    "it gave " + value + " where a number from 0 to 1 is due. Its author should "
                            + (Double.isNaN(value)
                                    ? "look for 0 / 0 or an overflow: baskets may have no patients, no responses or no failures."
                                    : "keep each probability, rate and score within that range."));
        }
        // A q of exactly 0.96, as a flat prior can give, must not pass a cutoff of 0.96 by its last bit.
        double decimal = Math.rint(value * FINEST_GRID) / FINEST_GRID;
        return Math.max(0, Math.min(1, Math.abs(value - decimal) <= LAST_BITS * value ? decimal : value));
    }
}
