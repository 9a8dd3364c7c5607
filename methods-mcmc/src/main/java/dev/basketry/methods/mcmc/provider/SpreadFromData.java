package dev.basketry.methods.mcmc.provider;

import dev.basketry.core.Counts;
import dev.basketry.core.Posterior;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.Model;
import dev.basketry.core.method.PopulationModel;
import dev.basketry.methods.mcmc.model.Inference;
import dev.basketry.methods.mcmc.model.Member;
import dev.basketry.methods.mcmc.model.PopulationPosterior;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * A hierarchy whose sigma is worked out from the data. Nearly every data set has another, so tables at each would never be
 * used twice. A posterior is smooth in log sigma, and is interpolated by a cubic between the fits on a ladder of values.
 */
public final class SpreadFromData implements Model {
    /** The rungs are equal steps in log sigma, and the powers of 10 are among them. */
    private static final double RUNGS_PER_DECADE = 24;

    private static final int PATIENTS_OF_FEWEST_RUNGS = 30;
    private static final int RUNGS = 4;

    private final ToDoubleFunction<Counts> rule;
    private final DoubleFunction<Inference> atSigma;
    private final HierarchicalModel atOne;
    private final Map<Double, Inference> ladder = new ConcurrentHashMap<>(); // by log10 sigma

    /** The model at a sigma of 1 makes the claims, and orders the baskets once for all the rungs. */
    public SpreadFromData(ToDoubleFunction<Counts> rule, DoubleFunction<Inference> atSigma, HierarchicalModel atOne) {
        this.rule = rule;
        this.atSigma = atSigma;
        this.atOne = atOne;
    }

    private Inference rung(double logSigma) {
        Inference known = ladder.get(logSigma);
        return known != null ? known : ladder.computeIfAbsent(logSigma, at -> atSigma.apply(Math.pow(10, at)));
    }

    /** A basket's figures turn with sigma as sharply as the root of its size. */
    private static double rungsPerDecade(Counts data) {
        double rungs = RUNGS_PER_DECADE;
        long patients = PATIENTS_OF_FEWEST_RUNGS;
        for (int i = 0; i < data.baskets(); i++) {
            for (; patients < data.patients(i); patients *= 4) {
                rungs *= 2;
            }
        }
        return rungs;
    }

    @Override
    public Fit fit(FitRequest request) {
        return atOne.fit(request, (members, unused, random) -> interpolate(request.data(), members, random));
    }

    private Fit interpolate(Counts data, List<Member> members, RandomGenerator random) {
        Between<Fit> fits = between(data, rung -> rung.fit(members, random));
        return member -> fits.posterior(fit -> fit.posterior(member));
    }

    @Override
    public Optional<PopulationModel> population() {
        return Optional.of(atOne.population((request, members) -> {
            Between<PopulationPosterior> fits =
                    between(request.data(), rung -> rung.population(members, request.random()));
            return new PopulationPosterior() {
                @Override
                public Posterior typical(double offset) {
                    return fits.posterior(fit -> fit.typical(offset));
                }

                @Override
                public Posterior next(double offset) {
                    return fits.posterior(fit -> fit.next(offset));
                }

                @Override
                public double sigmaQuantile(double probability) {
                    return rule.applyAsDouble(request.data());
                }
            };
        }));
    }

    /** The fits on the rungs round the data's sigma. */
    private <F> Between<F> between(Counts data, Function<Inference, F> fit) {
        double sigma = rule.applyAsDouble(data);
        if (!(sigma >= 1e-6 && sigma <= 1e6)) {
            throw new IllegalStateException(
                    "its sigma is " + sigma + ". Its author should keep it between 1e-6 and 1e6.");
        }
        double perDecade = rungsPerDecade(data);
        double position = perDecade * Math.log10(sigma);
        int below = (int) Math.floor(position);
        double t = position - below;
        if (t == 0) {
            return new Between<>(List.of(fit.apply(rung(below / perDecade))), new double[] {1});
        }
        List<F> fits = new ArrayList<>(RUNGS);
        for (int k = 0; k < RUNGS; k++) {
            fits.add(fit.apply(rung((below - 1 + k) / perDecade)));
        }
        return new Between<>(fits, new double[] {
            -t * (t - 1) * (t - 2) / 6,
            (t + 1) * (t - 1) * (t - 2) / 2,
            -(t + 1) * t * (t - 2) / 2,
            (t + 1) * t * (t - 1) / 6
        });
    }

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Between<F>(List<F> fits, double[] weights) {
        Posterior posterior(Function<F, Posterior> of) {
            return new Posterior() {
                @Override
                public double survival(double rate) {
                    return sum(posterior -> posterior.survival(rate));
                }

                @Override
                public double mean() {
                    return sum(Posterior::mean);
                }

                private double sum(ToDoubleFunction<Posterior> figure) {
                    double sum = 0;
                    for (int k = 0; k < weights.length; k++) {
                        sum += weights[k] * figure.applyAsDouble(of.apply(fits.get(k)));
                    }
                    return Math.max(0, Math.min(1, sum));
                }
            };
        }
    }

    @Override
    public boolean orderMatters() {
        return false;
    }

    @Override
    public boolean drawsRandomNumbers() {
        return false;
    }

    /** Its few rows cost more than the many rows of a prior on sigma, most of which are skipped. */
    @Override
    public Duration cost() {
        return atOne.cost().multipliedBy(2);
    }

    @Override
    public boolean readsPrior() {
        return atOne.readsPrior();
    }

    @Override
    public boolean borrowsRawRates() {
        return atOne.borrowsRawRates();
    }
}
