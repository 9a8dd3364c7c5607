package dev.basketry.methods.localpp.provider;

import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.math.NumberCache;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Memo;
import dev.basketry.core.powerprior.BasketData;
import dev.basketry.core.powerprior.Weights;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a row of GEB weights. The marginal likelihood depends only on the responses and failures borrowed, and is
 * highest on the rim of the polygon that those span. The rim is two paths: lenders taken whole in order of rate, up or
 * down, with a share of the next. Each edge of it is a search in one dimension, which is tabulated.
 */
final class RimSearch implements Weights {
    private static final int ENTRIES = 1 << 19;
    // An edge's key: the borrower's two counts in 8 bits each, and four sums of lenders' counts in 12 bits each.
    private static final int OWN_BITS = 8;
    private static final int SUM_BITS = 12;

    /** For each edge, the best share and the log marginal likelihood there. */
    private record Edges(NumberCache shares, NumberCache heights) {}

    private record EdgesOf(Beta prior) implements Memo.Key<Edges> {
        @Override
        public Edges compute() {
            return new Edges(NumberCache.ofCapacity(ENTRIES / 4), NumberCache.ofCapacity(ENTRIES));
        }

        @Override
        public long bytes(Edges edges) {
            return edges.shares().bytes() + edges.heights().bytes();
        }
    }

    private final Memo memo;
    private final List<Beta> priors;
    private final EdgesOf tabulated;
    private @Nullable Edges edges; // fetched at the first fit; a race only fetches it twice

    RimSearch(Context context) {
        memo = context.memo();
        priors = context.baskets().stream().map(Basket::prior).toList();
        // One table, for the commonest prior: a table for each of many priors would not fit in memory.
        tabulated = new EdgesOf(
                Collections.max(priors, Comparator.comparingInt(prior -> Collections.frequency(priors, prior))));
    }

    @Override
    public double[] row(Counts data, int borrower) {
        BasketData own = new BasketData(data.patients(borrower), data.responses(borrower), priors.get(borrower));
        int[] lenders = lendersByRate(data, borrower);
        MarginalLikelihood best = null;
        double highest = Double.NEGATIVE_INFINITY;
        int pivot = 0;
        int direction = 0;
        for (int step = 1; step >= -1; step -= 2) {
            int takenResponses = 0;
            int takenFailures = 0;
            for (int at = step > 0 ? 0 : lenders.length - 1; at >= 0 && at < lenders.length; ) {
                int first = lenders[at];
                int responses = 0;
                int failures = 0;
                for (; at >= 0 && at < lenders.length && compareRates(data, lenders[at], first) == 0; at += step) {
                    responses += data.responses(lenders[at]);
                    failures += data.failures(lenders[at]);
                }
                MarginalLikelihood edge =
                        new MarginalLikelihood(own, takenResponses, takenFailures, responses, failures);
                double height = height(edge);
                if (height > highest) {
                    highest = height;
                    best = edge;
                    pivot = first;
                    direction = step;
                }
                takenResponses += responses;
                takenFailures += failures;
            }
        }
        double[] row = new double[data.baskets()];
        if (best != null) {
            double share = share(best);
            for (int lender : lenders) {
                int side = direction * compareRates(data, lender, pivot);
                row[lender] = side == 0 ? share : side < 0 ? 1 : 0;
            }
        }
        return row;
    }

    @Override
    public Duration costPerPair() {
        return Duration.ofNanos(priors.stream().allMatch(tabulated.prior()::equals) ? 150 : 500);
    }

    private double height(MarginalLikelihood edge) {
        long key = key(edge);
        double height = edges().heights().get(key);
        if (Double.isNaN(height)) {
            height = edge.logAt(edge.bestShare());
            if (key != 0) {
                edges().heights().put(key, height);
            }
        }
        return height;
    }

    private double share(MarginalLikelihood edge) {
        long key = key(edge);
        double share = edges().shares().get(key);
        if (Double.isNaN(share)) {
            share = edge.bestShare();
            if (key != 0) {
                edges().shares().put(key, share);
            }
        }
        return share;
    }

    private Edges edges() {
        Edges known = edges;
        if (known == null) {
            known = memo.get(tabulated);
            edges = known;
        }
        return known;
    }

    /** Zero for an edge that is not tabulated. */
    private long key(MarginalLikelihood edge) {
        BasketData own = edge.own();
        int sums = edge.takenResponses() | edge.takenFailures() | edge.responses() | edge.failures();
        if (own.patients() >= 1 << OWN_BITS
                || sums >= 1 << SUM_BITS
                || own.prior().b1() != tabulated.prior().b1()
                || own.prior().b2() != tabulated.prior().b2()) {
            return 0;
        }
        long key = (long) own.patients() << OWN_BITS | own.responses();
        key = (key << SUM_BITS | edge.takenResponses()) << SUM_BITS | edge.takenFailures();
        return (key << SUM_BITS | edge.responses()) << SUM_BITS | edge.failures();
    }

    private static int[] lendersByRate(Counts data, int borrower) {
        int[] order = new int[data.baskets()];
        int count = 0;
        for (int j = 0; j < order.length; j++) {
            if (j != borrower && data.patients(j) > 0) {
                int at = count++;
                for (; at > 0 && compareRates(data, order[at - 1], j) > 0; at--) {
                    order[at] = order[at - 1];
                }
                order[at] = j;
            }
        }
        return Arrays.copyOf(order, count);
    }

    private static int compareRates(Counts data, int i, int j) {
        return Long.compare((long) data.responses(i) * data.patients(j), (long) data.responses(j) * data.patients(i));
    }
}
