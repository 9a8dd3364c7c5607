package dev.basketry.engine.search;

import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.work.Tally;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * What is settled of one method in one design: its best point, and that point's cutoffs. It travels as a tally, so that a work
 * folder or a cluster can hold it.
 *
 * @param point its place in the grid
 * @param clear whether simulation error leaves no better point
 */
record Choice(int point, boolean clear, Cutoffs cutoffs) {
    private static final int EXACT = -1;

    Tally tally() {
        DoubleStream figures = Stream.concat(cutoffs.attained().stream(), cutoffs.oneStepLower().stream())
                .flatMapToDouble(
                        figure -> DoubleStream.of(figure.value(), figure.isExact() ? EXACT : figure.standardError()));
        double[] all = Stream.of(
                        DoubleStream.of(
                                point + 1, clear ? 1 : 0, cutoffs.attained().size()),
                        cutoffs.values().stream().mapToDouble(value -> value),
                        figures)
                .flatMapToDouble(part -> part)
                .toArray();
        Tally tally = new Tally();
        IntStream.range(0, all.length).forEach(key -> tally.add(key, all[key]));
        return tally;
    }

    /** Empty for an empty tally, which stands for a refusal. */
    static Optional<Choice> in(Tally tally, int baskets) {
        PrimitiveIterator.OfDouble next =
                LongStream.iterate(0, key -> key + 1).mapToDouble(tally::get).iterator();
        int point = (int) next.nextDouble() - 1;
        boolean clear = next.nextDouble() > 0;
        int errors = (int) next.nextDouble();
        List<Double> values =
                IntStream.range(0, baskets).mapToObj(i -> next.nextDouble()).toList();
        List<Estimate> figures = IntStream.range(0, 2 * errors)
                .mapToObj(k -> estimate(next.nextDouble(), next.nextDouble()))
                .toList();
        return Optional.of(new Choice(
                        point,
                        clear,
                        new Cutoffs(values, figures.subList(0, errors), figures.subList(errors, 2 * errors))))
                .filter(any -> point >= 0);
    }

    private static Estimate estimate(double value, double standardError) {
        return standardError == EXACT ? Estimate.exact(value) : Estimate.simulated(value, standardError);
    }
}
