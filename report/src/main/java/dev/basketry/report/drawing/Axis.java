package dev.basketry.report.drawing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * A scale, with a tick at each multiple of its step.
 *
 * @param ruled whether faint lines cross the panel at the ticks
 */
public record Axis(double min, double max, double step, String name, boolean ruled) {
    private static final double SLACK = 1e-9;

    public static Axis of(double min, double max, double step) {
        return new Axis(min, max, step, "", false);
    }

    /**
     * Round ends and steps that take in some values.
     *
     * @param steps about how many
     * @param least the shortest step, such as 1 for counts
     * @param pad the share of the values' range to leave free at each end. It takes no scale below 0.
     */
    public static Axis spanning(DoubleStream values, double steps, double least, double pad) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        double margin = pad * (high > low ? high - low : 0.1);
        double width = high - low + 2 * margin;
        double step = round(Math.max(width > SLACK ? width / steps : 1, least));
        double min = Math.floor((low < 0 ? low - margin : Math.max(0, low - margin)) / step + SLACK) * step;
        double max = Math.ceil((high + margin) / step - SLACK) * step;
        return of(min, max > min ? max : min + step, step);
    }

    /** A scale of probabilities that spans only these. */
    public static Axis rates(DoubleStream values) {
        Axis axis = spanning(values, 8, 0.001, 0.06);
        return new Axis(axis.min, Math.min(1, axis.max), axis.step, "", true);
    }

    /** The next of 1, 2 and 5 times a power of ten. */
    public static double round(double rough) {
        double unit = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
        return DoubleStream.of(1, 2, 5)
                .map(factor -> factor * unit)
                .filter(step -> step >= rough * 0.999)
                .findFirst()
                .orElse(10 * unit);
    }

    public Axis named(String title) {
        return new Axis(min, max, step, title, ruled);
    }

    public Axis withRules() {
        return new Axis(min, max, step, name, true);
    }

    /** With few enough ticks that their labels stay apart along this many pixels. */
    Axis within(double pixels) {
        Axis axis = this;
        while (axis.step < max - min && pixels * axis.step / (max - min) < axis.labelWidth() + 7) {
            axis = new Axis(min, max, round(axis.step * 1.5), name, ruled);
        }
        return axis;
    }

    public double labelWidth() {
        return Type.PLAIN.widest(ticks().stream().map(this::label).toList());
    }

    public boolean holds(double value) {
        return value >= min - SLACK && value <= max + SLACK;
    }

    double share(double value) {
        return (value - min) / (max - min);
    }

    List<Double> ticks() {
        return LongStream.rangeClosed((long) Math.ceil(min / step - SLACK), (long) Math.floor(max / step + SLACK))
                .mapToObj(k -> k * step)
                .toList();
    }

    String label(double tick) {
        int decimals = (int) Math.max(0, -Math.floor(StrictMath.log10(step * 1.001)));
        // Small panels of probabilities stand close together, and there 1.0 would run into the next one's 0.0.
        boolean bare = min == 0 && max == 1 && step == 0.5 && tick != step;
        return new BigDecimal(tick)
                .setScale(bare ? 0 : decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
