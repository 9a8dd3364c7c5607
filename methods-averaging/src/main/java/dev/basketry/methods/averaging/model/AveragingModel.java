package dev.basketry.methods.averaging.model;

import dev.basketry.core.method.Fit;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import java.time.Duration;

/** A model that treats baskets alike, and, unless it says otherwise, sums exactly. */
public abstract class AveragingModel implements Model {
    private final Context context;
    private final int maxBaskets;

    protected AveragingModel(Context context, int maxBaskets) {
        this.context = context;
        this.maxBaskets = maxBaskets;
    }

    /** Fits counts that are known to have an entry for each basket. */
    protected abstract Fit average(FitRequest request);

    /** Roughly how long a fit of this many baskets takes. */
    protected abstract double nanosPerFit(int baskets);

    protected final Context context() {
        return context;
    }

    @Override
    public final Fit fit(FitRequest request) {
        int baskets = context.baskets().size();
        if (request.data().baskets() != baskets) {
            throw new IllegalArgumentException("The model has " + baskets + " baskets, and the data have "
                    + request.data().baskets());
        }
        return average(request);
    }

    @Override
    public final boolean orderMatters() {
        return false;
    }

    @Override
    public boolean drawsRandomNumbers() {
        return false;
    }

    @Override
    public final Duration cost() {
        return Duration.ofNanos((long) nanosPerFit(context.baskets().size()));
    }

    @Override
    public final int maxBaskets() {
        return maxBaskets;
    }
}
