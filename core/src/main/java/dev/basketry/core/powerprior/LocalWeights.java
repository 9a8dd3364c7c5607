package dev.basketry.core.powerprior;

import dev.basketry.core.Counts;
import dev.basketry.core.kernel.BorrowingLimits;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Parameter;
import java.time.Duration;
import java.util.stream.IntStream;

/**
 * The three-component rule of the local power prior (Zhou et al. 2025), around any similarity s:
 *
 * <p>w<sub>ij</sub> = min(a<sub>i</sub> n<sub>i</sub> / n<sub>-i</sub>, 1) &middot; s<sub>ij</sub> &middot;
 * 1(|r<sub>i</sub> - r<sub>j</sub>| &lt; delta),
 *
 * <p>where r is the observed rate and n<sub>-i</sub> counts the patients of the other baskets.
 */
public final class LocalWeights implements Weights {
    /** The global cap on borrowing. Put it in the descriptor of a method that uses this rule. */
    public static final Parameter<Double> A = Parameter.number(
                    "a", "The most that a basket may borrow, as a multiple of its own size.")
            .atLeast(0)
            .orElse(1.0)
            .perBasket();

    /** The threshold on the gap between observed rates. Put it in the descriptor of a method that uses this rule. */
    public static final Parameter<Double> DELTA = Parameter.number(
                    "delta",
                    "A basket borrows nothing from one whose rate differs from its own by this much or more. These are the observed rates, after any move by relative_to_null.")
            .atLeast(0)
            .atMost(1)
            .orElse(0.4);

    /** The source of the rule. */
    public static final String CITATION =
            "Zhou, Shen, Wu and He (2025). A Bayesian basket trial design using local power prior. Biometrical Journal. doi:10.1002/bimj.70069";

    private final BorrowingLimits limits;
    private final Weights similarity;

    private LocalWeights(BorrowingLimits limits, Weights similarity) {
        this.limits = limits;
        this.similarity = similarity;
    }

    /** Wraps a similarity, with {@link #A} and {@link #DELTA} from the context. */
    public static LocalWeights of(Context context, Weights similarity) {
        double[] a = IntStream.range(0, context.baskets().size())
                .mapToDouble(i -> context.get(A, i))
                .toArray();
        return new LocalWeights(new BorrowingLimits(a, context.get(DELTA)), similarity);
    }

    /** The descriptor of this rule around a similarity: {@code local-pp-ID}, with both sets of parameters. */
    public static Descriptor descriptor(String similarityId, String similarityTitle, Descriptor base) {
        String sources = base.citation().isEmpty() || base.citation().equals(CITATION)
                ? CITATION
                : CITATION + "; " + base.citation();
        return Descriptor.of("local-pp-" + similarityId, "Local power prior, " + similarityTitle)
                .describedAs(
                        base.description()
                                + " The weights are then limited, so that a basket borrows at most a set multiple of its own size, and nothing from a basket whose results are too unlike its own.")
                .citing(sources)
                .with(A, DELTA)
                .with(base.parameters().toArray(Parameter<?>[]::new));
    }

    @Override
    public double[] row(Counts data, int i) {
        double cap = limits.cap(i, data.patients(i), data.totalPatients() - data.patients(i));
        double[] w = similarity.row(data, i);
        for (int j = 0; j < w.length; j++) {
            boolean lends = data.patients(j) > 0
                    && limits.withinDelta(data.patients(i), data.responses(i), data.patients(j), data.responses(j));
            w[j] = lends ? cap * w[j] : 0;
        }
        return w;
    }

    BorrowingLimits limits() {
        return limits;
    }

    Weights similarity() {
        return similarity;
    }

    @Override
    public Duration costPerPair() {
        return similarity.costPerPair();
    }

    @Override
    public boolean orderMatters() {
        return similarity.orderMatters();
    }

    @Override
    public boolean borrows() {
        return limits.allowBorrowing() && similarity.borrows();
    }
}
