package dev.basketry.methods.mcmc.model;

import dev.basketry.core.method.Fit;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A way to find the posteriors under one hierarchy. It is immutable and thread-safe. */
public interface Inference {
    /** Fits one or more members. The fit numbers them by their place in the list. */
    Fit fit(List<Member> members, RandomGenerator random);

    /** The population of one or more members, under a hierarchy that is no mixture. */
    PopulationPosterior population(List<Member> members, RandomGenerator random);

    boolean drawsRandomNumbers();

    /** Roughly how long a fit of all the hierarchy's baskets takes, in seconds. */
    double seconds();

    /** Whether it trades accuracy for speed, without drawing. */
    default boolean isApproximate() {
        return false;
    }

    /** The same, at full accuracy as far as a single fit can afford it. */
    default Inference thorough() {
        return this;
    }

    /** The most members that a fit can take. */
    int maxMembers();

    /** A sentence that names a much faster way to fit this hierarchy, if there is one. */
    default Optional<String> fasterAlternative() {
        return Optional.empty();
    }
}
