package dev.basketry.engine.analysis;

import dev.basketry.core.Posterior;
import dev.basketry.core.math.Binomial;
import dev.basketry.engine.fit.CheckedModel;
import dev.basketry.engine.trial.Forecast;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** A mixture of binomials, one for each slice of a posterior that is known only by its survival function. */
final class SlicedForecast implements Forecast {
    // Halving until mass times width is this small closes in on spikes, and takes some 500 slices elsewhere.
    private static final double FINENESS = 1e-5;

    private record Slice(double rate, double mass) {}

    private final List<Slice> slices = new ArrayList<>();

    SlicedForecast(Posterior posterior) {
        slice(posterior, 0, 1, 1, 0);
    }

    private void slice(Posterior posterior, double from, double to, double aboveFrom, double aboveTo) {
        double mass = aboveFrom - aboveTo;
        double middle = (from + to) / 2;
        if (mass * (to - from) > FINENESS) {
            double above = Math.max(aboveTo, Math.min(aboveFrom, CheckedModel.proportion(posterior.survival(middle))));
            slice(posterior, from, middle, aboveFrom, above);
            slice(posterior, middle, to, above, aboveTo);
        } else if (mass > 0) {
            slices.add(new Slice(middle, mass));
        }
    }

    @Override
    public double[] next(int responses, int failures, int more) {
        double[] logWeights = slices.stream()
                .mapToDouble(slice -> Math.log(slice.mass())
                        + responses * Math.log(slice.rate())
                        + failures * Math.log1p(-slice.rate()))
                .toArray();
        double highest = DoubleStream.of(logWeights).max().orElseThrow();
        double[] chances = new double[more + 1];
        for (int k = 0; k < logWeights.length; k++) {
            double weight = Math.exp(logWeights[k] - highest);
            double[] binomial = Binomial.probabilities(more, slices.get(k).rate());
            for (int y = 0; y <= more; y++) {
                chances[y] += weight * binomial[y];
            }
        }
        double total = DoubleStream.of(chances).sum();
        return DoubleStream.of(chances).map(chance -> chance / total).toArray();
    }
}
